package org.centerpath.solver.darvay.internal;

import java.util.Optional;
import org.centerpath.core.Vectors;
import org.centerpath.method.Recentring;

/** Chooses θ. All trials share one factorisation, and each costs a solve. */
record ThetaSearch(Formulation.Linearisation newton, PathEquation equation, PrimalDualTriple at, PathWeights weights) {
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

    /**
     * The step with the user's θ, however far from the path it ends. If it leaves the interior or the domain of φ, θ is
     * halved until the step stays near the path.
     */
    Optional<WeightedStep> givenStep(double theta) {
        WeightedStep step = fullStep(theta);
        if (Double.isFinite(step.sigma() + Vectors.normInf(equation.target(step.weights(), step.iterate())))) {
            return Optional.of(step);
        }
        for (double shorter = theta / 2; shorter > weights.defaultTheta(); shorter /= 2) {
            step = fullStep(shorter);
            if (step.staysNear()) {
                return Optional.of(step);
            }
        }
        return shortStep();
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
        return WeightedStep.of(theta, 1, next, at.plus(1, newton.direction(equation.target(next, at))));
    }

    /** A damped step towards the present weights, for when rounding or another φ defeats Lemma 4.4. */
    private Optional<WeightedStep> recentre() {
        PrimalDualTriple direction = newton.direction(equation.target(weights, at));
        return Recentring.search(
                weights.proximity(at),
                alpha -> WeightedStep.of(0, alpha, weights, at.plus(alpha, direction)),
                step -> step.sigma());
    }
}
