package org.centerpath.solver.barrier.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.centerpath.core.Outcome;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Status;

/** Reads the course of the iterates: whether they have arrived, have stalled, or are leaving along a certificate. */
final class Monitor {
    /** Iterates are measured on the user's model once the gap of the scaled problem is this small. */
    private static final double NEAR = 1e-6;

    /** Below this, only what is measured on the user's model counts as progress. */
    private static final double CONVERGED = 1e-13;

    // Iterations without progress before the method settles, embeds, looks for a certificate, and gives up.
    private static final int SETTLE = 2;
    private static final int EMBED = 4;
    private static final int SUSPECT = 12;
    private static final int GIVE_UP = 30;

    /** One objective this many times the other is running off along a ray. */
    private static final double DIVERGENCE = 1e5;

    /** Iterations for which a ray may grow before the search takes over. At the square of that ratio it does so at once. */
    private static final int DIVERGENCE_PATIENCE = 5;

    /** A step that leaves more than this share of the primal residual shows that the residual resists. */
    private static final double RESISTING = 0.5;

    /** Beyond this range, squares and quotients would soon overflow. */
    private static final double HUGE = 1e100;

    private final Data data;
    private final Iterate at;
    private final Residuals residuals;
    private final SolveContext context;
    private final BestPoint best;
    private final LowMark primal = new LowMark(CONVERGED);
    private final LowMark dual = new LowMark(CONVERGED);
    private final LowMark mu = new LowMark(0);
    private final LowMark error = new LowMark(0);
    private double lastPrimal = Double.POSITIVE_INFINITY;
    private boolean resists;
    private int idle;
    private int diverging;
    private boolean searched;
    private boolean embedded;

    Monitor(Data data, Iterate at, Residuals residuals, SolveContext context) {
        this.data = data;
        this.at = at;
        this.residuals = residuals;
        this.context = context;
        best = new BestPoint(context);
    }

    /** Takes note of a new iterate, and returns the outcome if it is the last. */
    Optional<Outcome> observe(Supplier<Optional<Outcome>> search) {
        if (residuals.gap <= Math.max(NEAR, context.tolerance())) {
            best.offer(at.snapshot());
        }
        idle = madeProgress() ? 0 : idle + 1;
        resists = residuals.primal() > RESISTING * lastPrimal;
        lastPrimal = residuals.primal();
        boolean stuck = idle >= GIVE_UP || isOutOfRange();
        if (best.isOptimal()) {
            boolean done = best.meetsAim() || stuck || idle >= (suspectsInfeasibility() ? SUSPECT : SETTLE);
            return done ? Optional.of(best.optimum()) : Optional.empty();
        }
        Optional<Outcome> verdict = followRay();
        if (verdict.isEmpty() && !searched && (stuck || callsForSearch())) {
            searched = true;
            verdict = search.get();
        }
        return verdict.isEmpty() && stuck
                ? Optional.of(
                        end(Status.INACCURATE, "The iterates stopped improving before they reached the tolerance."))
                : verdict;
    }

    /** Whether the primal residual resists while it lifts the dual objective above the primal, as no feasible point can. */
    boolean suspectsInfeasibility() {
        return resists && residuals.primal() > CONVERGED && residuals.dualObjective > residuals.primalObjective;
    }

    private boolean callsForSearch() {
        return idle >= SUSPECT && suspectsInfeasibility() || diverging >= DIVERGENCE_PATIENCE;
    }

    /** Whether the iterates have jammed, which is said once. The record of progress then starts afresh. */
    boolean callsForEmbedding() {
        if (embedded || idle < EMBED || data.terms == 0) {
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
        return error.lower(best.error()) || inside && residuals.gap > CONVERGED && !best.isOptimal();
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
