package org.centerpath.ui.editor.internal.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.centerpath.model.edit.sheet.CellAddress;
import org.centerpath.model.edit.sheet.Sheet;
import org.centerpath.model.edit.sheet.SheetColumn;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;

/** Which cells are in view, and where. The headings and the first column are fixed; the rest scrolls by whole cells. */
final class Viewport {
    /** The row number of the headings. */
    static final int HEADER = -1;

    static final int PADDING = 6;
    private static final int LEAST_WIDTH = 24;

    private final Canvas canvas;
    private final Sheet sheet;
    private final Map<String, Integer> widths = new HashMap<>();
    private final int rowHeight;
    private final double characterWidth;
    private int top;
    private int left = 1;

    Viewport(Canvas canvas, Sheet sheet) {
        this.canvas = canvas;
        this.sheet = sheet;
        var gc = new GC(canvas);
        rowHeight = gc.getFontMetrics().getHeight() + PADDING + 1;
        characterWidth = gc.stringExtent("0").x;
        gc.dispose();
    }

    int top() {
        return top;
    }

    /** The number of rows that fit whole. */
    int page() {
        return Math.max(1, canvas.getClientArea().height / rowHeight - 1);
    }

    /** The columns in view, the last of them perhaps in part. */
    List<Integer> columns() {
        var columns = new ArrayList<>(List.of(0));
        for (int column = left, x = width(0); column < sheet.columns() && x < canvas.getClientArea().width; column++) {
            columns.add(column);
            x += width(column);
        }
        return columns;
    }

    /** Where a cell lies, if its column is in view. A last column of text takes the room that is left. */
    Rectangle bounds(int row, int column) {
        int x = columns().stream()
                .filter(each -> each < column)
                .mapToInt(this::width)
                .sum();
        boolean stretches =
                column == sheet.columns() - 1 && sheet.column(column).content() == SheetColumn.Content.TEXT;
        int width = stretches ? Math.max(width(column), canvas.getClientArea().width - x) : width(column);
        return new Rectangle(x, row == HEADER ? 0 : (row - top + 1) * rowHeight, width, rowHeight);
    }

    /** The cell nearest to a point. */
    CellAddress cellAt(int x, int y) {
        int column = columns().stream()
                .filter(each -> each == 0 || bounds(HEADER, each).x <= x)
                .reduce(0, Math::max);
        return new CellAddress(y < rowHeight ? HEADER : Math.min(top + y / rowHeight - 1, sheet.rows() - 1), column);
    }

    /** The column whose heading ends at a point. */
    Optional<Integer> edgeAt(int x, int y) {
        return columns().stream()
                .filter(column -> y < rowHeight && Math.abs(bounds(HEADER, column).x + width(column) - x) < PADDING)
                .findFirst();
    }

    void moveEdge(int column, int x) {
        widths.put(sheet.column(column).heading(), Math.max(LEAST_WIDTH, x - bounds(HEADER, column).x));
        scrollTo(top, left);
    }

    void reveal(CellAddress cell) {
        int first = cell.column() == 0 ? left : Math.max(firstToShow(cell.column()), Math.min(left, cell.column()));
        scrollTo(Math.max(cell.row() - page() + 1, Math.min(top, cell.row())), first);
    }

    void followScrollBars() {
        scrollTo(
                canvas.getVerticalBar().getSelection(),
                canvas.getHorizontalBar().getSelection());
    }

    /** Fits the scroll bars to the sheet and the canvas. */
    void update() {
        scrollTo(top, left);
    }

    private void scrollTo(int row, int column) {
        int lastLeft = firstToShow(sheet.columns() - 1);
        int across = sheet.columns() - lastLeft;
        top = Math.max(0, Math.min(row, sheet.rows() - page()));
        left = Math.max(1, Math.min(column, lastLeft));
        canvas.getVerticalBar().setValues(top, 0, sheet.rows(), page(), 1, page());
        canvas.getHorizontalBar().setValues(left, 1, sheet.columns(), across, 1, across);
        canvas.redraw();
    }

    /** The leftmost scroll position at which a column is wholly in view. */
    private int firstToShow(int column) {
        int room = canvas.getClientArea().width - width(0) - width(column);
        int first = column;
        while (first > 1 && width(first - 1) <= room) {
            room -= width(--first);
        }
        return canvas.getClientArea().width == 0 ? 1 : first;
    }

    private int width(int column) {
        SheetColumn look = sheet.column(column);
        return widths.getOrDefault(look.heading(), (int) (look.width() * characterWidth) + 2 * PADDING);
    }
}
