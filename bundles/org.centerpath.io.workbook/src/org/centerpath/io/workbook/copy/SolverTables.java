package org.centerpath.io.workbook.copy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.centerpath.analysis.Sensitivity;
import org.centerpath.core.Problem;
import org.centerpath.core.Sense;
import org.centerpath.core.Solution;
import org.centerpath.io.workbook.internal.SheetCell;
import org.centerpath.io.workbook.internal.WorkbookOrigin;
import org.centerpath.io.workbook.internal.WorkbookOrigin.Condition;
import org.centerpath.io.workbook.internal.WorkbookOrigin.SavedCell;
import org.centerpath.report.Field;
import org.centerpath.report.Slacks;
import org.centerpath.report.Style;
import org.centerpath.report.Table;
import org.centerpath.report.Tables;
import org.centerpath.tabular.CellRelation;
import org.centerpath.tabular.Decimals;

/**
 * The tables of the Answer and Sensitivity reports, under the headings of Excel's Solver.
 *
 * <p>A row of the problem has the constants of both sides in its limit. The reports show each side as its cell does, so
 * they take from the row only the difference of the sides, which is the activity less the limit.
 */
final class SolverTables {
    private final WorkbookOrigin origin;
    private final Problem problem;
    private final Solution solution;
    private final ToDoubleFunction<SheetCell> values;
    private final List<Sides> rows = new ArrayList<>();

    /** A condition at the optimum. */
    private record Sides(Condition condition, String name, double left, double right, boolean isBinding) {
        double slack() {
            return isBinding ? 0 : Math.abs(left - right);
        }
    }

    /** @param values gives a cell's number in the recalculated workbook, or NaN if that is unknown */
    SolverTables(WorkbookOrigin origin, Problem problem, Solution solution, ToDoubleFunction<SheetCell> values) {
        this.origin = origin;
        this.problem = problem;
        this.solution = solution;
        this.values = values;
        for (int i = 0; i < problem.constraints(); i++) {
            rows.add(row(i));
        }
    }

    List<Table> answer() {
        return List.of(objective(), variables(), conditions());
    }

    /** A QP has no ranges, and Solver's names for its marginal values are those of non-linear programming. */
    List<Table> sensitivity(Sensitivity sensitivity) {
        List<Sensitivity.Line> variables = sensitivity.variables();
        List<Sensitivity.Line> constraints = sensitivity.constraints();
        boolean isLinear = problem.isLinear();
        var ofVariables = new ArrayList<>(variableColumns());
        ofVariables.add(number("Final Value", j -> solution.value(j)));
        ofVariables.add(number(
                isLinear ? "Reduced Cost" : "Reduced Gradient",
                j -> variables.get(j).marginal()));
        var ofConstraints = new ArrayList<Field<Integer>>();
        ofConstraints.add(
                text("Cell", i -> address(rows.get(i).condition().left().cell())));
        ofConstraints.add(text("Name", i -> rows.get(i).name()));
        ofConstraints.add(number("Final Value", i -> rows.get(i).left()));
        ofConstraints.add(number(
                isLinear ? "Shadow Price" : "Lagrange Multiplier",
                i -> constraints.get(i).marginal()));
        ofConstraints.add(number("Constraint R.H. Side", i -> rows.get(i).right()));
        if (isLinear) {
            ofVariables.add(number("Objective Coefficient", j -> problem.cost(j)));
            ofVariables.addAll(allowances(variables));
            ofConstraints.addAll(allowances(constraints));
        }
        return List.of(
                Tables.indexed("Variable Cells", problem.variables(), ofVariables),
                Tables.indexed("Constraints", problem.constraints(), ofConstraints));
    }

    /** Whether the objective cell is maximised or minimised. The problem of a "value of" model has no objective. */
    static boolean optimisesCell(Problem problem) {
        return !problem.isLinear() || Arrays.stream(problem.costs()).anyMatch(cost -> cost != 0);
    }

    /** Whether the recalculated cells show the objective, and the difference of each constraint's sides, as solved. */
    boolean cellsConfirmOptimum() {
        return origin.objective().stream()
                        .allMatch(saved -> Recalculation.agree(finalValue(saved), values.applyAsDouble(saved.cell())))
                && IntStream.range(0, problem.constraints()).allMatch(i -> {
                    Condition condition = origin.constraints().get(i);
                    return Recalculation.agree(
                            values.applyAsDouble(condition.left().cell()), right(condition) + difference(i));
                });
    }

    private double finalValue(SavedCell objective) {
        return optimisesCell(problem) ? solution.objective() : values.applyAsDouble(objective.cell());
    }

    private double difference(int i) {
        boolean isLower = origin.constraints().get(i).relation() == CellRelation.AT_LEAST;
        return solution.activity(i)
                - (isLower ? problem.rowBounds().lower(i) : problem.rowBounds().upper(i));
    }

    private Table objective() {
        String aim = problem.sense() == Sense.MAXIMIZE ? " (Max)" : " (Min)";
        return Tables.of(
                "Objective Cell" + (optimisesCell(problem) ? aim : ""),
                origin.objective().stream().toList(),
                List.of(
                        text("Cell", saved -> address(saved.cell())),
                        text("Name", saved -> problem.objectiveName()),
                        number("Original Value", saved -> saved.value()),
                        number("Final Value", this::finalValue)));
    }

    private Table variables() {
        var fields = new ArrayList<>(variableColumns());
        fields.add(number("Original Value", j -> origin.variables().get(j).value()));
        fields.add(number("Final Value", j -> solution.value(j)));
        return Tables.indexed("Variable Cells", problem.variables(), fields);
    }

    private List<Field<Integer>> variableColumns() {
        return List.of(
                text("Cell", j -> address(origin.variables().get(j).cell())),
                text("Name", j -> problem.variableNames().get(j)));
    }

    private Table conditions() {
        return Tables.of(
                "Constraints",
                rows,
                List.of(
                        text("Cell", sides -> address(sides.condition().left().cell())),
                        text("Name", sides -> sides.name()),
                        number("Cell Value", sides -> sides.left()),
                        text("Formula", sides -> formula(sides)),
                        text("Status", sides -> sides.isBinding() ? "Binding" : "Not Binding"),
                        number("Slack", sides -> sides.slack())));
    }

    private Sides row(int i) {
        Condition condition = origin.constraints().get(i);
        double difference = difference(i);
        double left = values.applyAsDouble(condition.left().cell());
        double right = right(condition);
        if (Double.isNaN(left)) {
            left = right + difference;
        } else if (!Recalculation.agree(left, right + difference)) {
            right = left - difference;
        }
        return new Sides(
                condition, problem.constraintNames().get(i), left, right, new Slacks(problem, solution).isBinding(i));
    }

    private double right(Condition condition) {
        return condition.right().isPresent()
                ? values.applyAsDouble(condition.right().get())
                : condition.rightValue();
    }

    private String formula(Sides sides) {
        Condition condition = sides.condition();
        String symbol =
                switch (condition.relation()) {
                    case AT_MOST -> "<=";
                    case EQUAL -> "=";
                    case AT_LEAST -> ">=";
                };
        return address(condition.left().cell())
                + symbol
                + condition.right().map(this::address).orElseGet(() -> Decimals.format(sides.right()));
    }

    /** The address as Solver writes it, {@code $B$4}, with the sheet only if that is not the model's. */
    private String address(SheetCell cell) {
        String whole = cell.toString();
        String sheet = whole.substring(0, whole.length() - cell.local().length());
        return (cell.sheet().equals(origin.sheet()) ? "" : sheet) + cell.local().replaceFirst("\\D+", "\\$$0\\$");
    }

    private static List<Field<Integer>> allowances(List<Sensitivity.Line> lines) {
        return List.of(
                number(
                        "Allowable Increase",
                        k -> lines.get(k).range().orElseThrow().high()
                                - lines.get(k).datum()),
                number(
                        "Allowable Decrease",
                        k -> lines.get(k).datum()
                                - lines.get(k).range().orElseThrow().low()));
    }

    private static <R> Field<R> text(String heading, Function<R, String> text) {
        return Field.text(heading, heading, "", text);
    }

    private static <R> Field<R> number(String heading, ToDoubleFunction<R> number) {
        return Field.number(heading, heading, Style.VALUE, "", number);
    }
}
