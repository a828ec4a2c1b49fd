package org.centerpath.tabular;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A row of delimited text.
 *
 * @param line the line on which the row starts, from 1; a quoted cell may run over further lines
 * @param separator the character at which the row was split
 * @param cells at least one, without their quotes but otherwise as written: neither trimmed nor unguarded
 */
public record DelimitedRow(int line, char separator, List<String> cells) {
    public int width() {
        return cells.size();
    }

    /** A cell, from 0, trimmed and with plain spaces for non-breaking ones. A cell that the row lacks is empty. */
    public String text(int column) {
        return column >= 0 && column < width()
                ? cells.get(column)
                        .replace('\u00A0', ' ')
                        .replace('\u202F', ' ')
                        .strip()
                : "";
    }

    /** The {@link #text} of every cell. */
    public List<String> texts() {
        return IntStream.range(0, width()).mapToObj(this::text).toList();
    }

    public boolean isBlank() {
        return IntStream.range(0, width()).allMatch(column -> text(column).isEmpty());
    }
}
