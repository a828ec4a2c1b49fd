package org.centerpath.ui.editor.internal.grid;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.centerpath.model.edit.sheet.CellAddress;
import org.centerpath.model.edit.sheet.Sheet;
import org.centerpath.model.edit.sheet.SheetColumn;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;

/** Gives each column of a grid the width of its content, unless the user has dragged it to another. */
final class ColumnFit {
    /** A large sheet is judged by this many of its rows, evenly spread. */
    private static final int SAMPLED_ROWS = 60;

    /** No name or number makes its column wider than this many characters. */
    private static final int WIDEST = 36;

    private final Canvas canvas;
    private final Sheet sheet;
    private final int characterWidth;
    private final Map<String, Integer> dragged = new HashMap<>();
    private final Map<Integer, Integer> measured = new HashMap<>();

    ColumnFit(Canvas canvas, Sheet sheet) {
        this.canvas = canvas;
        this.sheet = sheet;
        characterWidth = extent("0", JFaceResources.getDefaultFont());
    }

    int width(int column) {
        SheetColumn look = sheet.column(column);
        Integer chosen = dragged.get(look.heading());
        return chosen != null
                ? chosen
                : switch (look.content()) {
                    case NAME, NUMBER -> Math.min(needed(column), inPoints(WIDEST));
                    case ALGEBRA -> algebraWidth(column);
                    case TEXT -> inPoints(look.width());
                };
    }

    void set(int column, int width) {
        dragged.put(sheet.column(column).heading(), width);
    }

    void unset(int column) {
        dragged.remove(sheet.column(column).heading());
    }

    /** To be called when the sheet's content has changed. */
    void forgetContent() {
        measured.clear();
    }

    /** Algebra stands between the names and the descriptions. It takes what it needs first, and what they leave over. */
    private int algebraWidth(int column) {
        int room = canvas.getClientArea().width - width(column - 1);
        int description = Math.max(width(column + 1), Math.min(needed(column + 1), room - needed(column)));
        return Math.max(inPoints(sheet.column(column).width()), room - description);
    }

    private int needed(int column) {
        return measured.computeIfAbsent(column, this::measure);
    }

    private int measure(int column) {
        int step = Math.max(1, sheet.rows() / SAMPLED_ROWS);
        String longest = IntStream.iterate(sheet.rows() - 2, row -> row >= 0, row -> row - step)
                .mapToObj(row -> sheet.shown(new CellAddress(row, column)))
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        SheetColumn look = sheet.column(column);
        // Another text of the same length may be a little wider.
        int content = extent(longest, JFaceResources.getDefaultFont()) + characterWidth;
        int heading = extent(GridPainter.heading(sheet, column), GridPainter.headingFont());
        return Math.max(inPoints(look.width()), Math.max(content, heading) + 2 * Viewport.PADDING);
    }

    private int extent(String text, Font font) {
        var gc = new GC(canvas);
        gc.setFont(font);
        int width = gc.stringExtent(GridPainter.drawable(text)).x;
        gc.dispose();
        return width;
    }

    private int inPoints(int characters) {
        return characters * characterWidth + 2 * Viewport.PADDING;
    }
}
