package org.centerpath.solver.darvay.internal;

import org.centerpath.solver.darvay.SearchDirection;

/** φ(t) = √t, the direction of (16) that the paper analyses. */
public final class SquareRoot implements SearchDirection {
    @Override
    public double value(double t) {
        return Math.sqrt(t);
    }

    @Override
    public double derivative(double t) {
        return 0.5 / Math.sqrt(t);
    }
}
