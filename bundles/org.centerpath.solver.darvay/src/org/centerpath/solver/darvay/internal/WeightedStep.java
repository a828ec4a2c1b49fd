package org.centerpath.solver.darvay.internal;

/**
 * One pass through the loop of Algorithm 3.1: w := (1 − θ)w and then (x, y, s) += α(Δx, Δy, Δs).
 *
 * @param alpha 1, unless the step only recovers the neighbourhood
 * @param sigma the proximity of the new iterate to the new weights
 */
record WeightedStep(double theta, double alpha, PathWeights weights, PrimalDualTriple iterate, double sigma) {
    static WeightedStep of(double theta, double alpha, PathWeights weights, PrimalDualTriple iterate) {
        return new WeightedStep(theta, alpha, weights, iterate, weights.proximity(iterate));
    }

    boolean staysNear() {
        return sigma <= PathWeights.RADIUS;
    }
}
