package org.centerpath.solver.barrier.internal;

/** The search direction: Mehrotra's predictor and corrector (1992), then Gondzio's centrality correctors (1996). */
final class PredictorCorrector {
    /** A centrality corrector aims at steps this much longer. */
    private static final double AMBITION = 0.3;

    /** It is kept if it gains this share of that. */
    private static final double ACCEPTANCE = 0.03;

    /** Products within this factor of σμ, either way, are central enough. */
    private static final double SPREAD = 10;

    private static final double GOOD = 0.9;
    private static final double WEIGHTED = 0.1;

    private final Iterate at;
    private final NewtonSystem newton;
    private final int correctors;
    private Direction best;
    private Direction trial;

    /** Whether the last factorisation was too inexact to use unrefined, as the next one then is too. */
    private boolean inexact;

    PredictorCorrector(Data data, Iterate at, NewtonSystem newton, int correctors) {
        this.at = at;
        this.newton = newton;
        this.correctors = correctors;
        best = new Direction(data);
        trial = new Direction(data);
    }

    /** The direction from the iterate, which has been factorised. It is overwritten by the next call. */
    Direction direction(double mu) {
        predict();
        if (at.w.length > 0) {
            // σ = (μ_affine/μ)³
            double centre = mu * Math.pow(Math.min(1, trial.muAfter(at, trial.longest()) / mu), 3);
            correct(centre);
            for (int k = 0; k < correctors && best.longest().shorter() < GOOD && recentre(centre); k++) {
                swap();
            }
            inexact |= newton.refine(best);
            return best;
        }
        newton.refine(trial);
        return trial;
    }

    /** The affine direction aims at wz = 0. */
    private void predict() {
        for (int k = 0; k < at.w.length; k++) {
            trial.target[k] = -at.w[k] * at.z[k];
        }
        newton.solve(trial, false);
        inexact = inexact && newton.refine(trial);
    }

    /** Aims at wz = σμ, allowing for the second-order term ΔwΔz of the affine direction. */
    private void correct(double centre) {
        Step affine = trial.longest();
        double weight = affine.shorter() < WEIGHTED ? Math.sqrt(affine.primal() * affine.dual()) / 1 : 1;
        for (int k = 0; k < at.w.length; k++) {
            best.target[k] = centre + trial.target[k] - weight * trial.w[k] * trial.z[k];
        }
        newton.solve(best, inexact);
    }

    /** Pulls in the products that would be outliers after a longer step, and tells whether the step then grows. */
    private boolean recentre(double centre) {
        Step now = best.longest();
        var wanted = new Step(Math.min(1, now.primal() + AMBITION), Math.min(1, now.dual() + AMBITION));
        double low = centre / SPREAD;
        double high = centre * SPREAD;
        for (int k = 0; k < at.w.length; k++) {
            double product = best.productAfter(k, at, wanted);
            double pull = product < low ? low - product : product > high ? Math.max(high - product, -high) : 0;
            trial.target[k] = best.target[k] + pull;
        }
        newton.solve(trial, inexact);
        Step then = trial.longest();
        return then.primal() + then.dual() >= now.primal() + now.dual() + ACCEPTANCE * AMBITION
                && then.shorter() >= 0.9 * now.shorter();
    }

    private void swap() {
        Direction former = best;
        best = trial;
        trial = former;
    }
}
