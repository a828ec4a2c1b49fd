package org.centerpath.analysis.sweep;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the numbers of one table as spreadsheets save them: with either decimal mark, grouped digits, a currency sign
 * or a per cent sign. A cell such as 1,234 is read by what the other cells show, and refused if they show nothing.
 */
final class Numerals {
    private static final Pattern INFINITY = Pattern.compile("(?i)[+-]?(inf|infinity|∞)");
    private static final Pattern POINT = notation("[, '’]", "\\.");
    private static final Pattern COMMA = notation("[. '’]", ",");

    private static final int LONGEST_QUOTE = 40;

    private final char separator;
    private boolean showsPoint;
    private boolean showsComma;

    Numerals(char separator, Stream<String> cells) {
        this.separator = separator;
        cells.map(cell -> bare(cell)).forEach(cell -> {
            boolean point = POINT.matcher(cell).matches();
            boolean comma = COMMA.matcher(cell).matches();
            showsPoint |= point && !comma;
            showsComma |= comma && !point;
        });
    }

    private static Pattern notation(String group, String mark) {
        String whole = "(\\d+|[1-9]\\d{0,2}(" + group + "\\d{3}){1,6})";
        return Pattern.compile("[+-]?(" + whole + "(" + mark + "\\d*)?|" + mark + "\\d+)([eE][+-]?\\d{1,3})?");
    }

    /**
     * The number in a cell.
     *
     * @throws IllegalArgumentException if there is none, or it could be either of two
     */
    double read(String cell) {
        String bare = bare(cell);
        if (INFINITY.matcher(bare).matches()) {
            return bare.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        boolean point = POINT.matcher(bare).matches();
        boolean comma = COMMA.matcher(bare).matches();
        if (!point && !comma) {
            throw new IllegalArgumentException(quoted(cell)
                    + " is not a number. Write one such as -2.75, or leave the cell empty to keep the model's value.");
        }
        boolean usesPoint = point && comma ? prefersPoint(bare) : point;
        String digits = bare.replaceAll(usesPoint ? "[, '’]" : "[. '’]", "").replace(',', '.');
        double value =
                new BigDecimal(digits).movePointLeft(cell.contains("%") ? 2 : 0).doubleValue();
        if (Double.isInfinite(value)) {
            throw new IllegalArgumentException(quoted(cell) + " is too large. Write inf for no limit.");
        }
        return value;
    }

    private boolean prefersPoint(String bare) {
        boolean hasPoint = bare.contains(".");
        if (showsPoint != showsComma || !hasPoint && !bare.contains(",")) {
            return showsPoint;
        }
        // With nothing else to go by, the mark that usually goes with the separator is a decimal mark.
        if (hasPoint == (separator != ';')) {
            return hasPoint;
        }
        throw new IllegalArgumentException("'" + bare + "' may mean " + bare.replaceAll("[.,]", "") + " or "
                + bare.replace(',', '.') + ". Write it without a thousands separator, or with a fourth decimal.");
    }

    private static String quoted(String cell) {
        return "'" + cell.substring(0, Math.min(cell.length(), LONGEST_QUOTE)) + "'";
    }

    private static String bare(String cell) {
        return cell.replaceAll("^'| ?\\p{Sc} ?| ?%(?=\\)?$)", "")
                .replaceAll("[−–]", "-")
                .replaceFirst("^\\((.*)\\)$", "-$1");
    }
}
