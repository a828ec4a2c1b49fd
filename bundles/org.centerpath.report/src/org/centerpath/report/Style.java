package org.centerpath.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** How a column's cells are shown to people. Exports keep every digit. */
public enum Style {
    /** Names and words. */
    TEXT(0),
    /** Whole numbers. */
    COUNT(5),
    /** Ten significant digits, with no exponent where that reads better. */
    VALUE(16),
    /** Hides an interior point's noise: 7 significant digits, up to 12 for the whole part, and 2 below 1e-6. */
    ROUNDED(12),
    /** Nine significant digits with an exponent, so that digits line up from row to row. */
    OBJECTIVE(15),
    /** Three significant digits, for residuals and other orders of magnitude. */
    MAGNITUDE(9),
    /** Three decimals, for step lengths and seconds. */
    FRACTION(7);

    private static final MathContext TEN_DIGITS = new MathContext(10);
    private static final MathContext TWO_DIGITS = new MathContext(2);
    private static final double TINY = 1e-6;

    private final int width;

    Style(int width) {
        this.width = width;
    }

    /** The characters that a typical cell takes. */
    public int width() {
        return width;
    }

    public String format(Cell cell) {
        return cell instanceof Cell.Numeric number ? format(number.value()) : ((Cell.Text) cell).value();
    }

    public String format(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : value > 0 ? "inf" : "-inf";
        }
        return switch (this) {
            case COUNT -> Long.toString(Math.round(value));
            case OBJECTIVE -> String.format(Locale.ROOT, "%.8e", value + 0.0);
            case MAGNITUDE -> String.format(Locale.ROOT, "%.2e", value + 0.0);
            case FRACTION -> String.format(Locale.ROOT, Math.abs(value) < 1000 ? "%.3f" : "%.0e", value + 0.0);
            case ROUNDED -> readable(value, Math.abs(value) < TINY ? TWO_DIGITS : digitsToShow(value));
            case TEXT, VALUE -> readable(value, TEN_DIGITS);
        };
    }

    private static MathContext digitsToShow(double value) {
        return new MathContext((int) Math.max(7, Math.min(12, Math.log10(Math.abs(value)) + 1)));
    }

    private static String readable(double value, MathContext digits) {
        BigDecimal rounded = new BigDecimal(value, digits).stripTrailingZeros();
        double size = Math.abs(value);
        if (size == 0 || size >= 1e-4 && size < 1e12) {
            return rounded.toPlainString();
        }
        return String.format(Locale.ROOT, "%." + (rounded.precision() - 1) + "e", value);
    }
}
