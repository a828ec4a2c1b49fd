package org.centerpath.io.workbook.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.centerpath.core.Sense;
import org.centerpath.io.ModelException;
import org.centerpath.io.internal.ReadLog;
import org.centerpath.io.workbook.internal.cells.StoredBook;
import org.centerpath.io.workbook.internal.cells.StoredCell;
import org.centerpath.io.workbook.internal.evaluation.CellEvaluator;
import org.centerpath.io.workbook.internal.value.CellArea;
import org.centerpath.io.workbook.internal.value.CellValue;
import org.centerpath.io.workbook.internal.value.CellValue.Empty;
import org.centerpath.io.workbook.internal.value.CellValue.Reference;
import org.centerpath.io.workbook.internal.value.ValueArray;
import org.centerpath.io.workbook.internal.value.WorkMeter;
import org.centerpath.tabular.CellRelation;

/** A sheet's model as Solver's dialog shows it, with the value of each cell in it. Those values may be failures. */
final class SolverModel {
    private static final int MAXIMIZE = 1;
    private static final int VALUE_OF = 3;
    /** The kinds of constraint that Solver numbers from 1. The next three follow them. */
    private static final List<CellRelation> COMPARISONS =
            List.of(CellRelation.AT_MOST, CellRelation.EQUAL, CellRelation.AT_LEAST);

    private static final int INTEGER = 4;
    private static final int BINARY = 5;
    private static final int ALL_DIFFERENT = 6;
    private static final int CHECKED = 1;
    private static final int UNCHECKED = 2;
    private static final String OBJECTIVE = "solver_opt";

    /** The values of the workbook's cells. */
    final CellEvaluator cells;

    final int sheet;
    final List<CellArea> decisionAreas;
    /** The index of each decision cell, in order. */
    final Map<StoredCell, Integer> variables = new LinkedHashMap<>();

    final Optional<Side> objective;
    /** Absent if the objective cell is to take a given value, which is then the last requirement. */
    final Optional<Sense> sense;

    final List<Requirement> requirements = new ArrayList<>();
    /** The ranges on the left of the requirements. */
    final List<CellArea> requiredAreas = new ArrayList<>();

    /** The variables that are integer or binary. */
    final BitSet discrete = new BitSet();

    final BitSet binary = new BitSet();
    final boolean nonNegative;
    final boolean ignoresIntegers;

    private final SolverNames names;

    /** A value, with the cell that it comes from unless it is written in the dialog. */
    record Side(Optional<StoredCell> cell, CellValue value) {}

    /** One cell's part of a constraint. */
    record Requirement(StoredCell cell, CellValue left, CellRelation relation, Side right) {}

    /**
     * Reads the model, and evaluates the cells that it names.
     *
     * @param recalculates whether to distrust the stored values
     */
    SolverModel(StoredBook book, int sheet, boolean recalculates, ReadLog log, WorkMeter meter) throws ModelException {
        this.sheet = sheet;
        var constants = new SolverNames(new CellEvaluator(book, List.of(), recalculates, meter), sheet, log);
        decisionAreas = constants.areas(SolverNames.DECISIONS, "The range of variable cells");
        for (StoredCell cell : constants.cellsOf(decisionAreas)) {
            variables.putIfAbsent(book.sheet(cell.sheet()).use(cell.row(), cell.column()), variables.size());
        }
        cells = new CellEvaluator(book, List.copyOf(variables.keySet()), recalculates, meter);
        names = new SolverNames(cells, sheet, log);
        nonNegative = names.setting("solver_neg", CHECKED) == CHECKED;
        ignoresIntegers = names.setting("solver_rlx", UNCHECKED) == CHECKED;
        objective = names.has(OBJECTIVE) ? Optional.of(readObjective()) : Optional.empty();
        // Names beyond the count are those of deleted constraints.
        int count = names.has("solver_lhs1") ? names.setting("solver_num") : names.setting("solver_num", 0);
        for (int number = 1; number <= count; number++) {
            readConstraint(number);
        }
        sense = readSense();
    }

    private Side side(StoredCell cell) {
        return new Side(Optional.of(cell), cells.resolve(cell));
    }

    /** A merged cell is saved as its whole range, of which only the first cell holds anything. */
    private Side readObjective() throws ModelException {
        List<StoredCell> range = names.cellsOf(names.areas(OBJECTIVE, "The objective"));
        if (range.stream().skip(1).anyMatch(cell -> cells.resolve(cell) != Empty.BLANK)) {
            throw names.invalid("The objective", OBJECTIVE, "is more than one cell");
        }
        return side(range.get(0));
    }

    private Optional<Sense> readSense() throws ModelException {
        int type = names.setting("solver_typ", MAXIMIZE);
        if (objective.isEmpty()) {
            return Optional.of(Sense.MINIMIZE);
        }
        if (type < MAXIMIZE || type > VALUE_OF) {
            throw names.invalid("The kind of objective", "solver_typ", "is not 1, 2 or 3");
        }
        if (type != VALUE_OF) {
            return Optional.of(type == MAXIMIZE ? Sense.MAXIMIZE : Sense.MINIMIZE);
        }
        StoredCell cell = objective.get().cell().orElseThrow();
        require(
                List.of(CellArea.of(cell.sheet(), cell.row(), cell.column())),
                CellRelation.EQUAL,
                "solver_val",
                "The objective's value");
        return Optional.empty();
    }

    private void readConstraint(int number) throws ModelException {
        String role = "The left side of constraint " + number;
        List<CellArea> areas = names.areas("solver_lhs" + number, role);
        int relation = names.setting("solver_rel" + number);
        if (relation >= 1 && relation < INTEGER) {
            require(
                    areas,
                    COMPARISONS.get(relation - 1),
                    "solver_rhs" + number,
                    "The right side of constraint " + number);
            return;
        }
        List<StoredCell> left = names.cellsOf(areas);
        if (relation != INTEGER && relation != BINARY) {
            String what = relation == ALL_DIFFERENT
                    ? "an AllDifferent constraint"
                    : "a constraint of kind " + relation + ", which is no comparison";
            throw names.log().unsupportedFeature(new CellPlace(cells.book().address(left.get(0))), what);
        }
        for (StoredCell cell : left) {
            if (!variables.containsKey(cell)) {
                throw names.invalid(
                        role,
                        "solver_lhs" + number,
                        "makes " + cells.book().address(cell) + " an integer, but it is no variable cell");
            }
            discrete.set(variables.get(cell));
            if (relation == BINARY) {
                binary.set(variables.get(cell));
            }
        }
    }

    /** One value on the right serves every cell on the left. Several pair up with them in order. */
    private void require(List<CellArea> areas, CellRelation relation, String name, String role) throws ModelException {
        List<StoredCell> left = names.cellsOf(areas);
        WorkMeter.require((long) requirements.size() + left.size(), WorkMeter.CELLS, "constraints");
        CellValue value = names.value(name, role);
        List<Side> right = sides(value);
        if (right.size() != 1 && (right.size() != left.size() || isCrosswise(areas.get(0), value))) {
            throw names.invalid(role, name, "has neither one value nor the shape of the left side");
        }
        for (int k = 0; k < left.size(); k++) {
            requirements.add(new Requirement(
                    left.get(k), cells.resolve(left.get(k)), relation, right.get(right.size() == 1 ? 0 : k)));
        }
        requiredAreas.addAll(areas);
    }

    private List<Side> sides(CellValue value) {
        if (value instanceof Reference reference) {
            return names.cellsOf(reference.areas()).stream().map(this::side).toList();
        }
        ValueArray array = ValueArray.of(value);
        WorkMeter.require(array.size(), WorkMeter.CELLS, "constraints");
        return IntStream.range(0, (int) array.size())
                .mapToObj(k -> new Side(Optional.empty(), array.get(k)))
                .toList();
    }

    /** A row may face a column, but it is unclear how two tables of different widths would pair up. */
    private static boolean isCrosswise(CellArea left, CellValue right) {
        int columns = right instanceof Reference reference
                ? reference.areas().get(0).columns()
                : ValueArray.of(right).columns();
        return left.rows() > 1 && left.columns() > 1 && columns != left.columns();
    }
}
