package org.centerpath.model;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.centerpath.core.Bounds;

/** Numbers as files and editors spell them. */
public final class Numbers {
    /** Whole numbers below this are written without an exponent. A double holds any 15 digits exactly. */
    private static final double LARGEST_PLAIN = 1e15;

    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    private Numbers() {}

    /** A short text that {@link #parse} turns back into the same number. */
    public static String format(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "inf" : "-inf";
        }
        if (value == Math.rint(value) && Math.abs(value) < LARGEST_PLAIN) {
            return Long.toString((long) value);
        }
        return Double.toString(value).replace(".0E", "E").replace('E', 'e');
    }

    /** Reads a decimal number, an infinity or NaN. A magnitude of {@link Bounds#INFINITE} or more is infinite. */
    public static OptionalDouble parse(String text) {
        String word = text.strip();
        if (isWhole(word) || DECIMAL.matcher(word).matches()) {
            double value = Double.parseDouble(word);
            return OptionalDouble.of(isFinite(value) ? value + 0.0 : value * Double.POSITIVE_INFINITY);
        }
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "inf", "+inf", "infinity", "+infinity", "∞", "+∞" -> OptionalDouble.of(Double.POSITIVE_INFINITY);
            case "-inf", "-infinity", "-∞" -> OptionalDouble.of(Double.NEGATIVE_INFINITY);
            case "nan" -> OptionalDouble.of(Double.NaN);
            default -> OptionalDouble.empty();
        };
    }

    /** Whether a number can be a coefficient. */
    public static boolean isFinite(double value) {
        return Math.abs(value) < Bounds.INFINITE;
    }

    /** Spares the pattern for the commonest coefficients of large files, such as 1 and -1. */
    private static boolean isWhole(String word) {
        int first = word.startsWith("-") ? 1 : 0;
        int end = first;
        while (end < word.length() && word.charAt(end) >= '0' && word.charAt(end) <= '9') {
            end++;
        }
        return end > first && end == word.length();
    }
}
