package org.centerpath.io.internal.mps;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** How MPS states a row with two limits: a type, G or L, a right-hand side and a width. */
record Range(char type, double rhs, double width) {
    /** Finds a width that gives the other limit exactly. If none does, the limit nearer to 0 is the exact one. */
    static Range of(double lower, double upper) {

        double exact = upper - lower;
        // A difference such as 0.3 − 0.1 comes with noise in its last digits, which the short form drops.
        double tidy = new BigDecimal(exact).round(new MathContext(11)).doubleValue();

        for (double width : new double[] {tidy, exact, Math.nextUp(exact), Math.nextDown(exact)}) {
            for (Range each : List.of(new Range('G', lower, width), new Range('L', upper, width))) {
                if (each.gives(lower, upper)) {
                    return each;
                }
            }
        }
        return Math.abs(lower) <= Math.abs(upper) ? new Range('G', lower, exact) : new Range('L', upper, exact);
    }

    boolean gives(double lower, double upper) {
        return width > 0 && (type == 'G' ? rhs + width == upper : rhs - width == lower);
    }
}
