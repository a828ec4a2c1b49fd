package org.centerpath.report;

import java.util.function.IntFunction;

/** Lays a table out in lines of fixed-width text. */
public final class TextTable {
    private final Table table;
    private final int[] widths;

    /** Sizes the columns for their styles and for the rows that the table has now. More may follow. */
    public TextTable(Table table) {
        this.table = table;
        widths = new int[table.columns().size()];
        for (int c = 0; c < widths.length; c++) {
            Column column = table.columns().get(c);
            widths[c] = Math.max(column.label().length(), column.style().width());
            for (int row = 0; row < table.rows(); row++) {
                widths[c] = Math.max(widths[c], table.display(row, c).length());
            }
        }
    }

    /** A user's text with its control characters replaced, so that it cannot steer a terminal. */
    public static String printable(String text) {
        var safe = new StringBuilder(text);
        for (int k = 0; k < safe.length(); k++) {
            if (Character.isISOControl(safe.charAt(k))) {
                safe.setCharAt(k, '?');
            }
        }
        return safe.toString();
    }

    public String header() {
        return line(c -> table.columns().get(c).label());
    }

    public String row(int row) {
        return line(c -> table.display(row, c));
    }

    private String line(IntFunction<String> cells) {
        var line = new StringBuilder();
        for (int c = 0; c < widths.length; c++) {
            String text = printable(cells.apply(c));
            String padding = " ".repeat(Math.max(0, widths[c] - text.length()));
            boolean left = table.columns().get(c).style() == Style.TEXT;
            line.append(c == 0 ? "" : "  ").append(left ? text : padding).append(left ? padding : text);
        }
        return line.toString().stripTrailing();
    }
}
