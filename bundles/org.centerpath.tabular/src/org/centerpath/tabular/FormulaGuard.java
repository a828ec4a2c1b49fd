package org.centerpath.tabular;

import java.util.regex.Pattern;

/**
 * Keeps text in CSV or on the clipboard from becoming a formula. A spreadsheet calculates a cell that starts with
 * {@code =}, {@code +}, {@code -} or {@code @}, even after blanks, unless an apostrophe comes first. Guard names and
 * other text, but not numbers. For every text, {@code unguard(guard(text))} is the text.
 */
public final class FormulaGuard {
    /** Text that looks guarded already is guarded once more, so that removing one apostrophe restores it. */
    private static final Pattern FORMULA = Pattern.compile("'*+\\s*+[=+\\-@]");

    private FormulaGuard() {}

    public static String guard(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    public static String unguard(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
