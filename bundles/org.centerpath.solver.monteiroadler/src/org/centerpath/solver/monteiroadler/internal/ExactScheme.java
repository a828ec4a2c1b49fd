package org.centerpath.solver.monteiroadler.internal;

import org.centerpath.core.Vectors;
import org.centerpath.solver.monteiroadler.UpdateScheme;

/** Takes the iterate itself as the approximation, so that the direction is Newton's. */
public final class ExactScheme implements UpdateScheme {
    @Override
    public void approximate(double[] x, double[] z, double[] xTilde, double[] zTilde) {
        Vectors.copy(x, xTilde);
        Vectors.copy(z, zTilde);
    }
}
