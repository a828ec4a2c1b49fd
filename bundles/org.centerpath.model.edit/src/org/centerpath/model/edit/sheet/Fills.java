package org.centerpath.model.edit.sheet;

import java.util.List;
import java.util.function.Function;
import org.centerpath.model.edit.Edits;
import org.centerpath.model.edit.InputException;

/** Repeats cells across a range, as spreadsheets do. A fill skips the cells that take no value, and adds no row. */
public final class Fills {
    private Fills() {}

    /** Pastes cells at a range's corner, and repeats them if the range holds them a whole number of times. */
    public static void paste(Edits edits, Sheet sheet, CellRange range, List<List<String>> texts)
            throws InputException {
        CellRange filled = withoutBlankRow(sheet, range);
        int height = texts.size();
        int width = texts.stream().mapToInt(List::size).max().orElse(0);
        boolean repeats = filled.size() > (long) height * width
                && texts.stream().allMatch(row -> row.size() == width)
                && width > 0
                && filled.height() % height == 0
                && filled.width() % width == 0
                && !PastedModel.hasHeader(texts)
                && (height == 1
                        || !texts.get(0)
                                .get(0)
                                .strip()
                                .equalsIgnoreCase(sheet.column(range.left()).heading()));
        if (repeats) {
            fill(
                    edits,
                    sheet,
                    filled,
                    cell -> texts.get((cell.row() - range.top()) % height).get((cell.column() - range.left()) % width));
        } else {
            sheet.write(edits, new CellAddress(range.top(), range.left()), texts);
        }
    }

    /** Copies a range's first row into its other rows. A range of one row is filled from the row above. */
    public static void down(Edits edits, Sheet sheet, CellRange range) throws InputException {
        int source = range.height() == 1 ? range.top() - 1 : range.top();
        if (source >= 0) {
            var rest = new CellRange(source + 1, range.left(), range.bottom(), range.right());
            fill(
                    edits,
                    sheet,
                    withoutBlankRow(sheet, rest),
                    cell -> sheet.text(new CellAddress(source, cell.column())));
        }
    }

    /** Copies a range's first column into its other columns. A range of one column is filled from the left. */
    public static void right(Edits edits, Sheet sheet, CellRange range) throws InputException {
        int source = range.width() == 1 ? range.left() - 1 : range.left();
        if (source >= 0) {
            var rest = new CellRange(range.top(), source + 1, range.bottom(), range.right());
            fill(edits, sheet, withoutBlankRow(sheet, rest), cell -> sheet.text(new CellAddress(cell.row(), source)));
        }
    }

    private static void fill(Edits edits, Sheet sheet, CellRange range, Function<CellAddress, String> source)
            throws InputException {
        ClipboardText.requireWithinLimit(range);
        for (int row = range.top(); row <= range.bottom(); row++) {
            for (int column = range.left(); column <= range.right(); column++) {
                var cell = new CellAddress(row, column);
                try {
                    if (sheet.whyReadOnly(cell).isEmpty()) {
                        sheet.write(edits, cell, List.of(List.of(source.apply(cell))));
                    }
                } catch (InputException e) {
                    throw new InputException(sheet.nameOf(cell) + ": " + e.getMessage());
                }
            }
        }
    }

    private static CellRange withoutBlankRow(Sheet sheet, CellRange range) {
        return new CellRange(range.top(), range.left(), Math.min(range.bottom(), sheet.rows() - 2), range.right());
    }
}
