package org.centerpath.linalg.internal.factor;

import org.centerpath.linalg.Workers;
import org.eclipse.jdt.annotation.Nullable;

/** Solves with a factor: x = PᵀL⁻ᵀD⁻¹L⁻¹Pb. */
public final class Substitution {
    private final Panels panels;
    private final Sweeps sweeps;
    private final double[] x;
    private final @Nullable ParallelSweeps parallel;

    public Substitution(Factor factor, Workers workers) {
        panels = factor.panels;
        sweeps = new Sweeps(factor);
        x = new double[panels.order.length];
        parallel = ParallelSweeps.ifWorthwhile(panels, sweeps, x, workers);
    }

    public void solve(double[] rhs) {
        int[] order = panels.order;
        for (int j = 0; j < x.length; j++) {
            x[j] = rhs[order[j]];
        }
        if (parallel != null) {
            parallel.solve();
        } else {
            sweeps.forward(0, panels.count, x);
            sweeps.backward(0, panels.count, x);
        }
        for (int j = 0; j < x.length; j++) {
            rhs[order[j]] = x[j];
        }
    }
}
