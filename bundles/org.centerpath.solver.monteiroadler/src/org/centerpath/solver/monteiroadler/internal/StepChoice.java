package org.centerpath.solver.monteiroadler.internal;

import java.util.Optional;
import org.centerpath.method.Recentring;

/** Steps 3 and 4 of Algorithm 3.1: chooses μ̂ and takes the full step towards it. */
record StepChoice(NewtonSystem newton, MuRule rule, double theta) {
    private static final int BISECTIONS = 12;

    /** The next iterate, unless rounding errors have made progress impossible. */
    Optional<Step> after(Step last) {
        Iterate w = last.w();
        double mu = last.mu() * Theory.reduction(w.x().length);
        Iterate direction = newton.direction(w, mu);
        var step = new Step(w.minus(1, direction), mu, 1);
        if (step.proximity() > theta) {
            return recentre(last, newton.direction(w, last.mu()));
        }
        return Optional.of(rule == MuRule.FIXED ? step : lengthened(w, step));
    }

    /** Bisects for the largest further share t of μ̂ that can go. */
    private Step lengthened(Iterate w, Step shortest) {
        Iterate tangent = newton.tangent(w, shortest.mu());
        Step best = shortest;
        double low = 0;
        double high = 1;
        for (int k = 0; k < BISECTIONS; k++) {
            double t = (low + high) / 2;
            var trial = new Step(shortest.w().minus(t, tangent), (1 - t) * shortest.mu(), 1);
            if (trial.proximity() <= theta
                    && (rule == MuRule.PROXIMITY || w.relativeStepTo(trial.w()) <= Theory.STEP)) {
                best = trial;
                low = t;
            } else {
                high = t;
            }
        }
        return best;
    }

    /** A damped step that keeps μ, for when rounding or a coarse approximation defeats Theorem 4.1. */
    private static Optional<Step> recentre(Step last, Iterate direction) {
        return Recentring.search(
                last.proximity(),
                alpha -> new Step(last.w().minus(alpha, direction), last.mu(), alpha),
                step -> step.proximity());
    }
}
