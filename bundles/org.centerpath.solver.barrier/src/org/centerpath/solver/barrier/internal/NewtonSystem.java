package org.centerpath.solver.barrier.internal;

import java.util.Arrays;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.kkt.KktSystem;

/**
 * Newton's equations for the residuals r, a share η of the primal ones, and a target t for the change in wz:
 *
 * <pre>
 *   AΔx = ηr_rows     Δw = σΔx + ηr_bounds      −(Q + P)Δx + AᵀΔy + Σ σΔz = r_columns      zΔw + wΔz = t
 * </pre>
 *
 * Eliminating Δw and Δz leaves a {@link KktSystem} with D = P + Σ z/w. The diagonal P is a proximal term, centred on
 * the iterate: it damps a step but does not move the solution.
 */
final class NewtonSystem {
    /** A free variable is damped like one that is this many times its own size from a bound. */
    private static final double FREE_REACH = 10;

    /** The same for a bounded one, where it matters only if the bounds are farther still. */
    private static final double BOUNDED_REACH = 1e4;

    /** Stands in for μ in a problem with no bounds. */
    private static final double NO_BARRIER_MU = 1e-6;

    // A solve may err by a share of the residual that it removes, or of the gap, or by what rounding forces.
    private static final double RESIDUAL_SHARE = 1e-2;
    private static final double GAP_SHARE = 1e-3;
    private static final double ROUNDING = 1e-13;

    /** An error of more than this many tolerances is worth a new factorisation. */
    private static final double ACCEPTABLE = 10;

    private final Data data;
    private final Iterate at;
    private final Residuals residuals;
    private final KktSystem kkt;
    private final double[] diagonal;
    private final double[] reaches;
    private double dualTolerance;
    private double primalTolerance;

    NewtonSystem(Data data, Iterate at, Residuals residuals, KktSystem kkt) {
        this.data = data;
        this.at = at;
        this.residuals = residuals;
        this.kkt = kkt;
        diagonal = new double[data.n];
        reaches = new double[data.n];
        Arrays.setAll(
                reaches, j -> data.problem.bounds().isFree(j) && data.q.count(j) == 0 ? FREE_REACH : BOUNDED_REACH);
    }

    void factorize() {
        double mu = data.terms == 0 ? NO_BARRIER_MU : residuals.mu;
        for (int j = 0; j < data.n; j++) {
            double reach = reaches[j] * (1 + Math.abs(at.x[j]));
            diagonal[j] = mu / (reach * reach);
        }
        for (int k = 0; k < data.terms; k++) {
            diagonal[data.variable[k]] += at.z[k] / at.w[k];
        }
        kkt.factorize(diagonal);
        primalTolerance = tolerance(residuals.rows, at.y);
        dualTolerance = tolerance(residuals.columns, at.x);
    }

    /** An error e in a block of equations is worth pricesᵀe of the objective, which should be little beside wᵀz. */
    private double tolerance(double[] residual, double[] prices) {
        double affordable =
                Math.min(Math.min(1, residuals.gap), residuals.mu * data.terms / (1 + Vectors.norm(prices)));
        return Math.max(RESIDUAL_SHARE * Vectors.norm(residual), GAP_SHARE * affordable) + ROUNDING;
    }

    /** Fills a direction for its target. */
    void solve(Direction direction, boolean refined) {
        double[] rhs = direction.rhs;
        Vectors.copy(residuals.columns, rhs);
        for (int i = 0; i < data.m; i++) {
            rhs[data.n + i] = direction.removal * residuals.rows[i];
        }
        for (int k = 0; k < data.terms; k++) {
            rhs[data.variable[k]] -=
                    data.sign[k] * (direction.target[k] - at.z[k] * direction.removal * residuals.bounds[k]) / at.w[k];
        }
        kkt.solve(rhs, direction.xy);
        if (refined) {
            kkt.refine(rhs, direction.xy, dualTolerance, primalTolerance);
        }
        complete(direction);
    }

    /** Makes a direction accurate, and tells whether it needed that. */
    boolean refine(Direction direction) {
        boolean changed = kkt.refine(direction.rhs, direction.xy, dualTolerance, primalTolerance) > 0;
        if (changed) {
            complete(direction);
        }
        return changed;
    }

    /** Renews the factorisation if it was too poor for the last refinement, and tells whether it did. */
    boolean recover() {
        return !(kkt.error() <= ACCEPTABLE) && kkt.strengthen();
    }

    /** Recovers Δw and Δz from Δx, and finds what blocks each. */
    private void complete(Direction direction) {
        double primalLimit = Double.POSITIVE_INFINITY;
        double dualLimit = Double.POSITIVE_INFINITY;
        direction.primalBlocker = -1;
        direction.dualBlocker = -1;
        for (int k = 0; k < data.terms; k++) {
            double dw = data.sign[k] * direction.xy[data.variable[k]] + direction.removal * residuals.bounds[k];
            double dz = (direction.target[k] - at.z[k] * dw) / at.w[k];
            direction.w[k] = dw;
            direction.z[k] = dz;
            if (at.w[k] + primalLimit * dw < 0) {
                primalLimit = -at.w[k] / dw;
                direction.primalBlocker = k;
            }
            if (at.z[k] + dualLimit * dz < 0) {
                dualLimit = -at.z[k] / dz;
                direction.dualBlocker = k;
            }
        }
        direction.primalLimit = primalLimit;
        direction.dualLimit = dualLimit;
    }
}
