package org.centerpath.tabular;

/** Puts text from a user's file into a message. */
public final class UserText {
    /** Enough characters to recognise a name by, on one line of a terminal. */
    private static final int LONGEST_QUOTE = 60;

    private UserText() {}

    /** The text in single quotes, cut short if it is long, and with a question mark for each control character. */
    public static String quote(String text) {
        var quoted = new StringBuilder("'");
        text.codePoints()
                .limit(LONGEST_QUOTE)
                .forEach(c -> quoted.appendCodePoint(Character.isISOControl(c) ? '?' : c));
        return quoted.append(quoted.length() <= text.length() ? "…'" : "'").toString();
    }
}
