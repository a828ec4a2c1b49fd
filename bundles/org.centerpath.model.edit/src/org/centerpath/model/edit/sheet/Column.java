package org.centerpath.model.edit.sheet;

/**
 * How a column looks.
 *
 * @param width in characters
 */
public record Column(String heading, Content content, int width) {
    /** What its cells hold. */
    public enum Content {
        NAME,
        NUMBER,
        ALGEBRA,
        TEXT
    }
}
