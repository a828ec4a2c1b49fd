package org.centerpath.io.workbook.internal.evaluation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.centerpath.io.workbook.internal.cells.CellFormula;
import org.centerpath.io.workbook.internal.cells.CellGroup;
import org.centerpath.io.workbook.internal.cells.CellRun;
import org.centerpath.io.workbook.internal.cells.StoredBook;
import org.centerpath.io.workbook.internal.cells.StoredCell;
import org.centerpath.io.workbook.internal.cells.StoredSheet;
import org.centerpath.io.workbook.internal.formula.FormulaSite;
import org.centerpath.io.workbook.internal.function.CellReader;
import org.centerpath.io.workbook.internal.function.SearchableArray;
import org.centerpath.io.workbook.internal.value.CellArea;
import org.centerpath.io.workbook.internal.value.CellPolynomial;
import org.centerpath.io.workbook.internal.value.CellValue;
import org.centerpath.io.workbook.internal.value.CellValue.Empty;
import org.centerpath.io.workbook.internal.value.CellValue.Numeric;
import org.centerpath.io.workbook.internal.value.CellValue.Reference;
import org.centerpath.io.workbook.internal.value.CellValue.Refusal;
import org.centerpath.io.workbook.internal.value.FailedCalculation;
import org.centerpath.io.workbook.internal.value.Scalars;
import org.centerpath.io.workbook.internal.value.ValueArray;
import org.centerpath.io.workbook.internal.value.WeightedSum;
import org.centerpath.io.workbook.internal.value.WorkMeter;

/**
 * The values of a workbook's cells, with the decision cells as unknowns. Only cells that are asked for are evaluated.
 *
 * <p>A formula that reads a cell with no value yet is tried again after that cell. The cells that wait are on a stack of
 * our own, so a chain of cells may be of any length.
 */
public final class CellEvaluator implements CellReader {
    private static final int RECENT_AREAS = 64;

    private final StoredBook book;
    private final WorkMeter meter;
    private final boolean recalculates;
    private final DependenceSearch dependence;

    /** The value of each cell, and the sum of each run, that has been evaluated. */
    private final Map<CellGroup, CellValue> values = new HashMap<>();

    private final Set<CellRun> varyingRuns = new HashSet<>();
    /** The whole result of each array formula, under its first cell. It is absent where the stored values serve. */
    private final Map<StoredCell, Optional<ValueArray>> arrays = new HashMap<>();

    private final Map<CellArea, SearchableArray> recent = new LinkedHashMap<>(RECENT_AREAS, 1, true);
    private final Set<CellGroup> waiting = new HashSet<>();
    private final List<CellGroup> demands = new ArrayList<>();
    private final List<StoredCell> mismatches = new ArrayList<>();
    private final List<StoredCell> unconfirmed = new ArrayList<>();

    /**
     * Prepares to evaluate.
     *
     * @param decisions the variables, in order
     * @param recalculates whether even the cells that depend on no decision are evaluated, in place of their stored values
     */
    public CellEvaluator(StoredBook book, List<StoredCell> decisions, boolean recalculates, WorkMeter meter) {
        this.book = book;
        this.meter = meter;
        this.recalculates = recalculates;
        this.dependence = new DependenceSearch(book, decisions, meter);
        for (int j = 0; j < decisions.size(); j++) {
            CellValue saved =
                    decisions.get(j).value().filter(CellValue::isNumber).orElse(Numeric.ZERO);
            values.put(decisions.get(j), CellPolynomial.decision(j, Scalars.number(saved)));
        }
    }

    /** The result of a name that belongs to a sheet, which may be a reference. */
    public CellValue resolve(StoredBook.DefinedName name) {
        FormulaSite site = book.site(CellArea.of(name.scope(), 0, 0));
        return complete(() -> new TreeEvaluator(this).evaluate(name.tree().get(), site, true));
    }

    /** The value of a cell, which is never pending. */
    public CellValue resolve(StoredCell cell) {
        return complete(() -> value(cell));
    }

    /** The cells that contradict their stored values. None of the first one's precedents does. */
    public List<StoredCell> mismatches() {
        return mismatches;
    }

    /** The cells whose stored values are used although they may be out of date, since we cannot calculate them. */
    public List<StoredCell> unconfirmed() {
        return unconfirmed;
    }

    @Override
    public StoredBook book() {
        return book;
    }

    @Override
    public WorkMeter meter() {
        return meter;
    }

    @Override
    public CellValue value(StoredCell cell) {
        if (!values.containsKey(cell) && (cell.formula().isEmpty() || isTrusted(cell) && !dependence.mayDepend(cell))) {
            return stored(cell);
        }
        return evaluated(cell);
    }

    @Override
    public CellValue total(CellArea area) {
        return sum(book.sheet(area.sheet()).cover(area));
    }

    @Override
    public SearchableArray values(CellArea area) {
        if (!recent.containsKey(area)) {
            StoredSheet sheet = book.sheet(area.sheet());
            int demanded = demands.size();
            total(area);
            if (demands.size() > demanded) {
                throw new FailedCalculation(Refusal.PENDING);
            }
            int heldRows = Math.max(0, sheet.height() - area.top()) + 1;
            ValueArray array = ValueArray.of(
                    area.rows(),
                    area.columns(),
                    heldRows,
                    (row, column) -> value(sheet.cell(area.top() + row, area.left() + column)));
            meter.spend(array.heldSize());
            if (recent.size() == RECENT_AREAS) {
                recent.remove(recent.keySet().iterator().next());
            }
            recent.put(area, new SearchableArray(array));
        }
        return recent.get(area);
    }

    private boolean isTrusted(StoredCell cell) {
        return !recalculates && book.isCalculated(cell);
    }

    private CellValue stored(StoredCell cell) {
        CellValue value = cell.value().orElse(Empty.BLANK);
        return value.isFailure() ? value.heldBy(book.address(cell)) : value;
    }

    private CellValue read(CellGroup group) {
        return group instanceof StoredCell cell ? value(cell) : evaluated(group);
    }

    private CellValue evaluated(CellGroup group) {
        if (!values.containsKey(group)) {
            demands.add(group);
        }
        return values.getOrDefault(group, Refusal.PENDING);
    }

    private CellValue sum(List<CellGroup> groups) {
        meter.spend(groups.size());
        List<CellValue> terms = groups.stream().map(this::read).toList();
        return FailedCalculation.caught("SUM", () -> {
            var sum = new WeightedSum();
            terms.forEach(sum::addIfNumber);
            return sum.total();
        });
    }

    private boolean varies(CellGroup group) {
        return read(group).varies() || group instanceof CellRun run && varyingRuns.contains(run);
    }

    /** Repeats a calculation until it has read no cell that is pending. */
    private CellValue complete(Supplier<CellValue> calculation) {
        var stack = new ArrayDeque<CellGroup>();
        CellValue result = calculation.get();
        while (!demands.isEmpty()) {
            pushDemands(stack);
            while (!stack.isEmpty()) {
                CellGroup group = stack.getFirst();
                if (!values.containsKey(group)) {
                    waiting.add(group);
                    attempt(group);
                }
                if (demands.isEmpty()) {
                    waiting.remove(stack.pop());
                }
                pushDemands(stack);
            }
            result = calculation.get();
        }
        return result;
    }

    /** The groups that wait are a chain of demands, so a demand for one of them closes a cycle. */
    private void pushDemands(Deque<CellGroup> stack) {
        while (!demands.isEmpty()) {
            CellGroup group = demands.remove(demands.size() - 1);
            if (waiting.contains(group)) {
                CellGroup cell = stack.stream()
                        .filter(each -> each instanceof StoredCell && waiting.contains(each))
                        .findFirst()
                        .orElseThrow();
                throw new CircularReference(book.address((StoredCell) cell));
            }
            stack.push(group);
        }
    }

    /** Gives a group its value, unless it has demands. */
    private void attempt(CellGroup group) {
        if (group instanceof CellRun run) {
            CellValue sum = sum(run.parts());
            if (demands.isEmpty()) {
                values.put(run, sum);
                if (run.parts().stream().anyMatch(this::varies)) {
                    varyingRuns.add(run);
                }
            }
            return;
        }
        var cell = (StoredCell) group;
        CellFormula formula = cell.formula().orElseThrow();
        StoredCell first = book.corner(formula.site().cells());
        Optional<ValueArray> result = arrays.containsKey(first) ? arrays.get(first) : calculate(first, formula);
        if (demands.isEmpty()) {
            if (formula.isArray()) {
                arrays.put(first, result);
            }
            values.put(
                    cell,
                    result.map(array -> checked(cell, element(array, cell, first)))
                            .orElseGet(() -> stored(cell)));
        }
    }

    /** The result of a formula, or nothing if we cannot reproduce its stored values and they depend on no decision. */
    private Optional<ValueArray> calculate(StoredCell first, CellFormula formula) {
        ValueArray result = ValueArray.of(new TreeEvaluator(this).value(formula));
        CellValue value = element(result, first, first);
        if (!demands.isEmpty() || !book.storesValue(first) || value instanceof CellPolynomial) {
            return Optional.of(result);
        }
        boolean unknown = value instanceof Refusal refusal
                && (refusal.kind() == Refusal.Kind.UNKNOWN || !dependence.mayDepend(first));
        boolean differs = isTrusted(first) && !StoredValueCheck.agree(value, stored(first));
        if (!(unknown || differs) || !isConstant(first, formula)) {
            return Optional.of(result);
        }
        if (demands.isEmpty() && !isTrusted(first)) {
            unconfirmed.add(first);
        }
        return Optional.empty();
    }

    /** Whether nothing varies that a formula could read, with its computed ranges as they turn out. */
    private boolean isConstant(StoredCell cell, CellFormula formula) {
        if (!dependence.mayDepend(cell)) {
            return true;
        }
        Precedents precedents = Precedents.of(formula, book);
        var areas = new ArrayList<>(precedents.areas());
        for (Precedents.Part part : precedents.computed()) {
            CellValue result = new TreeEvaluator(this).evaluate(part.tree(), part.site(), true);
            if (result instanceof Reference reference) {
                areas.addAll(reference.areas());
            } else if (!(result instanceof Numeric)) {
                return false;
            }
        }
        return areas.stream()
                .flatMap(area -> book.sheet(area.sheet()).cover(area).stream())
                .noneMatch(group -> waiting.contains(group) || dependence.mayDepend(group) && varies(group));
    }

    private static CellValue element(ValueArray result, StoredCell cell, StoredCell first) {
        CellValue element = result.repeated(cell.row() - first.row(), cell.column() - first.column());
        return element instanceof Empty ? Numeric.ZERO : element;
    }

    private CellValue checked(StoredCell cell, CellValue value) {
        if (isTrusted(cell) && !StoredValueCheck.agree(value, stored(cell))) {
            mismatches.add(cell);
        }
        return value.heldBy(book.address(cell));
    }
}
