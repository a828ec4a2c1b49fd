package org.centerpath.model.edit.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.centerpath.model.Numbers;
import org.centerpath.model.edit.InputException;
import org.centerpath.tabular.CellNumbers;
import org.centerpath.tabular.DelimitedReader;
import org.centerpath.tabular.DelimitedRow;
import org.centerpath.tabular.DelimitedWriter;
import org.centerpath.tabular.FormulaGuard;
import org.centerpath.tabular.TableException;

/** The tab-separated text that spreadsheets put on the clipboard and take from it. */
public final class ClipboardText {
    /** Bounds the memory for the text of a sparse matrix, whose empty cells are copied too. */
    private static final long MOST_CELLS = 2_000_000;

    /**
     * A cell that a spreadsheet has quoted, or its start up to a tab or line break. A spreadsheet quotes a cell as a
     * whole, so the quotes in {@code "rye bread" <= 2} belong to the algebra.
     */
    private static final Pattern QUOTED_CELL = Pattern.compile("\"(?:[^\"]++|\"\")*+\"?");

    private ClipboardText() {}

    /** The text of a range. If the range is the whole sheet, the headings come first. */
    public static String copy(Sheet sheet, CellRange range) throws InputException {
        requireWithinLimit(range);
        var lines = new ArrayList<List<String>>();
        if (range.size() == (long) sheet.rows() * sheet.columns()) {
            lines.add(IntStream.range(0, sheet.columns())
                    .mapToObj(j -> sheet.column(j).heading())
                    .toList());
        }
        for (int row = range.top(); row <= Math.min(range.bottom(), sheet.rows() - 2); row++) {
            var line = new ArrayList<String>();
            for (int column = range.left(); column <= range.right(); column++) {
                line.add(sheet.text(new CellAddress(row, column)));
            }
            lines.add(line);
        }
        return join(lines);
    }

    /** The cells of pasted text, by rows. */
    public static List<List<String>> split(String text) throws InputException {
        List<List<String>> rows =
                text.lines().map(line -> List.of(line.split("\t", -1))).toList();
        try {
            if (rows.stream().flatMap(List::stream).anyMatch(QUOTED_CELL.asMatchPredicate())) {
                rows = DelimitedReader.rows(text, '\t').map(DelimitedRow::cells).toList();
            }
        } catch (TableException e) {
            throw new InputException("Line " + e.line() + " of the pasted text: " + e.getMessage());
        }
        return mapCells(rows, FormulaGuard::unguard);
    }

    /**
     * Spells out each ambiguous number, such as 1,234, whose meaning the other pasted numbers show, as in a table file.
     *
     * @param columnOf gives the sheet's column for each cell of a row
     */
    static List<List<String>> settleNumbers(List<List<String>> texts, Sheet sheet, IntUnaryOperator columnOf) {
        IntPredicate numeric = j -> columnOf.applyAsInt(j) < sheet.columns()
                && sheet.column(columnOf.applyAsInt(j)).content() == SheetColumn.Content.NUMBER;
        List<String> showing = texts.stream()
                .flatMap(row -> IntStream.range(0, row.size()).filter(numeric).mapToObj(row::get))
                .filter(CellNumbers::showsDecimalMark)
                .toList();
        CellNumbers numbers = CellNumbers.of('\t', showing.stream());
        return texts.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(j -> numeric.test(j) ? settle(row.get(j), numbers) : row.get(j))
                        .toList())
                .toList();
    }

    private static String settle(String cell, CellNumbers numbers) {
        try {
            return CellNumbers.isAmbiguous(cell) ? Numbers.format(numbers.read(cell)) : cell;
        } catch (TableException undecided) {
            return cell; // Entering the cell reports the doubt, with its place.
        }
    }

    static String join(List<List<String>> rows) {
        return DelimitedWriter.clipboardText(mapCells(
                rows,
                cell -> Double.isFinite(Numbers.parse(cell).orElse(Double.NaN)) ? cell : FormulaGuard.guard(cell)));
    }

    static void requireWithinLimit(CellRange range) throws InputException {
        if (range.size() > MOST_CELLS) {
            throw new InputException("Select at most 2 million cells.");
        }
    }

    /** Says which of several pasted cells is at fault. */
    static InputException locate(InputException fault, List<List<String>> texts, int row, int column) {
        return texts.size() == 1 && texts.get(0).size() == 1
                ? fault
                : new InputException("Row " + (row + 1) + ", column " + (column + 1) + " of the pasted cells: "
                        + fault.getMessage());
    }

    private static List<List<String>> mapCells(List<List<String>> rows, UnaryOperator<String> change) {
        return rows.stream().map(row -> row.stream().map(change).toList()).toList();
    }
}
