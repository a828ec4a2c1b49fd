package org.centerpath.solver.barrier.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.centerpath.core.Incumbent;
import org.centerpath.core.Outcome;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Status;

/** Reads the course of the iterates: whether they have arrived, have stalled, or are leaving along a certificate. */
final class Monitor {
    /** Iterates are measured on the user's model once the gap of the scaled problem is this small. */
    private static final double NEAR = 1e-6;

    /** The method aims this far inside the tolerance, and settles for the tolerance if it cannot get there. */
    private static final double AIM = 0.1;

    /** Below this, only what is measured on the user's model counts as progress. */
    private static final double CONVERGED = 1e-13;

    // Iterations without progress before the method settles, restarts, looks for a certificate, and gives up.
    private static final int SETTLE = 2;
    private static final int RESTART = 6;
    private static final int SUSPECT = 10;
    private static final int GIVE_UP = 30;

    /** One objective this many times the other is running off along a ray. */
    private static final double DIVERGENCE = 1e5;

    /** Iterations for which a ray may grow before the search takes over. */
    private static final int DIVERGENCE_PATIENCE = 5;

    /** Beyond this range, squares and quotients would soon overflow. */
    private static final double HUGE = 1e100;

    private final Data data;
    private final Iterate at;
    private final Residuals residuals;
    private final SolveContext context;
    private final Incumbent incumbent;
    private final LowMark primal = new LowMark(CONVERGED);
    private final LowMark dual = new LowMark(CONVERGED);
    private final LowMark mu = new LowMark(0);
    private final LowMark error = new LowMark(0);
    private int idle;
    private int diverging;
    private boolean searched;
    private boolean restarted;

    Monitor(Data data, Iterate at, Residuals residuals, SolveContext context) {
        this.data = data;
        this.at = at;
        this.residuals = residuals;
        this.context = context;
        incumbent = new Incumbent(context);
    }

    /** Takes note of a new iterate, and returns the outcome if it is the last. */
    Optional<Outcome> observe(Supplier<Optional<Outcome>> search) {
        if (residuals.gap <= Math.max(NEAR, context.tolerance())) {
            incumbent.offer(at.snapshot());
        }
        idle = madeProgress() ? 0 : idle + 1;
        boolean stuck = idle >= GIVE_UP || isOutOfRange();
        if (incumbent.isOptimal()) {
            boolean done = incumbent.error() <= AIM * context.tolerance() || idle >= SETTLE || stuck;
            return done ? Optional.of(incumbent.optimum()) : Optional.empty();
        }
        Optional<Outcome> verdict = followRay();
        if (verdict.isEmpty() && !searched && (stuck || idle >= SUSPECT || diverging >= DIVERGENCE_PATIENCE)) {
            searched = true;
            verdict = search.get();
        }
        return verdict.isEmpty() && stuck
                ? Optional.of(
                        end(Status.INACCURATE, "The iterates stopped improving before they reached the tolerance."))
                : verdict;
    }

    /** Whether the iterates have jammed, which is said once. The record of progress then starts afresh. */
    boolean callsForRestart() {
        if (restarted || idle < RESTART || diverging > 0) {
            return false;
        }
        restarted = true;
        List.of(primal, dual, mu).forEach(mark -> mark.reset());
        return true;
    }

    /** Ends with the best point, which is optimal if it is within tolerance. */
    Outcome end(Status status, String reason) {
        incumbent.offer(at.snapshot());
        return incumbent.outcome(status, reason);
    }

    private boolean isOutOfRange() {
        return !(residuals.worst() < HUGE) || data.terms > 0 && !(residuals.mu > 1 / HUGE);
    }

    private boolean madeProgress() {
        boolean inside = primal.lower(residuals.primal()) | dual.lower(residuals.dual()) | mu.lower(residuals.mu);
        return error.lower(incumbent.error()) || inside && residuals.gap > CONVERGED && !incumbent.isOptimal();
    }

    /** On an infeasible problem y grows along a Farkas ray, and often becomes a certificate with no search. */
    private Optional<Outcome> followRay() {
        double primalValue = residuals.primalObjective - data.problem.constant();
        double dualValue = residuals.dualObjective - data.problem.constant();
        boolean dualRay = dualValue > DIVERGENCE * (1 + Math.abs(primalValue));
        boolean primalRay = -primalValue > DIVERGENCE * (1 + Math.abs(dualValue));
        diverging = dualRay || primalRay ? diverging + 1 : 0;
        return dualRay
                ? Optional.<Outcome>of(new Outcome.Infeasible(at.y.clone())).filter(claim -> context.verifies(claim))
                : Optional.empty();
    }
}
