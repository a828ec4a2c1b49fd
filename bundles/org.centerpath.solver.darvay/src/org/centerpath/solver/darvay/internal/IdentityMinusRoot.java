package org.centerpath.solver.darvay.internal;

import org.centerpath.solver.darvay.SearchDirection;

/** φ(t) = t − √t, which rises only for t > ¼. */
public final class IdentityMinusRoot implements SearchDirection {
    @Override
    public double value(double t) {
        return t - Math.sqrt(t);
    }

    @Override
    public double derivative(double t) {
        return t > 0.25 ? 1 - 0.5 / Math.sqrt(t) : Double.NaN;
    }
}
