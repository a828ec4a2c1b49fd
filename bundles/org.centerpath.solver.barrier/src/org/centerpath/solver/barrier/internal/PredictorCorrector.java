package org.centerpath.solver.barrier.internal;

import org.centerpath.linalg.parallel.Partition;

/** The search direction: Mehrotra's predictor and corrector (1992), then Gondzio's centrality correctors (1996), weighted. */
final class PredictorCorrector {
    /** A centrality corrector aims to lengthen the steps by their own length plus the least gain, up to this gain. */
    private static final double MOST_TARGET_GAIN = 0.5;

    private static final double LEAST_TARGET_GAIN = 0.2;

    /** A corrector is kept if it lengthens the steps by this share of the gain that it aimed for. */
    private static final double ACCEPTANCE = 0.03;

    /** Products within this factor of σμ, either way, are central enough. */
    private static final double SPREAD = 5;

    /** Steps that fall short of 1 by less than this, over the number of correctors allowed, need none. */
    private static final double SHORTFALL = 0.5;

    /** A corrector must keep this share of the shorter of the two steps. */
    private static final double KEPT_SHARE = 0.9;

    /** Steps this short waste a factorisation, so they get POOR_STEP_FACTOR times as many correctors. */
    private static final double POOR_STEP = 0.3;

    private static final int POOR_STEP_FACTOR = 4;

    /** After affine steps shorter than this, their second-order term is too large to use in full. */
    private static final double SHORT_STEP = 0.1;

    /** The least σ. A smaller one would let μ outrun the accuracy of the linear solves. */
    private static final double LEAST_CENTRING = 1e-5;

    /** Once the gap is this share of the tolerance, μ falls slowly: going on would only worsen the conditioning. */
    private static final double AMPLE_GAP_SHARE = 1e-3;

    private static final double SLOW_CENTRING = 0.1;

    private final Partition byTerm;
    private final Iterate at;
    private final Residuals residuals;
    private final NewtonSystem newton;
    private final int correctors;
    private final double tolerance;
    private Direction best;
    private Direction trial;

    PredictorCorrector(
            BarrierProblem data,
            Iterate at,
            Residuals residuals,
            NewtonSystem newton,
            int correctors,
            double tolerance) {
        byTerm = data.byTerm;
        this.at = at;
        this.residuals = residuals;
        this.newton = newton;
        this.correctors = correctors;
        this.tolerance = tolerance;
        best = new Direction(data);
        trial = new Direction(data);
    }

    /** The direction from the iterate, which has been factorised. It is overwritten by the next call. */
    Direction direction(Formulation formulation) {
        do {
            predict(formulation);
            if (at.w.length == 0) {
                swap();
            } else {
                correct(formulation);
                for (int k = 0; k < correctorsFor(best.longest()) && recentre(formulation); k++) {
                    swap();
                }
            }
            // The earlier directions only shape the target, so this one alone must be accurate.
            if (newton.refine(best)) {

                formulation.complete(best);
            }
        } while (newton.recover());
        return best;
    }

    private int correctorsFor(Step step) {
        if (correctors * (1 - step.shorter()) <= SHORTFALL) {
            return 0;
        }
        return step.shorter() < POOR_STEP ? POOR_STEP_FACTOR * correctors : correctors;
    }

    /** σμ, with σ = (μ_affine/μ)³. */
    private double centre(double mostCentring) {
        double mu = residuals.mu;
        double sigma = Math.min(mostCentring, Math.pow(trial.muAfter(at, trial.longest()) / mu, 3));
        double ample = AMPLE_GAP_SHARE * tolerance * residuals.objectiveSize() / at.w.length;
        return Math.max(Math.max(sigma, LEAST_CENTRING) * mu, Math.min(SLOW_CENTRING * mu, ample));
    }

    /** The affine direction aims at wz = 0. */
    private void predict(Formulation formulation) {
        trial.aim = formulation.predictor();
        byTerm.forEach((from, to) -> {
            for (int k = from; k < to; k++) {
                trial.target[k] = -at.w[k] * at.z[k];
            }
        });
        newton.solve(trial);
        formulation.complete(trial);
    }

    /** Aims at wz = σμ, allowing for the second-order term ΔwΔz of the affine direction. */
    private void correct(Formulation formulation) {
        double centre = centre(formulation.mostCentring());
        Step affine = trial.longest();
        double weight = affine.shorter() < SHORT_STEP ? Math.sqrt(affine.primal() * affine.dual()) : 1;
        byTerm.forEach((from, to) -> {
            for (int k = from; k < to; k++) {
                best.target[k] = centre + trial.target[k] - weight * trial.w[k] * trial.z[k];
            }
        });
        best.aim = formulation.corrector(centre, trial, weight);
        newton.solve(best);
        formulation.complete(best);
    }

    /** Pulls in the products that would be outliers after a longer step, and tells whether the step then grows. */
    private boolean recentre(Formulation formulation) {
        trial.aim = best.aim;
        Step now = best.longest();
        double gain = Math.min(MOST_TARGET_GAIN, LEAST_TARGET_GAIN + now.shorter());
        var wanted = new Step(Math.min(1, now.primal() + gain), Math.min(1, now.dual() + gain));
        double low = best.aim.centre() / SPREAD;
        double high = best.aim.centre() * SPREAD;
        byTerm.forEach((from, to) -> {
            for (int k = from; k < to; k++) {
                double product = best.productAfter(k, at, wanted);
                double pull = product < low ? low - product : product > high ? Math.max(high - product, -high) : 0;
                trial.target[k] = best.target[k] + pull;
            }
        });
        newton.solve(trial);
        formulation.complete(trial);
        formulation.weigh(best, trial);
        Step then = trial.longest();
        return then.primal() + then.dual() >= now.primal() + now.dual() + ACCEPTANCE * gain
                && then.shorter() >= KEPT_SHARE * now.shorter();
    }

    private void swap() {
        Direction former = best;
        best = trial;
        trial = former;
    }
}
