package org.centerpath.solver.darvay.internal;

import org.centerpath.solver.darvay.SearchDirection;

/** φ(t) = t, the classical primal-dual direction. */
public final class Identity implements SearchDirection {
    @Override
    public double value(double t) {
        return t;
    }

    @Override
    public double derivative(double t) {
        return 1;
    }
}
