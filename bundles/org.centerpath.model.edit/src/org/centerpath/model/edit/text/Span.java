package org.centerpath.model.edit.text;

/** A stretch of text, from its first character to just after its last. */
public record Span(int start, int end) {
    public int length() {
        return end - start;
    }
}
