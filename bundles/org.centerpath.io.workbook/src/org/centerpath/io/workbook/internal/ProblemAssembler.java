package org.centerpath.io.workbook.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.ProblemDraft;
import org.centerpath.core.Triplets;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.Source;
import org.centerpath.io.internal.Place;
import org.centerpath.io.internal.ReadLog;
import org.centerpath.io.workbook.internal.WorkbookOrigin.Condition;
import org.centerpath.io.workbook.internal.WorkbookOrigin.SavedCell;
import org.centerpath.io.workbook.internal.cells.StoredBook;
import org.centerpath.io.workbook.internal.cells.StoredCell;
import org.centerpath.io.workbook.internal.evaluation.StoredValueCheck;
import org.centerpath.io.workbook.internal.value.CellArithmetic;
import org.centerpath.io.workbook.internal.value.CellPolynomial;
import org.centerpath.io.workbook.internal.value.CellValue;
import org.centerpath.io.workbook.internal.value.CellValue.Empty;
import org.centerpath.io.workbook.internal.value.CellValue.Fault;
import org.centerpath.io.workbook.internal.value.CellValue.Numeric;
import org.centerpath.io.workbook.internal.value.CellValue.Refusal;
import org.centerpath.io.workbook.internal.value.CellValue.Text;
import org.centerpath.io.workbook.internal.value.LinearTerms;
import org.centerpath.io.workbook.internal.value.PolynomialExpander;
import org.centerpath.io.workbook.internal.value.Scalars;
import org.centerpath.io.workbook.internal.value.WorkMeter;
import org.centerpath.tabular.CellRelation;
import org.centerpath.tabular.UserText;
import org.eclipse.jdt.annotation.Nullable;

/** Makes the problem of a Solver model. Each constraint of the dialog gives a row for each cell on its left. */
final class ProblemAssembler {
    private final SolverModel model;
    private final StoredBook book;
    private final ReadLog log;
    private final PolynomialExpander expander;
    private final int n;
    private final Triplets matrix = new Triplets();
    private final double[] rowLower;
    private final double[] rowUpper;
    /** The variables that a constraint of their own bounds from below. */
    private final BitSet boundedBelow = new BitSet();

    private final List<Condition> conditions = new ArrayList<>();

    ProblemAssembler(SolverModel model, ReadLog log) {
        this.model = model;
        this.book = model.cells.book();
        this.log = log;
        this.expander = new PolynomialExpander(model.cells.meter());
        this.n = model.variables.size();
        this.rowLower = new double[model.requirements.size()];
        this.rowUpper = new double[model.requirements.size()];
    }

    /**
     * The problem with its origin.
     *
     * @param sheets the sheets that have a model
     */
    Model assemble(Source source, List<String> sheets) throws ModelException {
        Optional<SavedCell> objectiveCell = Optional.empty();
        CellValue objective = Numeric.ZERO;
        if (model.objective.isPresent()) {
            StoredCell cell = model.objective.get().cell().orElseThrow();
            objective = number(model.objective.get().value(), cell);
            objectiveCell = Optional.of(saved(cell, objective));
        }
        for (SolverModel.Requirement requirement : model.requirements) {
            addRow(requirement);
        }
        ProblemDraft draft = Problem.draft(matrix.toMatrix(conditions.size(), n))
                .rowBounds(Bounds.of(rowLower, rowUpper))
                .bounds(bounds());
        if (model.sense.isPresent() && objectiveCell.isPresent()) {
            setObjective(
                    draft.sense(model.sense.get()),
                    objective,
                    new CellPlace(objectiveCell.get().cell()));
        }
        relaxIntegers();
        new ModelLabels(model).applyTo(draft);
        List<SavedCell> variables = model.variables.keySet().stream()
                .map(cell -> saved(cell, model.cells.resolve(cell)))
                .toList();
        var origin = new WorkbookOrigin(
                source, book.sheetNames().get(model.sheet), sheets, objectiveCell, variables, conditions);
        return log.finish(draft, "").withOrigin(origin);
    }

    private void addRow(SolverModel.Requirement requirement) throws ModelException {
        StoredCell cell = requirement.cell();
        Optional<StoredCell> rightCell = requirement.right().cell();
        CellValue left = number(requirement.left(), cell);
        CellValue right = number(requirement.right().value(), rightCell.orElse(cell));
        // A constant on the right is kept apart, so that other cells can reuse the left cell's expansion.
        double limit = right instanceof Numeric constant ? constant.value() : 0;
        PolynomialExpander.Expanded row =
                expander.expand(right instanceof Numeric ? left : number(CellArithmetic.difference(left, right), cell));
        Place place = place(cell);
        if (!row.quadratic().isEmpty()) {
            throw log.unsupported(
                    place, "The constraint on this cell is quadratic in the decision cells.", ReadLog.SUPPORTED_MODELS);
        }
        int i = conditions.size();
        LinearTerms terms = row.linear();
        WorkMeter.require((long) matrix.size() + terms.size(), WorkMeter.COEFFICIENTS, "coefficients");
        for (int k = 0; k < terms.size(); k++) {
            matrix.add(i, terms.variables()[k], log.finite(place, terms.coefficients()[k]));
        }
        // A huge constant only makes the limit infinite, but the NaN of an overflow is refused.
        limit -= Double.isNaN(terms.constant()) ? log.finite(place, terms.constant()) : terms.constant();
        rowLower[i] = requirement.relation() == CellRelation.AT_MOST ? Double.NEGATIVE_INFINITY : limit;
        rowUpper[i] = requirement.relation() == CellRelation.AT_LEAST ? Double.POSITIVE_INFINITY : limit;
        log.requireAttainable(place, rowLower[i], rowUpper[i]);
        if (requirement.relation() == CellRelation.AT_LEAST
                && right instanceof Numeric
                && model.variables.containsKey(cell)) {
            boundedBelow.set(model.variables.get(cell));
        }
        conditions.add(new Condition(
                saved(cell, left),
                requirement.relation(),
                rightCell.map(book::address),
                StoredValueCheck.savedValue(right)));
    }

    /** Solver makes a variable non-negative only if it has no lower bound of its own. */
    private Bounds bounds() {
        var lower = new double[n];
        var upper = new double[n];
        for (int j = 0; j < n; j++) {
            lower[j] = model.binary.get(j) || model.nonNegative && !boundedBelow.get(j) ? 0 : Double.NEGATIVE_INFINITY;
            upper[j] = model.binary.get(j) ? 1 : Double.POSITIVE_INFINITY;
        }
        return Bounds.of(lower, upper);
    }

    private void setObjective(ProblemDraft draft, CellValue objective, Place place) throws ModelException {
        PolynomialExpander.Expanded expanded = expander.expand(objective);
        LinearTerms linear = expanded.linear();
        var costs = new double[n];
        for (int k = 0; k < linear.size(); k++) {
            costs[linear.variables()[k]] = log.finite(place, linear.coefficients()[k]);
        }
        // The objective holds ½xᵀQx, so a square counts twice on the diagonal.
        var hessian = new Triplets();
        for (PolynomialExpander.QuadraticTerm term : expanded.quadratic()) {
            double coefficient = log.finite(place, term.coefficient());
            hessian.add(term.first(), term.second(), coefficient).add(term.second(), term.first(), coefficient);
        }
        draft.costs(costs).hessian(hessian.toMatrix(n, n)).constant(log.finite(place, linear.constant()));
        if (linear.size() == 0
                && hessian.size() == 0
                && model.cells.resolve(model.objective.get().cell().get()) != Empty.BLANK) {
            log.warn(
                    "constant objectives",
                    place,
                    "The objective depends on no decision cell, so every feasible point is optimal.",
                    "");
        }
    }

    private void relaxIntegers() throws ModelException {
        if (model.discrete.isEmpty()) {
            return;
        }
        Place first = place(List.copyOf(model.variables.keySet()).get(model.discrete.nextSetBit(0)));
        if (model.ignoresIntegers) {
            log.warn(
                    "relaxations",
                    first,
                    "The integer variables are relaxed, as Solver's option \"Ignore Integer Constraints\" asks.",
                    "A solution need not respect them.");
        } else {
            log.discrete(first, "integer variables");
        }
    }

    /** A value as a number or a polynomial, or else the error that tells why the model cannot use it. */
    private CellValue number(CellValue value, StoredCell cell) throws ModelException {
        if (value instanceof Refusal refusal) {
            Place at = origin(refusal.cell(), cell);
            String cause = refusal.cause() + neededBy(refusal.cell(), cell);
            throw switch (refusal.kind()) {
                case NONLINEAR, COMPARISON -> log.unsupported(at, cause, ReadLog.SUPPORTED_MODELS);
                case UNKNOWN ->
                    log.unsupported(
                            at,
                            cause,
                            "If that part is constant, give it a cell of its own, and calculate and save the workbook.");
                case INVALID -> log.invalid(at, cause, "Correct or simplify the formula.");
            };
        }
        if (value instanceof Fault fault) {
            throw log.invalid(
                    origin(fault.cell(), cell),
                    "The value is " + fault.code().getString() + "." + neededBy(fault.cell(), cell),
                    "Correct the formula.");
        }
        if (value instanceof Text text && Scalars.parse(text.value()).isEmpty()) {
            throw log.invalid(
                    place(cell),
                    "The model needs a number, and finds the text " + UserText.quote(text.value()) + ".",
                    "Correct the cell, or the model in Solver's dialog.");
        }
        return value instanceof CellPolynomial ? value : CellValue.of(Scalars.number(value));
    }

    private Place origin(@Nullable SheetCell failed, StoredCell user) {
        return failed == null ? place(user) : new CellPlace(failed);
    }

    private String neededBy(@Nullable SheetCell failed, StoredCell user) {
        if (failed == null) {
            return " This is in the right side of the cell's constraint.";
        }
        return failed.equals(book.address(user)) ? "" : " The model needs it for " + book.address(user) + ".";
    }

    private SavedCell saved(StoredCell cell, CellValue number) {
        return new SavedCell(book.address(cell), StoredValueCheck.savedValue(number));
    }

    private Place place(StoredCell cell) {
        return new CellPlace(book.address(cell));
    }
}
