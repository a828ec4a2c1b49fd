package org.centerpath.linalg.internal.dense;

import org.centerpath.linalg.PivotRule;

/** The diagonal D of a factor. Threads may set different pivots at once. */
public final class Pivots {
    final double[] values;
    final double[] inverses;
    private final boolean[] negative;
    private PivotRule rule = PivotRule.DEFAULT;

    /** Adopts the expected signs, in the order of elimination. */
    public Pivots(boolean[] negative) {
        this.negative = negative;
        values = new double[negative.length];
        inverses = new double[negative.length];
    }

    public void follow(PivotRule next) {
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

    /** Never so large or small that it or its inverse is infinite. */
    private double replacement(double magnitude) {
        double size = rule.replacement() * (magnitude > 0 ? magnitude : 1);
        return Math.min(Math.max(size, Double.MIN_NORMAL), Double.MAX_VALUE);
    }
}
