package org.centerpath.solver.barrier.internal;

/** How far to go along a direction, in the primal variables x and w and in the dual ones y and z. */
record Step(double primal, double dual) {
    static final Step NONE = new Step(Double.NaN, Double.NaN);

    double shorter() {
        return Math.min(primal, dual);
    }
}
