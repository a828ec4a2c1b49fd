package org.centerpath.linalg.internal.dense;

import org.centerpath.linalg.PivotRule;

/** The diagonal D of a factor. Threads may set different pivots at once. */
public final class PivotDiagonal {
    final double[] values;
    final double[] inverses;
    private final boolean[] negative;
    private PivotRule rule = PivotRule.DEFAULT;

    /** Adopts the expected signs, in the order of elimination. */
    public PivotDiagonal(boolean[] negative) {
        this.negative = negative;
        values = new double[negative.length];
        inverses = new double[negative.length];
    }

    public void setRule(PivotRule next) {
        rule = next;
    }

    /** The diagonal of D⁻¹. */
    public double[] inverses() {
        return inverses;
    }

    /** Sets a pivot from a sum of terms of this total magnitude, and tells whether it had to be repaired. */
    boolean set(int index, double sum, double magnitude) {
        double sign = negative[index] ? -1 : 1;
        boolean sound = sign * sum > Math.max(rule.threshold() * magnitude, Double.MIN_NORMAL);
        double pivot = sound ? sum : sign * replacement(magnitude);
        values[index] = pivot;
        inverses[index] = 1 / pivot;
        return !sound;
    }

    /** The size of a repaired pivot, limited so that both the pivot and its inverse are finite. */
    private double replacement(double magnitude) {
        double size = rule.replacement() * (magnitude > 0 ? magnitude : 1);
        return Math.min(Math.max(size, Double.MIN_NORMAL), Double.MAX_VALUE);
    }
}
