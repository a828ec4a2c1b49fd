package org.centerpath.core;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/**
 * The declaration of an option, from which forms, {@code --set} and the help are made.
 *
 * @param minimum the least value of a number, or −∞
 * @param maximum the greatest value of a number, or +∞
 * @param choices the words that a choice allows
 */
public record OptionSpec(
        String key, Type type, String defaultValue, double minimum, double maximum, List<String> choices, String help) {
    private static final List<String> ON = List.of("on", "true", "yes");
    private static final List<String> OFF = List.of("off", "false", "no");

    /** The kinds of value. An empty default makes a number optional. */
    public enum Type {
        BOOLEAN,
        INTEGER,
        NUMBER,
        CHOICE,
        /** Any text, such as a formula, which the solver itself checks. */
        TEXT;

        /** The word used in extensions and JSON. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * Checks a value and returns its standard spelling.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public String parse(String text) {
        String word = text.strip();
        String lowerCase = word.toLowerCase(Locale.ROOT);
        if (type == Type.BOOLEAN && (ON.contains(lowerCase) || OFF.contains(lowerCase))) {
            return ON.contains(lowerCase) ? "on" : "off";
        }
        if (type == Type.TEXT || type == Type.CHOICE && choices.contains(word)) {
            return word;
        }
        if ((type == Type.INTEGER || type == Type.NUMBER)
                && (isInRange(word) || word.isEmpty() && defaultValue.isEmpty())) {
            return word;
        }
        throw new IllegalArgumentException("Option " + key + " must be " + domain() + ", not '" + text + "'.");
    }

    /** The allowed values in words, such as "a whole number from 0 to 10". */
    public String domain() {
        return switch (type) {
            case BOOLEAN -> "on or off";
            case CHOICE -> "one of " + String.join(", ", choices);
            case INTEGER -> "a whole number" + range();
            case NUMBER -> "a number" + range();
            case TEXT -> "text";
        };
    }

    private boolean isInRange(String word) {
        try {
            double value = new BigDecimal(word).doubleValue();
            boolean fits = type == Type.NUMBER ? Double.isFinite(value) : value == (int) value;
            return fits && minimum <= value && value <= maximum;
        } catch (NumberFormatException e) {
            return false;
        }
    }

    private String range() {
        if (Double.isFinite(minimum)) {
            return Double.isFinite(maximum)
                    ? " from " + brief(minimum) + " to " + brief(maximum)
                    : " of at least " + brief(minimum);
        }
        return Double.isFinite(maximum) ? " of at most " + brief(maximum) : "";
    }

    private static String brief(double value) {
        return value == (int) value
                ? Integer.toString((int) value)
                : Double.toString(value).replace(".0E", "E").replace('E', 'e');
    }
}
