package org.centerpath.method;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as the solvers' findings and warnings show them. */
public final class Digits {
    private static final int BRIEF = 4;

    private Digits() {}

    /** A number to four significant digits, such as 0.08165 or 1e-12. */
    public static String brief(double value) {
        return of(value, BRIEF);
    }

    /** A number to so many significant digits, without trailing zeros. */
    public static String of(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        return rounded.scale() < 0 && Math.abs(value) < 1e7
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "E").replace('E', 'e');
    }

    /** A whole number of any size, with its thousands marked. */
    public static String count(double value) {
        return String.format(Locale.ROOT, "%,.0f", value);
    }
}
