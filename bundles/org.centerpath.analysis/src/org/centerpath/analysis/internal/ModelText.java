package org.centerpath.analysis.internal;

import java.util.List;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.text.Plurals;
import org.centerpath.report.Style;

/** Pieces of a model, written for people. */
public final class ModelText {
    private static final int MOST_TERMS = 6;
    private static final int MOST_NAMES = 8;

    private ModelText() {}

    public static String number(double value) {
        return Style.VALUE.format(value);
    }

    /** The first few names, and how many more there are. */
    public static String list(List<String> names) {
        return Plurals.list(names, MOST_NAMES);
    }

    /** Such as {@code 2 x - y}, from a column of coefficients. A long sum is cut short. */
    public static String sum(SparseMatrix terms, int column, List<String> names) {
        var text = new StringBuilder();
        int shown = Math.min(terms.count(column), MOST_TERMS);
        for (int k = terms.begin(column); k < terms.begin(column) + shown; k++) {
            double size = Math.abs(terms.value(k));
            boolean negative = terms.value(k) < 0;
            text.append(text.isEmpty() ? negative ? "-" : "" : negative ? " - " : " + ")
                    .append(size == 1 ? "" : number(size) + " ")
                    .append(names.get(terms.row(k)));
        }
        if (shown < terms.count(column)) {
            text.append(" + (").append(terms.count(column) - shown).append(" more)");
        }
        return shown == 0 ? "0" : text.toString();
    }

    /** An expression with its limits, such as {@code x + y >= 2}. */
    public static String relation(double lower, String expression, double upper) {
        if (lower == upper) {
            return expression + " = " + number(lower);
        }
        if (Double.isInfinite(upper)) {
            return expression + " >= " + number(lower);
        }
        return (Double.isInfinite(lower) ? "" : number(lower) + " <= ") + expression + " <= " + number(upper);
    }
}
