package org.centerpath.solver.monteiroadler.internal;

/**
 * An iterate, and the μ of the central point that it is near.
 *
 * @param alpha the length of the step that led here, which is 1 except for a recentring step
 */
record PathPoint(PrimalDualPoint w, double mu, double alpha) {
    double proximity() {
        return w.proximity(mu);
    }
}
