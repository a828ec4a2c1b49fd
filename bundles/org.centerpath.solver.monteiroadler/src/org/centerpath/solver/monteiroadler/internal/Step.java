package org.centerpath.solver.monteiroadler.internal;

/**
 * An iterate with the μ that it is near.
 *
 * @param alpha the length of the step that led here: 1, unless that only recovered the neighbourhood
 */
record Step(Iterate w, double mu, double alpha) {
    double proximity() {
        return w.proximity(mu);
    }
}
