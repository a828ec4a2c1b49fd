package org.centerpath.ui.editor.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.centerpath.model.edit.sheet.CellAddress;
import org.centerpath.model.edit.sheet.Sheet;
import org.centerpath.model.edit.sheet.SheetColumn;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;

/**
 * Which cells are in view, and where. The headings, the first column and the sheet's {@linkplain Sheet#fixedColumns last
 * columns} are fixed; the rest scrolls by whole cells.
 */
final class Viewport {
    /** The row number of the headings. */
    static final int HEADER = -1;

    static final int PADDING = 6;
    private static final int LEAST_WIDTH = 24;

    /** The most of the width that the fixed columns may take. */
    private static final double FIXED_SHARE = 0.7;

    private final Canvas canvas;
    private final Sheet sheet;
    private final ColumnFit widths;
    private final int rowHeight;

    private int top;
    private int left = 1;

    Viewport(Canvas canvas, Sheet sheet) {
        this.canvas = canvas;
        this.sheet = sheet;
        var gc = new GC(canvas);
        rowHeight = gc.getFontMetrics().getHeight() + PADDING + 1;
        gc.dispose();
        widths = new ColumnFit(canvas, sheet);
    }

    int top() {
        return top;
    }

    /** The number of rows that fit whole. */
    int page() {
        return Math.max(1, canvas.getClientArea().height / rowHeight - 1);
    }

    /** The columns in view. The last of those that scroll may be in view only in part. */
    List<Integer> columns() {
        var columns = new ArrayList<>(List.of(0));
        for (int column = left, x = width(0); column < firstFixed() && x < scrollingEnd(); column++) {
            columns.add(column);
            x += width(column);
        }
        IntStream.range(firstFixed(), sheet.columns()).forEach(columns::add);
        return columns;
    }

    /** The places between two columns in view where others are scrolled out of view. */
    IntStream seams() {
        List<Integer> shown = columns();
        return IntStream.range(1, shown.size())
                .filter(k -> shown.get(k) > shown.get(k - 1) + 1)
                .map(k -> bounds(HEADER, shown.get(k)).x);
    }

    /** Where a cell lies, if its column is in view. A last column of text takes the room that is left. */
    Rectangle bounds(int row, int column) {
        int x = 0;
        for (int each : columns()) {
            x += each < column ? visibleWidth(each, x) : 0;
        }
        boolean stretches =
                column == sheet.columns() - 1 && sheet.column(column).content() == SheetColumn.Content.TEXT;
        int width = stretches ? Math.max(width(column), canvas.getClientArea().width - x) : visibleWidth(column, x);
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
        widths.set(column, Math.max(LEAST_WIDTH, x - bounds(HEADER, column).x));
        update();
    }

    /** Gives a column that was dragged the width of its content again. */
    void fitColumn(int column) {
        widths.unset(column);
        update();
    }

    /** Fits the columns to a sheet whose content has changed. */
    void refit() {
        widths.forgetContent();
        update();
    }

    void reveal(CellAddress cell) {
        int first = cell.column() == 0 || cell.column() >= firstFixed()
                ? left
                : Math.max(firstToShow(cell.column()), Math.min(left, cell.column()));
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
        int lastLeft = firstToShow(firstFixed() - 1);
        int across = firstFixed() - lastLeft;
        top = Math.max(0, Math.min(row, sheet.rows() - page()));
        left = Math.max(1, Math.min(column, lastLeft));
        canvas.getVerticalBar().setValues(top, 0, sheet.rows(), page(), 1, page());
        canvas.getHorizontalBar().setValues(left, 1, firstFixed(), across, 1, across);
        canvas.getHorizontalBar().setVisible(lastLeft > 1);
        canvas.redraw();
    }

    /** The leftmost scroll position at which a column is wholly in view. */
    private int firstToShow(int column) {
        int room = scrollingEnd() - width(0) - width(column);
        int first = column;
        while (first > 1 && width(first - 1) <= room) {
            room -= width(--first);
        }
        return canvas.getClientArea().width == 0 ? 1 : first;
    }

    /** The first of the fixed columns on the right. In a canvas that they would crowd, they scroll like the others. */
    private int firstFixed() {
        int first = sheet.columns() - sheet.fixedColumns();
        return first > 1 && width(0) + widthFrom(first) < canvas.getClientArea().width * FIXED_SHARE
                ? first
                : sheet.columns();
    }

    /** Where the room for the scrolling columns ends. */
    private int scrollingEnd() {
        return canvas.getClientArea().width - widthFrom(firstFixed());
    }

    /** The width of a column that starts at x, less what the fixed columns cover. */
    private int visibleWidth(int column, int x) {
        boolean mayBeCovered = column < firstFixed() && firstFixed() < sheet.columns();
        return mayBeCovered ? Math.min(width(column), scrollingEnd() - x) : width(column);
    }

    private int widthFrom(int first) {
        return IntStream.range(first, sheet.columns()).map(this::width).sum();
    }

    private int width(int column) {
        return widths.width(column);
    }
}
