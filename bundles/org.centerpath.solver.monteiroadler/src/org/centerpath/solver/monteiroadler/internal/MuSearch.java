package org.centerpath.solver.monteiroadler.internal;

import java.util.Optional;
import org.centerpath.method.Recentring;

/** Steps 3 and 4 of Algorithm 3.1: chooses μ̂ and takes the full step towards it. */
record MuSearch(ApproximateNewtonSystem newton, MuRule rule, PathParameters parameters) {
    /** A bisection costs no solve. Twelve let μ fall by up to a factor of 4096 in one step. */
    private static final int BISECTIONS = 12;

    /** The next iterate, unless rounding errors have made progress impossible. */
    Optional<PathPoint> after(PathPoint last) {
        PrimalDualPoint w = last.w();
        double mu = last.mu() * parameters.reduction(w.x().length);
        PrimalDualPoint direction = newton.direction(w, mu);
        var step = new PathPoint(w.minus(1, direction), mu, 1);
        if (step.proximity() <= parameters.theta()) {
            return Optional.of(rule == MuRule.FIXED ? step : withLowestMu(w, step));
        }
        Optional<PathPoint> unproved = parameters.isBeyondProof() ? beyondProof(last, step) : Optional.empty();
        return unproved.or(() -> recentre(last, newton.direction(w, last.mu())));
    }

    /**
     * With constants that the theorem does not cover, the printed step may leave the neighbourhood. The fixed rule takes
     * it while it is interior. Otherwise the fall of μ is halved until the full step is within θ.
     */
    private Optional<PathPoint> beyondProof(PathPoint last, PathPoint printed) {
        if (rule == MuRule.FIXED && Double.isFinite(printed.proximity())) {
            return Optional.of(printed);
        }
        double fall = last.mu() - printed.mu();
        for (int k = 1; k <= BISECTIONS; k++) {
            double mu = last.mu() - Math.scalb(fall, -k);
            var trial = new PathPoint(last.w().minus(1, newton.direction(last.w(), mu)), mu, 1);
            if (trial.proximity() <= parameters.theta()) {
                return Optional.of(trial);
            }
        }
        return Optional.empty();
    }

    /** Bisects for the largest share t by which μ̂ can fall further while the full step meets the rule. */
    private PathPoint withLowestMu(PrimalDualPoint w, PathPoint shortest) {
        PrimalDualPoint tangent = newton.tangent(w, shortest.mu());
        PathPoint best = shortest;
        double low = 0;
        double high = 1;
        for (int k = 0; k < BISECTIONS; k++) {
            double t = (low + high) / 2;
            var trial = new PathPoint(shortest.w().minus(t, tangent), (1 - t) * shortest.mu(), 1);
            if (trial.proximity() <= parameters.theta()
                    && (rule == MuRule.PROXIMITY || w.relativeStepTo(trial.w()) <= PathParameters.STEP)) {
                best = trial;
                low = t;
            } else {
                high = t;
            }
        }
        return best;
    }

    /** A damped step that keeps μ, for when rounding or a coarse approximation defeats Theorem 4.1. */
    private static Optional<PathPoint> recentre(PathPoint last, PrimalDualPoint direction) {
        return Recentring.search(
                last.proximity(),
                alpha -> new PathPoint(last.w().minus(alpha, direction), last.mu(), alpha),
                step -> step.proximity());
    }
}
