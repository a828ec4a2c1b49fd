package org.centerpath.core;

/** How far a point is from optimal, in relative terms. {@link Verifier} defines each measure. */
public record Accuracy(double primalResidual, double dualResidual, double gap) {
    /** The accuracy of something that is not a point at all. */
    public static final Accuracy NONE =
            new Accuracy(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** The largest of the three, and infinite if one is NaN. */
    public double worst() {
        double worst = Math.max(Math.max(primalResidual, dualResidual), gap);
        return Double.isNaN(worst) ? Double.POSITIVE_INFINITY : worst;
    }
}
