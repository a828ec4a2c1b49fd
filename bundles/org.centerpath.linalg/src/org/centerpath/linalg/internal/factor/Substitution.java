package org.centerpath.linalg.internal.factor;

import org.centerpath.linalg.Workers;
import org.eclipse.jdt.annotation.Nullable;

/** Solves with a factor: x = PᵀL⁻ᵀD⁻¹L⁻¹Pb. */
public final class Substitution {
    private final Panels panels;
    private final TriangularSolves solves;
    private final double[] x;
    private final @Nullable ParallelSolves parallel;

    public Substitution(Factor factor, Workers workers) {
        panels = factor.panels;
        solves = new TriangularSolves(factor);
        x = new double[panels.order.length];
        parallel = ParallelSolves.ifWorthwhile(panels, solves, x, workers);
    }

    public void solve(double[] rhs) {
        int[] order = panels.order;
        for (int j = 0; j < x.length; j++) {
            x[j] = rhs[order[j]];
        }
        if (parallel != null) {
            parallel.solve();
        } else {
            solves.forward(0, panels.count, x);
            solves.backward(0, panels.count, x);
        }
        for (int j = 0; j < x.length; j++) {
            rhs[order[j]] = x[j];
        }
    }
}
