package org.centerpath.io.mathprog.syntax;

import org.centerpath.io.internal.Place;
import org.centerpath.tabular.Decimals;
import org.centerpath.tabular.UserText;

/**
 * A lexical unit.
 *
 * @param text as written, except that a string has lost its quotes, an operator with two spellings has the one in
 *     {@link Keywords#SYNONYMS}, and an error holds its cause
 * @param offset where the token starts in its source
 * @param end where it ends
 */
public record Token(Kind kind, String text, SourceText source, int offset, int end) {
    /** The classes of tokens. */
    public enum Kind {
        /** A name, or a keyword that is not reserved. Among data, any symbol without quotes. */
        NAME,
        /** A word of {@link Keywords#RESERVED}. */
        RESERVED,
        NUMBER,
        STRING,
        DELIMITER,
        COMMENT,
        ERROR,
        /** The end of the text. */
        END
    }

    /** Whether this is a given word or delimiter, and not a string that looks like it. */
    public boolean is(String spelling) {
        return (kind == Kind.NAME || kind == Kind.RESERVED || kind == Kind.DELIMITER) && text.equals(spelling);
    }

    public Place place() {
        return source.place(offset);
    }

    public String asWritten() {
        return source.text().substring(offset, end);
    }

    /** The value of a token of kind {@code NUMBER}. */
    public double number() {
        double value = Decimals.parse(text);
        if (!Double.isFinite(value)) {
            throw new Fault(this, describe() + " is too large for a number.");
        }
        return value;
    }

    /** The token as a message names it. */
    public String describe() {
        return switch (kind) {
            case END -> "the end of the file";
            case STRING -> "the string " + UserText.quote(text);
            default -> UserText.quote(asWritten());
        };
    }
}
