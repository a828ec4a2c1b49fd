package org.centerpath.io.internal.mps;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** How MPS states a row with two limits: a type, G or L, a right-hand side and a width. */
record RangedRow(char type, double rhs, double width) {
    /** Finds a width that gives the other limit exactly. If none does, the limit nearer to 0 is the exact one. */
    static RangedRow of(double lower, double upper) {
        double exact = upper - lower;
        // A difference such as 0.3 − 0.1 comes with noise in its last digits, which rounding to 11 digits drops.
        double tidy = new BigDecimal(exact).round(new MathContext(11)).doubleValue();
        for (double width : new double[] {tidy, exact, Math.nextUp(exact), Math.nextDown(exact)}) {
            for (RangedRow each : List.of(new RangedRow('G', lower, width), new RangedRow('L', upper, width))) {
                if (each.gives(lower, upper)) {
                    return each;
                }
            }
        }
        return Math.abs(lower) <= Math.abs(upper) ? new RangedRow('G', lower, exact) : new RangedRow('L', upper, exact);
    }

    boolean gives(double lower, double upper) {
        return width > 0 && (type == 'G' ? rhs + width == upper : rhs - width == lower);
    }
}
