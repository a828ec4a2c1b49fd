package org.centerpath.solver.barrier.internal;

import java.util.Arrays;
import org.centerpath.core.Vectors;

/**
 * The homogeneous self-dual embedding (Xu, Hung and Ye, 1996; for a QP, Andersen and Ye, 1999), which the iteration can
 * enter from any iterate. It multiplies b, c and the bounds by a new variable τ ≥ 0, and asks that κ ≥ 0, with τκ = 0,
 * be the excess G of the dual objective over the primal. The iterate can so grow to the size of a far solution, or
 * without end along a certificate.
 *
 * <p>The iterate is divided by τ after each step, so that τ is always 1. A direction Δv with its Δτ then moves the
 * iterate v along Δv − Δτ·v. That difference is the sum of two solutions of the ordinary {@link NewtonSystem}: the one
 * for the target t and the share η of the residuals, and Δτ times the one for the target −2wz and all of the residuals.
 */
final class Embedding implements Formulation {
    /** The residuals fall by 1 − σ at most, so the σ near 1 that follows a short affine step would mean no progress. */
    private static final double MOST_CENTRING = 0.1;

    /** The part of the way to the boundary that a step goes, as is customary since Mehrotra (1992). */
    private static final double STEP_SHARE = 0.99;

    /** A short step shows that the iterate is off centre, so such a step stops further from the boundary. */
    private static final double SHORT_STEP = 0.5;

    private static final double SHORT_STEP_SHARE = 0.7;

    private final BarrierProblem data;
    private final Iterate at;
    private final Residuals residuals;
    private final NewtonSystem newton;

    /** How the iterate moves for each unit of Δτ. */
    private final Direction perTau;

    private double kappa;

    /** The part of −G that the residuals make: −G = wᵀz + xᵀr_columns − yᵀr_rows + zᵀr_bounds. */
    private double residualValue;

    private double excess;

    /** The coefficient of Δτ in the equation for κ − G, once all else is eliminated. */
    private double tauPivot;

    Embedding(BarrierProblem data, Iterate at, Residuals residuals, NewtonSystem newton) {
        this.data = data;
        this.at = at;
        this.residuals = residuals;
        this.newton = newton;
        perTau = new Direction(data);
        kappa = residuals.mu;
    }

    @Override
    public StepTarget predictor() {
        Arrays.setAll(perTau.target, k -> -2 * at.w[k] * at.z[k]);
        newton.solve(perTau);
        newton.refine(perTau);
        residualValue = Vectors.dot(at.x, residuals.columns)
                - Vectors.dot(at.y, residuals.rows)
                + Vectors.dot(at.z, residuals.bounds);
        excess = -(Vectors.dot(at.w, at.z) + residualValue);
        tauPivot = kappa + Math.max(0, excess + excessChange(perTau));
        return new StepTarget(1, 1, 0, 0, -kappa);
    }

    @Override
    public double mostCentring() {
        return MOST_CENTRING;
    }

    /** All residuals fall in step with μ. That alone keeps the slacks bounded, so they need no damping. */
    @Override
    public StepTarget corrector(double centre, Direction affine, double weight) {
        double share = 1 - centre / residuals.mu;
        return new StepTarget(share, share, centre, 0, centre - kappa - weight * affine.tau * affine.kappa);
    }

    /** Δτ and Δκ follow from the target for κΔτ + Δκ, and from removing the share η of κ − G. */
    @Override
    public void complete(Direction d) {
        d.tau = (d.aim.kappaTarget() + d.aim.primalShare() * (kappa - excess) - excessChange(d)) / tauPivot;
        d.kappa = d.aim.kappaTarget() - kappa * d.tau;
        for (int k = 0; k < data.terms; k++) {
            d.w[k] += d.tau * (perTau.w[k] + at.w[k]);
            d.z[k] += d.tau * (perTau.z[k] + at.z[k]);
        }
        // The embedding ties the primal to the dual, so both take the same step, which τ and κ limit too.
        d.findLimits(at);
        double ownLimit = 1 / Math.max(0, Math.max(-d.tau, -d.kappa / kappa));
        d.primalLimit = Math.min(ownLimit, Math.min(d.primalLimit, d.dualLimit));
        d.dualLimit = d.primalLimit;
    }

    /** A corrector counts whole, since its best weight would depend on τ and κ too. */
    @Override
    public void weigh(Direction base, Direction corrected) {}

    @Override
    public Step move(Direction d) {
        double step = Math.min(1, (d.primalLimit < SHORT_STEP ? SHORT_STEP_SHARE : STEP_SHARE) * d.primalLimit);
        double tau = 1 + step * d.tau;
        for (int j = 0; j < data.n; j++) {
            at.x[j] += step / tau * (d.xy[j] + d.tau * perTau.xy[j]);
        }
        for (int i = 0; i < data.m; i++) {
            at.y[i] += step / tau * (d.xy[data.n + i] + d.tau * perTau.xy[data.n + i]);
        }
        for (int k = 0; k < data.terms; k++) {
            at.w[k] = (at.w[k] + step * d.w[k]) / tau;
            at.z[k] = (at.z[k] + step * d.z[k]) / tau;
        }
        kappa = (kappa + step * d.kappa) / tau;
        return new Step(step, step);
    }

    /** The derivative of G along a solution of the ordinary system. */
    private double excessChange(Direction d) {
        double change = d.aim.primalShare() * residualValue;
        for (int j = 0; j < data.n; j++) {
            change -= d.xy[j] * residuals.columns[j];
        }
        for (int i = 0; i < data.m; i++) {
            change += d.xy[data.n + i] * residuals.rows[i];
        }
        for (int k = 0; k < data.terms; k++) {
            change -= d.target[k] + d.z[k] * residuals.bounds[k];
        }
        return change;
    }
}
