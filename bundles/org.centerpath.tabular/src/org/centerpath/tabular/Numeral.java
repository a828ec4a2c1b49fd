package org.centerpath.tabular;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The parts of a number as a spreadsheet shows it.
 *
 * @param whole the digits before the decimal mark, without the marks that group them, or a word for infinity
 * @param mark the decimal mark that the text has or implies, or empty
 * @param exponent with its letter, or empty
 */
record Numeral(boolean negative, String whole, String mark, String fraction, String exponent, boolean percent) {
    private static final Pattern SPACE = Pattern.compile("\\p{Zs}");
    /** The signs before the digits, the digits, and the signs after the digits. */
    private static final Pattern PARTS = Pattern.compile("'?([-+(\\p{Sc} ]*+)([^)%\\p{Sc}]++)([)%\\p{Sc} ]*+)");

    private static final Pattern CURRENCY = Pattern.compile("\\p{Sc}");
    /** The signs that may surround the digits, apart from one currency sign. Brackets mean a minus. */
    private static final Pattern SIGNS = Pattern.compile("[-+]?%?|\\(%?\\)|\\(\\)%");

    private static final String TAIL = "(?:(?<mark>[.,])(?<fraction>\\d*+))?(?<exponent>[eEdD][-+]?\\d++)?";
    private static final Pattern PLAIN = Pattern.compile("(?=[.,]?\\d)(?<whole>\\d*+)" + TAIL);
    private static final Pattern GROUPED = Pattern.compile(
            "(?<whole>[1-9]\\d{0,2}(?<group>[., '’])\\d{3}(?:\\k<group>\\d{3}){0,6})(?!\\k<group>)" + TAIL);

    /** The number in a cell, if there is one. The only mark of a number such as 1,234 is taken for a decimal mark. */
    static Optional<Numeral> of(String cell) {
        String text = SPACE.matcher(cell).replaceAll(" ").replace('−', '-').replace('–', '-');
        Matcher parts = PARTS.matcher(text.strip());
        if (!parts.matches()) {
            return Optional.empty();
        }
        String signs = CURRENCY.matcher(parts.group(1) + parts.group(3))
                .replaceFirst("")
                .replace(" ", "");
        return SIGNS.matcher(signs).matches() ? of(parts.group(2).strip(), signs) : Optional.empty();
    }

    private static Optional<Numeral> of(String digits, String signs) {
        boolean negative = signs.startsWith("-") || signs.startsWith("(");
        Matcher number = PLAIN.matcher(digits);
        String group = "";
        if (!number.matches()) {
            if (!number.usePattern(GROUPED).matches()) {
                return Decimals.parse(digits) == Double.POSITIVE_INFINITY
                        ? Optional.of(new Numeral(negative, digits, "", "", "", false))
                        : Optional.empty();
            }
            group = part(number, "group");
        }
        String implied = group.equals(",") ? "." : group.equals(".") ? "," : "";
        return Optional.of(new Numeral(
                negative,
                part(number, "whole").replace(group, ""),
                implied.isEmpty() ? part(number, "mark") : implied,
                part(number, "fraction"),
                part(number, "exponent"),
                signs.contains("%")));
    }

    private static String part(Matcher number, String name) {
        return Objects.toString(number.group(name), "");
    }

    /** Whether the mark could as well separate thousands, as in 1,234 but not in 0,234 or 1234,567. */
    boolean isAmbiguous() {
        return fraction.length() == 3
                && exponent.isEmpty()
                && !whole.isEmpty()
                && whole.length() <= 3
                && !whole.startsWith("0");
    }

    /** The other reading of an ambiguous number: its mark separates thousands. */
    Numeral asThousands() {
        return new Numeral(negative, whole + fraction, "", "", exponent, percent);
    }

    /** A per cent sign moves the decimal point within the text, because a division by 100 would round twice. */
    double value() {
        String digits = whole + (fraction.isEmpty() ? "" : "." + fraction);
        if (percent) {
            digits = new StringBuilder("00" + whole + fraction)
                    .insert(whole.length(), '.')
                    .toString();
        }
        double size = Decimals.parse(digits + exponent);
        return negative ? -size : size;
    }
}
