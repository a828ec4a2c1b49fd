package org.centerpath.presolve.internal;

/** Tests for rounding error. A sum is judged only against its own terms, so no test depends on the model's units. */
public final class RoundOff {
    /** A sum below this share of its terms is rounding error. That allows for some hundreds of operations. */
    private static final double NOISE = 1e-13;

    /** The share of its terms below which no certificate could prove a violation. */
    private static final double UNPROVABLE = 1e-11;

    /** The largest number that a rule may create, well short of what a problem reads as an infinite limit. */
    private static final double LARGEST = 1e15;

    private RoundOff() {}

    /** Whether a sum is zero but for rounding. An infinite sum is not. */
    public static boolean vanishes(double sum, double terms) {
        return Math.abs(sum) <= NOISE * Math.abs(terms) && Double.isFinite(sum);
    }

    /** The sum, or 0 if it vanishes. */
    public static double cleaned(double sum, double terms) {
        return vanishes(sum, terms) ? 0 : sum;
    }

    /** Whether a slack is negative by enough to be evidence of infeasibility. */
    public static boolean isViolated(double slack, double terms) {
        return slack < -UNPROVABLE * terms;
    }

    /** Whether a number is too large to compute with. */
    public static boolean isHuge(double value) {
        return !(Math.abs(value) < LARGEST);
    }
}
