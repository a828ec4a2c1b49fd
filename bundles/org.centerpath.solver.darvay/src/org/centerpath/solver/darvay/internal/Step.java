package org.centerpath.solver.darvay.internal;

/**
 * One pass through the loop of Algorithm 3.1: w := (1 − θ)w and then (x, y, s) += α(Δx, Δy, Δs).
 *
 * @param alpha 1, unless the step only recovers the neighbourhood
 * @param sigma the proximity of the new iterate to the new weights
 */
record Step(double theta, double alpha, Weights weights, Iterate iterate, double sigma) {
    static Step of(double theta, double alpha, Weights weights, Iterate iterate) {
        return new Step(theta, alpha, weights, iterate, weights.proximity(iterate));
    }

    boolean staysNear() {
        return sigma <= Weights.RADIUS;
    }
}
