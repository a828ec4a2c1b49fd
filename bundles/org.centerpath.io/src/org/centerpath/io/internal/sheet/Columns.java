package org.centerpath.io.internal.sheet;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.centerpath.io.internal.ReadLog;
import org.centerpath.tabular.CellNumbers;
import org.centerpath.tabular.Labels;
import org.centerpath.tabular.UserText;

/**
 * Tells the variables from the columns that people keep among them: totals, slacks, units, notes and row numbers. A
 * heading alone never removes a column of numbers; its cells must agree. Each column that is left out gets a warning,
 * and so does each doubtful one that is kept. A column with a bound or a known name is always a variable.
 */
final class Columns {
    /** Totals under an unknown heading are sought in this many columns before the relation. */
    private static final int LAST_COLUMNS = 3;
    /** Text that is more likely a faulty number than a remark, such as 2kg, #REF! or a formula. */
    private static final Pattern FAULTY_NUMBER = Pattern.compile("[=#]|[-+(\\p{Sc} ]*+[.,]?\\d|(TRUE|FALSE)$");

    private final Outline outline;
    private final Header header;
    private final ReadLog log;
    private final CellNumbers numbers;
    private final BitSet variables = new BitSet();
    private final BitSet ignored = new BitSet();
    private final Set<Integer> valueRows = new HashSet<>();
    private int totals = -1;

    Columns(Outline outline, KnownNames known, CellNumbers numbers, ReadLog log) {
        this.outline = outline;
        this.numbers = numbers;
        this.log = log;
        header = outline.header();
        List<Row> bounds = outline.bounds().toList();
        header.middle().forEach(column -> {
            if (!known.variables().contains(header.heading(column))
                    && bounds.stream().noneMatch(row -> row.isNumber(column))) {
                judge(column);
            }
            variables.set(
                    column, !ignored.get(column) && !header.heading(column).isEmpty());
        });
    }

    boolean isVariable(int column) {
        return variables.get(column);
    }

    boolean isIgnored(int column) {
        return ignored.get(column);
    }

    /** Whether a column of totals shows that a row holds the variables' current values. */
    boolean holdsValues(Row row) {
        return valueRows.contains(row.number());
    }

    private void judge(int column) {
        String heading = header.heading(column);
        var cells = new ColumnNumbers(outline, numbers, column);
        if (holdsText(cells)) {
            ignore(column, "text", "");
        } else if (Labels.isIndex(heading) && variables.isEmpty() && cells.countsRows()) {
            ignore(column, "the numbers of the rows", "Give it a lower bound if it is a variable.");
        } else if (holdsResults(cells)) {
            totals = Vocabulary.SLACKS.isIn(heading) ? totals : column;
            cells.findValues(variables).ifPresent(row -> valueRows.add(row.number()));
            outline.sums()
                    .filter(row -> row.isTotal(column))
                    .forEach(row -> TotalFormulas.valuesRow(row.formula(column), row.number())
                            .ifPresent(valueRows::add));
            ignore(
                    column,
                    Vocabulary.SLACKS.isIn(heading) ? "slacks" : "totals",
                    "Give it a lower bound if it is a variable.");
        } else if (Vocabulary.suggestsNoVariable(heading) || !heading.isEmpty() && resemblesTotals(cells)) {
            log.warn(
                    "doubtful columns",
                    header.row().at(column),
                    UserText.quote(heading) + " is read as a variable.",
                    "Delete the column if it holds totals or notes, and otherwise give it a lower bound.");
        }
    }

    private boolean holdsText(ColumnNumbers cells) {
        int column = cells.column();
        if (Labels.isNote(header.heading(column))) {
            return cells.isVacant() || outline.sums().anyMatch(row -> !row.isVacant(column) && !row.isNumber(column));
        }
        return outline.sums()
                        .allMatch(row -> !row.isNumber(column)
                                && !FAULTY_NUMBER.matcher(row.text(column)).lookingAt())
                && outline.sums().anyMatch(row -> !row.isVacant(column));
    }

    private boolean holdsResults(ColumnNumbers cells) {
        int column = cells.column();
        String heading = header.heading(column);
        boolean headed = Vocabulary.suggestsResults(heading);
        if (!headed && !isLast(column)) {
            return false;
        }
        if (outline.sums().anyMatch(row -> row.isTotal(column))) {
            return true;
        }
        if (!cells.isFull()) {
            return headed && cells.isVacant();
        }
        if (headed) {
            return confirmsHeading(cells, heading);
        }
        if (cells.isZero()) {
            return heading.isEmpty();
        }
        // Without a heading to go by, at least three rows must agree with the values.
        return heading.isEmpty() && cells.isBinding()
                || outline.sums().count() > 2 && cells.findValues(variables).isPresent();
    }

    private boolean confirmsHeading(ColumnNumbers cells, String heading) {
        boolean uncalculated = outline.constraints().stream()
                .allMatch(row -> row.text(cells.column()).startsWith("="));
        if (uncalculated || Vocabulary.LEFT_SIDES.isIn(heading) || cells.isZero()) {
            return true;
        }
        boolean freeOfCost = !cells.hasCost() && !cells.isUnit();
        if (Vocabulary.SLACKS.isIn(heading)) {
            return freeOfCost || totals >= 0 && cells.isSlackOf(totals);
        }
        return freeOfCost && cells.isFeasible()
                || !variables.isEmpty() && cells.isBinding()
                || (Vocabulary.SUMS.isIn(heading) || outline.sums().count() > 2) && cells.isSumOf(variables)
                || cells.findValues(variables).isPresent();
    }

    private boolean resemblesTotals(ColumnNumbers cells) {
        return cells.column() == header.end() - 1
                && !variables.isEmpty()
                && cells.isFull()
                && (cells.isBinding() || !cells.hasCost() && !cells.isUnit() && cells.isFeasible());
    }

    private boolean isLast(int column) {
        return !variables.isEmpty() && column >= header.end() - LAST_COLUMNS;
    }

    private void ignore(int column, String content, String remedy) {
        ignored.set(column);
        String heading = header.heading(column);
        log.warn(
                "ignored columns",
                header.row().at(column),
                (heading.isEmpty() ? "The column" : "The column " + UserText.quote(heading)) + " holds " + content
                        + " and is ignored.",
                remedy);
    }
}
