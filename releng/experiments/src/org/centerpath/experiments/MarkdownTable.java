package org.centerpath.experiments;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** A table of figures with a caption, written as the manual has it. */
final class MarkdownTable {
    private final StringBuilder text = new StringBuilder();

    MarkdownTable(String caption, String... headings) {
        text.append(caption).append("\n\n");
        addLine(List.of(headings));
        addLine(Collections.nCopies(headings.length, "---"));
    }

    /** Adds a row. Doubles get three significant digits, and whole numbers a separator of thousands. */
    void add(Object... cells) {
        addLine(Arrays.stream(cells).map(cell -> format(cell)).toList());
    }

    private static String format(Object cell) {
        if (cell instanceof Double) {
            return String.format(Locale.ROOT, "%.3g", cell);
        }
        return String.format(Locale.ROOT, cell instanceof Number ? "%,d" : "%s", cell);
    }

    private void addLine(List<String> cells) {
        text.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
