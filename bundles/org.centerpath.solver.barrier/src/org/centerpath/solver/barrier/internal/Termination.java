package org.centerpath.solver.barrier.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.centerpath.core.Outcome;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Status;
import org.centerpath.method.StallDetector;
import org.centerpath.method.StallDetector.LowMark;

/** Decides after each iterate whether the method has converged, has stalled, or is diverging along a certificate. */
final class Termination {
    /** Iterates are measured on the user's model once the gap of the scaled problem is this small. */
    private static final double NEAR = 1e-6;

    /** Below this level of the scaled residuals and gap, only the error on the user's model counts as progress. */
    private static final double CONVERGED = 1e-13;

    /** A residual, μ or the error makes progress when it falls to this share. A sound step does far better. */
    private static final double PROGRESS = 0.7;

    // The iterations without progress after which the method accepts a point within the tolerance, enters the
    // embedding, searches for a certificate, and gives up. Each remedy costs more than the one before.
    private static final int ACCEPT_AFTER = 2;
    private static final int EMBED_AFTER = 4;
    private static final int SEARCH_AFTER = 12;
    private static final int GIVE_UP_AFTER = 30;

    /** An objective that is this many times the other one is taken to diverge along a ray. */
    private static final double DIVERGENCE = 1e5;

    /** The diverging iterations before the search for a certificate. A ratio of DIVERGENCE² starts it at once. */
    private static final int DIVERGENCE_PATIENCE = 5;

    /** A step that leaves more than this share of the primal residual shows that the residual stagnates. */
    private static final double STAGNANT_SHARE = 0.5;

    /** Beyond this range, squares and quotients would soon overflow. */
    private static final double HUGE = 1e100;

    private final BarrierProblem data;
    private final Iterate at;
    private final Residuals residuals;
    private final SolveContext context;
    private final BestPoint best;
    private final StallDetector stall = new StallDetector(PROGRESS);
    private final LowMark primal = stall.watch(CONVERGED);
    private final LowMark dual = stall.watch(CONVERGED);
    private final LowMark mu = stall.watch(0);
    private final LowMark error = stall.watch(0);
    private double lastPrimal = Double.POSITIVE_INFINITY;
    private double lastGap = Double.POSITIVE_INFINITY;
    private boolean stagnates;
    private int diverging;
    private boolean searched;
    private boolean embedded;

    Termination(BarrierProblem data, Iterate at, Residuals residuals, SolveContext context) {
        this.data = data;
        this.at = at;
        this.residuals = residuals;
        this.context = context;
        best = new BestPoint(context);
    }

    /** Takes note of a new iterate, and returns the outcome if it is the last. */
    Optional<Outcome> observe(Supplier<Optional<Outcome>> search) {
        if (residuals.gap <= Math.max(NEAR, context.tolerance())) {
            offerOrDefer();
        }
        lastGap = residuals.gap;
        stall.count(1, madeProgress());
        stagnates = residuals.primal() > STAGNANT_SHARE * lastPrimal;
        lastPrimal = residuals.primal();
        boolean stuck = stall.idleSteps() >= GIVE_UP_AFTER || isOutOfRange();
        if (best.isOptimal()) {
            boolean done = best.meetsAim()
                    || stuck
                    || stall.idleSteps() >= (suspectsInfeasibility() ? SEARCH_AFTER : ACCEPT_AFTER);
            return done ? Optional.of(best.optimum()) : Optional.empty();
        }
        Optional<Outcome> verdict = followRay();
        if (verdict.isEmpty() && !searched && (stuck || callsForSearch())) {
            searched = true;
            verdict = search.get();
        }
        return verdict.isEmpty() && stuck ? Optional.of(end(Status.INACCURATE, StallDetector.MESSAGE)) : verdict;
    }

    /** An iterate whose gap is short of the aim but falling fast is not the last, so it need not be measured yet. */
    private void offerOrDefer() {
        if (residuals.gap > StallDetector.AIM * context.tolerance() && residuals.gap < PROGRESS * lastGap) {
            best.defer(at.snapshot());
        } else {
            best.offer(at.snapshot());
        }
    }

    /** Whether the primal residual stagnates and the dual objective exceeds the primal, against weak duality. */
    boolean suspectsInfeasibility() {
        return stagnates && residuals.primal() > CONVERGED && residuals.dualObjective > residuals.primalObjective;
    }

    private boolean callsForSearch() {
        return stall.idleSteps() >= SEARCH_AFTER && suspectsInfeasibility() || diverging >= DIVERGENCE_PATIENCE;
    }

    /** Whether the iterates have jammed. The answer is true at most once. The record of progress then starts afresh. */
    boolean callsForEmbedding() {
        if (embedded || stall.idleSteps() < EMBED_AFTER || data.terms == 0) {
            return false;
        }
        embedded = true;
        List.of(primal, dual, mu).forEach(mark -> mark.reset());
        return true;
    }

    /** Ends with the best point, which is optimal if it is within tolerance. */
    Outcome end(Status status, String reason) {
        best.offer(at.snapshot());
        return best.outcome(status, reason);
    }

    private boolean isOutOfRange() {
        return !(residuals.worst() < HUGE) || data.terms > 0 && !(residuals.mu > 1 / HUGE);
    }

    private boolean madeProgress() {
        boolean inside = primal.lower(residuals.primal()) | dual.lower(residuals.dual()) | mu.lower(residuals.mu);
        // The residuals on the user's model may lag behind μ, so μ counts until the gap is well past its aim.
        double converged = best.isOptimal() ? StallDetector.AIM * StallDetector.AIM * context.tolerance() : CONVERGED;
        return error.lower(best.error()) || inside && residuals.gap > converged;
    }

    /** On an infeasible problem y grows along a Farkas ray, and often becomes a certificate with no search. */
    private Optional<Outcome> followRay() {
        double primalValue = residuals.primalObjective - data.problem.constant();
        double dualValue = residuals.dualObjective - data.problem.constant();
        boolean dualRay = dualValue > DIVERGENCE * (1 + Math.abs(primalValue));
        boolean primalRay = -primalValue > DIVERGENCE * (1 + Math.abs(dualValue));
        boolean runsAway = -primalValue > DIVERGENCE * DIVERGENCE * (1 + Math.abs(dualValue));
        diverging = dualRay || primalRay ? diverging + (runsAway ? DIVERGENCE_PATIENCE : 1) : 0;
        return dualRay ? infeasibility(at.y.clone()) : Optional.empty();
    }

    /** The verdict of infeasible, if these multipliers prove it on the user's model. */
    Optional<Outcome> infeasibility(double[] y) {
        return Optional.<Outcome>of(new Outcome.Infeasible(y)).filter(claim -> context.verifies(claim));
    }
}
