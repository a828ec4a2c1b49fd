package org.centerpath.tabular;

import java.io.IOException;

/** Takes a table's cells, a row at a time. Columns count from 0, and a cell that is left out is empty. */
public interface RowWriter {
    /** Writes a user's text, which must not become a formula. */
    void text(int column, String text);

    /** Writes a word of the format itself, such as {@code =}, which needs no guard. */
    default void keyword(int column, String word) {
        text(column, word);
    }

    /** Writes a finite number. */
    void number(int column, double value);

    void endRow() throws IOException;
}
