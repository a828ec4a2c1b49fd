package org.centerpath.solver.monteiroadler.internal;

import org.centerpath.core.Vectors;

/**
 * An iterate, and the μ of the central point that it is near.
 *
 * @param alpha the length of the step that led here, which is 1 except for a centring step
 */
record PathPoint(PrimalDualPoint w, double mu, double alpha) {
    /** A start with the μ to which it is nearest, or with the mean of XZe if that is not within θ either. */
    static PathPoint startAt(PrimalDualPoint w, double theta) {
        double[] products = Vectors.product(w.x(), w.z());
        var nearest = new PathPoint(w, Vectors.dot(products, products) / w.gap(), 0);
        return nearest.proximity() <= theta ? nearest : new PathPoint(w, w.gap() / products.length, 0);
    }

    double proximity() {
        return w.proximity(mu);
    }
}
