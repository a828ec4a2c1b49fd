package org.centerpath.io;

import java.io.Serializable;

/**
 * An error or a warning about a file. In a table, line and column are those of the cell, which the cause names.
 *
 * @param line counted from 1, or 0 for the file as a whole
 * @param column counted from 1 in UTF-16 units, a tab being one, or 0 for the line as a whole
 * @param cause a sentence that says what is wrong, or what was chosen
 * @param remedy a sentence that says what to do; may be empty
 */
public record Diagnostic(int line, int column, String cause, String remedy) implements Serializable {
    /** A diagnostic about the file as a whole. */
    public Diagnostic(String cause, String remedy) {
        this(0, 0, cause, remedy);
    }

    /** The cause and the remedy, without the place. */
    public String message() {
        return remedy.isEmpty() ? cause : cause + " " + remedy;
    }

    /** The text for a user: {@code line 7, column 15: cause remedy}. */
    @Override
    public String toString() {
        return line == 0 ? message() : "line " + line + (column == 0 ? "" : ", column " + column) + ": " + message();
    }
}
