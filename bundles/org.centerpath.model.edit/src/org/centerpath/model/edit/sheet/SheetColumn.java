package org.centerpath.model.edit.sheet;

/**
 * How a column of a sheet looks.
 *
 * @param width the least width, in characters
 */
public record SheetColumn(String heading, Content content, int width) {
    /** What the column's cells hold. */
    public enum Content {
        NAME,
        NUMBER,
        ALGEBRA,
        TEXT
    }
}
