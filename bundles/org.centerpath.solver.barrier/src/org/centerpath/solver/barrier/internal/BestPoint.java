package org.centerpath.solver.barrier.internal;

import java.util.Optional;
import org.centerpath.core.Accuracy;
import org.centerpath.core.Outcome;
import org.centerpath.core.Point;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Status;
import org.centerpath.method.StallDetector;

/**
 * The best iterate so far, as measured on the user's own model. The method aims well inside the tolerance. It asks more
 * of the residuals than of the gap, because a small residual can hide a different verdict and a small gap cannot.
 */
final class BestPoint {
    /**
     * The share of the safe residual that the residuals should reach. Rounding may forbid this aim, so the method tries
     * for only one iteration after the residuals are safe.
     */
    private static final double RESIDUAL_AIM = 0.1;

    /** How much more a residual weighs than the gap, between two points that are both within the tolerance. */
    private static final double RESIDUAL_WEIGHT = 10;

    private final SolveContext context;
    private Optional<Point> point = Optional.empty();
    private Optional<Point> deferred = Optional.empty();
    private Accuracy accuracy = Accuracy.NONE;
    private boolean isDone;

    BestPoint(SolveContext context) {
        this.context = context;
    }

    /** Keeps a point that is short of the aim. Measuring costs a postsolve, so it waits until a later point fails. */
    void defer(Point candidate) {
        deferred = Optional.of(candidate);
    }

    /** Measures a point and keeps it, uncopied, if it is the best so far. */
    void offer(Point candidate) {
        measure(candidate);
        if (!isOptimal()) {
            deferred.ifPresent(this::measure);
        }
        deferred = Optional.empty();
    }

    private void measure(Point candidate) {
        Accuracy measured = context.measure(candidate);
        boolean isWithin = measured.worst() <= context.tolerance();
        boolean isAim = isClose(measured, RESIDUAL_AIM);
        isDone = isAim || isClose(accuracy, 1);
        if (isAim || (isWithin == isOptimal() ? error(measured) < error() : isWithin)) {
            point = Optional.of(candidate);
            accuracy = measured;
        }
    }

    double error() {
        return error(accuracy);
    }

    private static double error(Accuracy measured) {
        return measured.gap() + RESIDUAL_WEIGHT * measured.residual();
    }

    boolean isOptimal() {
        return accuracy.worst() <= context.tolerance();
    }

    /** Whether more iterations have nothing to add. */
    boolean meetsAim() {
        return isDone;
    }

    /** Whether the gap has reached its aim, and the residuals are within a share of the safe residual. */
    private boolean isClose(Accuracy measured, double share) {
        return measured.gap() <= StallDetector.AIM * context.tolerance()
                && measured.residual() <= share * Accuracy.safeResidual(context.tolerance());
    }

    Outcome optimum() {
        return new Outcome.Optimal(point.orElseThrow());
    }

    /** Optimal if the point is within the tolerance, and otherwise the given ending with that point. */
    Outcome outcome(Status otherwise, String reason) {
        return isOptimal() ? optimum() : new Outcome.Undecided(otherwise, reason, point);
    }
}
