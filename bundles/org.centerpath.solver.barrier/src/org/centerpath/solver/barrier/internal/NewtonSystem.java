package org.centerpath.solver.barrier.internal;

import java.util.Arrays;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.kkt.KktSystem;

/**
 * Newton's equations for shares η and θ of the residuals r, and a target t for the change in wz:
 *
 * <pre>
 *   AΔx = ηr_rows     Δw = sΔx + ηr_bounds      −(Q + P)Δx + AᵀΔy + Σ sΔz = θr_columns + p      zΔw + wΔz = t
 * </pre>
 *
 * The diagonal P and the gradient p are the {@link Damping}. Eliminating Δw and Δz leaves a {@link KktSystem} with
 * D = P + Σ z/w.
 */
final class NewtonSystem {
    /** Stands in for μ in a problem with no bounds. */
    private static final double NO_BARRIER_MU = 1e-6;

    // A solve may err by a share of the residual that it removes, or of the gap, or by what rounding forces.
    private static final double RESIDUAL_SHARE = 1e-2;
    private static final double GAP_SHARE = 1e-3;
    private static final double ROUNDING = 1e-16;

    /** Large terms in some equations excuse no more than this error, since it may fall on others. */
    private static final double MOST_ROUNDING = 1e-13;

    /** The right-hand side of the dual equations holds z, so this share of z cannot be resolved in any precision. */
    private static final double UNRESOLVED = 1e-15;

    /** An error of more than this many tolerances calls for a new factorisation. */
    private static final double ACCEPTABLE = 10;

    // A step this long should leave less than this share of the dual residual.
    private static final double NEARLY_FULL_STEP = 0.9;
    private static final double STAGNANT_SHARE = 0.5;

    // Inexact directions in a row before the precision is raised: more where a factorisation is dearer.
    private static final int LEAST_PATIENCE = 2;
    private static final int MOST_PATIENCE = 8;

    private final BarrierProblem data;
    private final Iterate at;
    private final Residuals residuals;
    private final KktSystem kkt;
    private final double[] diagonal;
    private final Damping damping;

    /** Whether the proximal term added to each element of the diagonal. */
    private final boolean[] isDamped;

    private final double bNorm;
    private final double cNorm;
    private double lastDualNorm = Double.POSITIVE_INFINITY;
    private int inexactDirections;
    private double dualTolerance;
    private double primalTolerance;

    /** Takes the iterate at its starting point. */
    NewtonSystem(BarrierProblem data, Iterate at, Residuals residuals, KktSystem kkt) {
        this.data = data;
        this.at = at;
        this.residuals = residuals;
        this.kkt = kkt;
        diagonal = new double[data.n];
        damping = new Damping(data, at);
        isDamped = new boolean[data.n];
        bNorm = Vectors.norm(data.b);
        cNorm = Vectors.norm(data.c);
    }

    /**
     * Takes note of the step that led to the iterate. A long step removes all of the dual residual except what the
     * proximal term leaves. So if the residual stays and outweighs the gap, the proximal term is too strong.
     */
    void observe(Step step) {
        boolean stays = step.dual() > NEARLY_FULL_STEP && residuals.dualNorm > STAGNANT_SHARE * lastDualNorm;
        if (stays && dampedResidual() * Vectors.norm(at.x) > GAP_SHARE * residuals.mu * data.terms) {
            damping.relax();
        }
        lastDualNorm = residuals.dualNorm;
    }

    /** The norm of the dual residual where the proximal term acts. The linear term leaves one elsewhere. */
    private double dampedResidual() {
        double sum = 0;
        for (int j = 0; j < data.n; j++) {
            sum += isDamped[j] ? residuals.columns[j] * residuals.columns[j] : 0;
        }
        return Math.sqrt(sum);
    }

    void factorize() {
        double mu = data.terms == 0 ? NO_BARRIER_MU : residuals.mu;
        data.byVariable.forEach((from, to) -> setDiagonal(mu, from, to));
        kkt.factorize(diagonal);
        double xNorm = data.byVariable.norm(at.x);
        double yNorm = data.byRow.norm(at.y);
        primalTolerance = tolerance(data.byRow.norm(residuals.rows), yNorm, xNorm + bNorm);
        dualTolerance = tolerance(data.byVariable.norm(residuals.columns), xNorm, yNorm + cNorm)
                + UNRESOLVED * data.byTerm.norm(at.z);
    }

    private void setDiagonal(double mu, int from, int to) {
        Arrays.fill(diagonal, from, to, 0);
        for (int k = data.firstTerm[from], end = data.firstTerm[to]; k < end; k++) {
            diagonal[data.variable[k]] += at.z[k] / at.w[k];
        }
        for (int j = from; j < to; j++) {
            double least = damping.leastCurvature(j, at.x[j], mu);
            isDamped[j] = least > diagonal[j];
            diagonal[j] = isDamped[j] ? least : diagonal[j];
        }
    }

    /**
     * The error that a block of equations may have. An error e is worth up to ‖prices‖·‖e‖ of the objective, which
     * should be little beside wᵀz.
     *
     * @param terms the size of the numbers in the equations
     */
    private double tolerance(double residual, double prices, double terms) {
        double affordable = Math.min(Math.min(1, residuals.gap), residuals.mu * data.terms / (1 + prices));
        return Math.max(RESIDUAL_SHARE * residual, GAP_SHARE * affordable)
                + Math.min(MOST_ROUNDING, ROUNDING * (1 + terms));
    }

    /** Fills a direction for its aim and target. */
    void solve(Direction direction) {
        double[] rhs = direction.rhs;
        data.byVariable.forEach((from, to) -> setDualRows(direction, from, to));
        double share = direction.aim.primalShare();
        for (int i = 0; i < data.m; i++) {
            rhs[data.n + i] = share * residuals.rows[i];
        }
        kkt.solve(rhs, direction.xy);

        complete(direction);
    }

    /** The right-hand side of some dual equations, once Δw and Δz are eliminated. */
    private void setDualRows(Direction direction, int from, int to) {
        double[] rhs = direction.rhs;
        double primalShare = direction.aim.primalShare();
        double dualShare = direction.aim.dualShare();
        double weight = direction.aim.damping();
        for (int j = from; j < to; j++) {
            rhs[j] = dualShare * residuals.columns[j];
        }
        for (int k = data.firstTerm[from], end = data.firstTerm[to]; k < end; k++) {
            double change = (direction.target[k] - at.z[k] * primalShare * residuals.bounds[k]) / at.w[k];
            rhs[data.variable[k]] -= data.sign[k] * (change - weight * damping.slope(k));
        }
    }

    /** Makes a direction accurate, and tells whether it needed that. */
    boolean refine(Direction direction) {
        boolean changed = kkt.refine(direction.rhs, direction.xy, dualTolerance, primalTolerance) > 0;
        if (changed) {
            complete(direction);
        }
        return changed;
    }

    /**
     * Renews the factorisation if it was too poor for the last refinement, and tells whether it did. Another
     * regularisation is tried first, then a limit on Θ, and then more precision.
     */
    boolean recover() {
        if (kkt.error() <= ACCEPTABLE) {
            inexactDirections = 0;
            return false;
        }
        int patience = (int) Math.min(MOST_PATIENCE, LEAST_PATIENCE + kkt.factorToSolveRatio());
        return kkt.strengthen()
                || kkt.weaken()
                || ++inexactDirections >= LEAST_PATIENCE && kkt.limitTheta()
                || inexactDirections >= patience && kkt.raisePrecision();
    }

    /** Recovers Δw and Δz from Δx. */
    private void complete(Direction direction) {
        double share = direction.aim.primalShare();
        data.byTerm.forEach((from, to) -> {
            // The second loop has no indirect index, so the compiler gives it vector instructions.
            for (int k = from; k < to; k++) {
                direction.w[k] = data.sign[k] * direction.xy[data.variable[k]] + share * residuals.bounds[k];
            }
            for (int k = from; k < to; k++) {
                direction.z[k] = (direction.target[k] - at.z[k] * direction.w[k]) / at.w[k];
            }
        });
    }
}
