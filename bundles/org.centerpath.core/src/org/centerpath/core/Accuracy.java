package org.centerpath.core;

/** How far a point is from optimal, in relative terms. {@link Verifier} defines each measure. */
public record Accuracy(double primalResidual, double dualResidual, double gap) {
    /** The accuracy of something that is not a point at all. */
    public static final Accuracy NONE =
            new Accuracy(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** An interior-point method reaches this share of the tolerance in about one more iteration, but seldom much less. */
    private static final double SAFE_SHARE = 1e-3;

    /** Rounding to doubles can leave a residual near this one, so no smaller residual is asked for. */
    private static final double LEAST_SAFE = 1e-13;

    /**
     * The residual that a solver should aim for. A larger residual, though within the tolerance, may be the only sign of
     * an infeasible model, of a ray, or of a far better optimum.
     */
    public static double safeResidual(double tolerance) {
        return Math.max(LEAST_SAFE, SAFE_SHARE * tolerance);
    }

    /** The larger of the two residuals. */
    public double residual() {
        return Math.max(primalResidual, dualResidual);
    }

    /** The largest of the three, and infinite if one is NaN. */
    public double worst() {
        double worst = Math.max(residual(), gap);
        return Double.isNaN(worst) ? Double.POSITIVE_INFINITY : worst;
    }
}
