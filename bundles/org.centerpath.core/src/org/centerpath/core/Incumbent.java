package org.centerpath.core;

import java.util.Optional;

/** The best point that a solver has met so far, as measured on the user's own model. */
public final class Incumbent {
    private final SolveContext context;
    private Optional<Point> best = Optional.empty();
    private double error = Double.POSITIVE_INFINITY;

    public Incumbent(SolveContext context) {
        this.context = context;
    }

    /** Measures a point and keeps it, uncopied, if it is the best so far. */
    public Accuracy offer(Point point) {
        Accuracy accuracy = context.measure(point);
        if (accuracy.worst() < error) {
            error = accuracy.worst();
            best = Optional.of(point);
        }
        return accuracy;
    }

    /** The worst measure of the best point. */
    public double error() {
        return error;
    }

    public boolean isOptimal() {
        return error <= context.tolerance();
    }

    /** The claim that the best point is optimal. */
    public Outcome optimum() {
        return new Outcome.Optimal(best.orElseThrow());
    }

    /** Optimal if the best point is within tolerance, and otherwise the given ending with that point. */
    public Outcome outcome(Status otherwise, String reason) {
        return isOptimal() ? optimum() : new Outcome.Undecided(otherwise, reason, best);
    }
}
