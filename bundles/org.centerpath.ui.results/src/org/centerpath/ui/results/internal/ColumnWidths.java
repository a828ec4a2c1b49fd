package org.centerpath.ui.results.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.centerpath.report.Column;
import org.centerpath.report.Style;
import org.centerpath.report.Table;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.TableColumn;

/** Makes a widget's columns, and sizes them from their headings and a sample of rows. */
public final class ColumnWidths {
    private static final int PADDING = 16;
    /** Some platforms draw headings in bold, which is wider by about this factor. */
    private static final double BOLD = 1.12;

    private static final int SORT_ARROW = 12;
    /** Formatting a number takes far longer than looking at a text, so fewer numbers are sampled. */
    private static final int SAMPLED_NUMBERS = 200;

    private static final int SAMPLED_TEXTS = 20_000;
    /** This many of the sample's longest cells are measured. */
    private static final int MEASURED = 10;

    private static final int MOST_PIXELS = 360;
    private static final int TEXT_CHARACTERS = 12;

    private ColumnWidths() {}

    /** Numbers are aligned right. Words that follow them are centred, so that the two do not touch. */
    public static TableColumn addColumn(org.eclipse.swt.widgets.Table widget, Column column) {
        int count = widget.getColumnCount();
        boolean followsNumbers = count > 0 && widget.getColumn(count - 1).getAlignment() == SWT.RIGHT;
        int words = followsNumbers ? SWT.CENTER : SWT.LEFT;
        var heading = new TableColumn(widget, column.style() == Style.TEXT ? words : SWT.RIGHT);
        heading.setText(LegacyActionTools.escapeMnemonics(column.label()));
        heading.setToolTipText(column.help());
        return heading;
    }

    /** Headings get room for a sort arrow if the table then still fits the widget. */
    public static void fit(org.eclipse.swt.widgets.Table widget, Table table, boolean growing) {
        var gc = new GC(widget);
        int count = table.columns().size();
        int[] cells = IntStream.range(0, count)
                .map(c -> cellWidth(gc, table, c, growing))
                .toArray();
        int[] headings = table.columns().stream()
                .mapToInt(column -> (int) (BOLD * gc.textExtent(column.label()).x))
                .toArray();
        gc.dispose();
        int roomy = IntStream.range(0, count)
                .map(c -> Math.max(cells[c], headings[c] + SORT_ARROW) + PADDING)
                .sum();
        int arrow = growing || roomy > widget.getClientArea().width ? 0 : SORT_ARROW;
        for (int c = 0; c < count; c++) {
            widget.getColumn(c).setWidth(Math.min(MOST_PIXELS, Math.max(cells[c], headings[c] + arrow) + PADDING));
        }
    }

    /** A column also gets room for the typical cell of its style if the table is growing, or the sample may miss its numbers. */
    private static int cellWidth(GC gc, Table table, int column, boolean growing) {
        Style style = table.columns().get(column).style();
        int rows = table.rows();
        int step = rows / (style == Style.TEXT ? SAMPLED_TEXTS : SAMPLED_NUMBERS) + 1;
        List<String> sample = IntStream.iterate(rows - 1, row -> row >= 0, row -> row - step)
                .mapToObj(row -> table.display(row, column))
                .toList();
        boolean isSparse = step > 1 && style != Style.TEXT && sample.contains("");
        int typical = style == Style.TEXT ? TEXT_CHARACTERS : style.width() - 1;
        return Stream.concat(
                        sample.stream()
                                .sorted(Comparator.comparingInt(text -> -text.length()))
                                .limit(MEASURED),
                        Stream.of(growing || isSparse ? "0".repeat(typical) + "." : ""))
                .mapToInt(text -> gc.textExtent(text).x)
                .max()
                .orElse(0);
    }
}
