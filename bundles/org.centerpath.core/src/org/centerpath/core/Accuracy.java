package org.centerpath.core;

/** How far a point is from optimal, in relative terms. {@link Verifier} defines each measure. */
public record Accuracy(double primalResidual, double dualResidual, double gap) {
    /** The accuracy of something that is not a point at all. */
    public static final Accuracy NONE =
            new Accuracy(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Interior points reach this share of the tolerance in about one more iteration, and seldom much less. */
    private static final double SAFE_SHARE = 1e-3;

    /** No point in doubles can be asked for less, whatever the tolerance. */
    private static final double LEAST_SAFE = 1e-13;

    /**
     * The residual that a solver should aim for. A larger one, though within the tolerance, may be all that shows of an
     * infeasible model, of a ray, or of a far better optimum.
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
