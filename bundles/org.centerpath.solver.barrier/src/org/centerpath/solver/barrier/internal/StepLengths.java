package org.centerpath.solver.barrier.internal;

import org.centerpath.core.Vectors;

/** Mehrotra's step rule: go so near the boundary that the blocking product is left a small share of the new μ. */
final class StepLengths {
    /** The blocking product's share of μ, as in Mehrotra (1992). */
    private static final double BLOCKING_SHARE = 0.01;

    /** The least and greatest part of the way to the boundary. */
    private static final double LEAST = 0.9;

    private static final double MOST = 0.99999999;

    /** Unequal steps must lower a QP's dual residual by this share of what equal ones would. */
    private static final double REQUIRED_FALL = 0.9;

    private final BarrierProblem data;
    private final Iterate at;
    private final Residuals residuals;

    StepLengths(BarrierProblem data, Iterate at, Residuals residuals) {
        this.data = data;
        this.at = at;
        this.residuals = residuals;
    }

    Step along(Direction d) {
        Step longest = d.longest();
        double product = BLOCKING_SHARE * d.muAfter(at, longest);
        double primal = 1;
        if (d.primalBlocker >= 0) {
            int k = d.primalBlocker;
            primal = damped(d.primalLimit, product / (at.w[k] * (at.z[k] + longest.dual() * d.z[k])));
        }
        double dual = 1;
        if (d.dualBlocker >= 0) {
            int k = d.dualBlocker;
            dual = damped(d.dualLimit, product / (at.z[k] * (at.w[k] + longest.primal() * d.w[k])));
        }
        var step = new Step(primal, dual);
        return data.q.nonzeros() == 0 || mayDiffer(d, step) ? step : new Step(step.shorter(), step.shorter());
    }

    /** The step that leaves this share of the blocking variable. */
    private static double damped(double limit, double remainder) {
        double part = remainder > 0 ? Math.max(LEAST, Math.min(MOST, 1 - remainder)) : LEAST;
        return Math.min(1, part * limit);
    }

    /** Unequal steps leave a QP the dual residual (1 − α_d)r + (α_p − α_d)QΔx, which must be near that of equal ones. */
    private boolean mayDiffer(Direction d, Step step) {
        double unequal = 0;
        for (int j = 0; j < data.n; j++) {
            double r = (1 - step.dual()) * residuals.columns[j] + (step.primal() - step.dual()) * data.q.dot(j, d.xy);
            unequal += r * r;
        }
        return Math.sqrt(unequal) <= (1 - REQUIRED_FALL * step.shorter()) * Vectors.norm(residuals.columns);
    }
}
