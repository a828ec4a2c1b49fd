package org.centerpath.solver.darvay.internal;

import java.util.Optional;
import org.centerpath.method.Recentring;
import org.centerpath.solver.darvay.SearchDirection;

/** Chooses θ. All trials share one factorisation, and each costs a solve. */
record ThetaSearch(EmbeddedNewtonSystem newton, SearchDirection phi, EmbeddedPoint at, PathWeights weights) {
    /**
     * Each trial costs a solve, so the search ends when θ is within this factor of one that fails, or σ of the radius.
     */
    private static final double PRECISION = 1.15;

    /** θ = 1 would make the weights 0. */
    private static final double LARGEST_THETA = 0.99;

    /** The paper's step, with the default θ. */
    Optional<WeightedStep> shortStep() {
        return Optional.of(fullStep(weights.defaultTheta()))
                .filter(step -> step.staysNear())
                .or(() -> recentre());
    }

    /** The step with the largest θ that keeps σ ≤ ½, searched for from a guess. */
    Optional<WeightedStep> longStep(double guess) {
        double low = weights.defaultTheta();
        double high = LARGEST_THETA;
        double theta = Math.max(guess, PRECISION * low);
        Optional<WeightedStep> best = Optional.empty();
        while (high > PRECISION * low) {
            WeightedStep trial = fullStep(theta);
            if (trial.staysNear()) {
                best = Optional.of(trial);
                low = theta;
                high = PRECISION * trial.sigma() >= PathWeights.RADIUS ? theta : high;
            } else {
                high = theta;
            }
            // σ grows about as θ² (Lemma 4.2). Aim just inside the radius, and bisect if that leaves the bracket.
            double aim = theta * Math.sqrt(PathWeights.RADIUS / (Math.sqrt(PRECISION) * trial.sigma()));
            theta = low < aim && aim < high ? aim : Math.sqrt(low * high);
        }
        return best.or(() -> shortStep());
    }

    private WeightedStep fullStep(double theta) {
        PathWeights next = weights.shrunk(theta);
        return WeightedStep.of(theta, 1, next, at.plus(1, newton.direction(next.target(at, phi))));
    }

    /** A damped step towards the present weights, for when rounding or another φ defeats Lemma 4.4. */
    private Optional<WeightedStep> recentre() {
        EmbeddedPoint direction = newton.direction(weights.target(at, phi));
        return Recentring.search(
                weights.proximity(at),
                alpha -> WeightedStep.of(0, alpha, weights, at.plus(alpha, direction)),
                step -> step.sigma());
    }
}
