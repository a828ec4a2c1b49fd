package org.centerpath.solver.monteiroadler.internal;

import org.centerpath.solver.monteiroadler.UpdateScheme;

/** Updating scheme 5.1: a pair is renewed only when one of its members has drifted by more than γ. */
public final class LazyScheme implements UpdateScheme {
    @Override
    public void approximate(double[] x, double[] z, double[] xTilde, double[] zTilde) {
        approximate(x, z, xTilde, zTilde, PathParameters.PUBLISHED.gamma());
    }

    @Override
    public void approximate(double[] x, double[] z, double[] xTilde, double[] zTilde, double gamma) {
        for (int i = 0; i < x.length; i++) {
            if (Math.abs(x[i] - xTilde[i]) > gamma * xTilde[i] || Math.abs(z[i] - zTilde[i]) > gamma * zTilde[i]) {
                xTilde[i] = x[i];
                zTilde[i] = z[i];
            }
        }
    }
}
