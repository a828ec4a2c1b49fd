package org.centerpath.ui.editor.internal.grid;

import org.centerpath.model.edit.sheet.CellAddress;
import org.centerpath.model.edit.sheet.CellRange;
import org.centerpath.model.edit.sheet.Sheet;
import org.centerpath.model.edit.sheet.SheetColumn;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

/** Draws the cells in view. Every colour is mixed from the theme's, so the grid suits light and dark themes alike. */
final class GridPainter {
    /** More characters than a cell can show. A long description is cut to this length before it is measured. */
    private static final int LONGEST_TEXT = 400;

    private static final RGB ACCENT = new RGB(42, 108, 200);
    private static final RGB RED = new RGB(225, 50, 50);
    private static final RGB AMBER = new RGB(245, 185, 20);
    private static final RGB ORANGE = new RGB(255, 110, 0);

    private final Sheet sheet;
    private final Viewport viewport;
    private final CellMarks marks;
    private final Control canvas;
    private RGB background = ACCENT;
    private RGB foreground = ACCENT;

    GridPainter(Control canvas, Sheet sheet, Viewport viewport, CellMarks marks) {
        this.sheet = sheet;
        this.viewport = viewport;
        this.marks = marks;
        this.canvas = canvas;
    }

    void paint(GC gc, Rectangle area, CellRange selection, CellAddress cursor, boolean hasFocus) {
        followTheme();
        gc.setBackground(new Color(background));
        gc.fillRectangle(area);
        int end = Math.min(sheet.rows(), viewport.top() + viewport.page() + 1);
        for (int column : viewport.columns()) {
            Rectangle box = viewport.bounds(Viewport.HEADER, column);
            heading(gc, box, column, selection.left() <= column && column <= selection.right());
            for (int row = viewport.top(); row < end; row++) {
                box.y += box.height;
                cell(gc, box, new CellAddress(row, column), selection.contains(row, column));
            }
        }
        gc.setBackground(new Color(mix(background, foreground, 0.5)));
        viewport.seams().forEach(x -> gc.fillRectangle(x - 1, 0, 2, viewport.bounds(end, 0).y));
        if (cursor.row() >= viewport.top()
                && cursor.row() < end
                && viewport.columns().contains(cursor.column())) {
            Rectangle box = viewport.bounds(cursor.row(), cursor.column());
            gc.setForeground(new Color(hasFocus ? ACCENT : mix(background, foreground, 0.4)));
            gc.setLineWidth(2);
            gc.drawRectangle(box.x + 1, box.y + 1, box.width - 2, box.height - 2);
        }
    }

    static Font headingFont() {
        return JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
    }

    static String heading(Sheet sheet, int column) {
        int direction = sheet.direction(column);
        return sheet.column(column).heading() + (direction == 0 ? "" : direction > 0 ? " ▲" : " ▼");
    }

    /** The start of a text, on one line. */
    static String drawable(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_TEXT)).replace('\n', ' ');
    }

    /** Takes the system's colours for lists, unless the workbench's theme is dark where they are light, or the reverse. */
    private void followTheme() {
        RGB system =
                canvas.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND).getRGB();
        RGB themed = canvas.getBackground().getRGB();
        boolean agree = isDark(system) == isDark(themed);
        background = agree ? system : themed;
        foreground = (agree ? canvas.getDisplay().getSystemColor(SWT.COLOR_LIST_FOREGROUND) : canvas.getForeground())
                .getRGB();
    }

    private static boolean isDark(RGB colour) {
        return colour.getHSB()[2] < 0.5;
    }

    private void heading(GC gc, Rectangle box, int column, boolean isSelected) {
        fill(gc, box, mix(background, foreground, isSelected ? 0.12 : 0.06));
        gc.setFont(headingFont());
        write(gc, box, heading(sheet, column), foreground, isNumeric(column));
        gc.setFont(JFaceResources.getDefaultFont());
    }

    private void cell(GC gc, Rectangle box, CellAddress cell, boolean isSelected) {
        RGB base =
                switch (marks.of(sheet, cell)) {
                    case NONE -> mix(background, foreground, cell.column() == 0 ? 0.025 : 0);
                    case WARNING -> mix(background, AMBER, 0.25);
                    case ERROR -> mix(background, RED, 0.25);
                    case CONFLICT -> mix(background, ORANGE, 0.35);
                };
        fill(gc, box, mix(base, ACCENT, isSelected ? 0.14 : 0));
        String text = sheet.shown(cell);
        boolean faint = text.isEmpty() || text.endsWith("inf") && isNumeric(cell.column());
        write(
                gc,
                box,
                text.isEmpty() ? sheet.prompt(cell) : text,
                faint ? mix(background, foreground, 0.55) : foreground,
                isNumeric(cell.column()));
    }

    private void fill(GC gc, Rectangle box, RGB colour) {
        gc.setBackground(new Color(mix(background, foreground, 0.14)));
        gc.fillRectangle(box);
        gc.setBackground(new Color(colour));
        gc.fillRectangle(box.x, box.y, box.width - 1, box.height - 1);
    }

    private static void write(GC gc, Rectangle box, String text, RGB colour, boolean toTheRight) {
        int room = box.width - 2 * Viewport.PADDING;
        if (text.isEmpty() || room <= Viewport.PADDING) {
            return;
        }
        String fitted = fit(gc, drawable(text), room, toTheRight);
        Point size = gc.stringExtent(fitted);
        gc.setForeground(new Color(colour));
        gc.drawString(
                fitted,
                box.x + Viewport.PADDING + (toTheRight ? room - size.x : 0),
                box.y + (box.height - size.y) / 2,
                true);
    }

    /** Cuts text short with an ellipsis. A number keeps its exponent, without which it would mislead. */
    private static String fit(GC gc, String text, int room, boolean isNumber) {
        int width = gc.stringExtent(text).x;
        if (width <= room) {
            return text;
        }
        String tail = isNumber && text.matches("-?[\\d.]+e-?\\d+") ? "…" + text.substring(text.indexOf('e')) : "…";
        int length = text.length() * room / width;
        while (length > 0 && gc.stringExtent(text.substring(0, length) + tail).x > room) {
            length--;
        }
        return text.substring(0, length) + tail;
    }

    private boolean isNumeric(int column) {
        return sheet.column(column).content() == SheetColumn.Content.NUMBER;
    }

    private static RGB mix(RGB base, RGB tint, double share) {
        return new RGB(
                (int) (base.red + share * (tint.red - base.red)),
                (int) (base.green + share * (tint.green - base.green)),
                (int) (base.blue + share * (tint.blue - base.blue)));
    }
}
