package org.centerpath.solver.darvay.internal;

import java.util.Optional;
import org.centerpath.core.Incumbent;
import org.centerpath.core.Outcome;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Status;

/**
 * The stopping test. In place of the paper's xᵀs ≤ ε it looks at the iterate on the user's model each time the gap has
 * halved, so that its patience is the same for short steps as for long ones.
 */
final class Monitor {
    /** The method aims this far inside the tolerance, and settles for the tolerance if it cannot get there. */
    private static final double AIM = 0.1;

    /** Below this relative gap, or this τ/κ, the embedding is solved and only the user's model shows progress. */
    private static final double SOLVED = 1e-9;

    /** The halvings of the gap for which a solved embedding may bring no progress. */
    private static final int PATIENCE = 25;

    private final SolveContext context;
    private final Incumbent incumbent;
    private Optional<Outcome> infeasibility = Optional.empty();
    private double lastGap = Double.POSITIVE_INFINITY;
    private double lastError = Double.POSITIVE_INFINITY;
    private int idle;

    Monitor(SolveContext context) {
        this.context = context;
        incumbent = new Incumbent(context);
    }

    boolean goesOnFrom(Iterate at) {
        double gap = at.gap();
        if (gap > lastGap / 2) {
            return true;
        }
        lastGap = gap;
        incumbent.offer(at.point());
        if (at.tau() < at.kappa()) {
            infeasibility = Optional.<Outcome>of(new Outcome.Infeasible(at.y())).filter(context::verifies);
        }
        boolean isSolved = gap < SOLVED * at.tau() * at.tau() || at.tau() < SOLVED * at.kappa();
        if (incumbent.error() < lastError / 2) {
            lastError = incumbent.error();
            idle = 0;
        } else if (isSolved) {
            idle++;
        }
        return infeasibility.isEmpty() && incumbent.error() > AIM * context.tolerance() && idle < PATIENCE;
    }

    /** The verdict if there is one, and otherwise this ending with the best point. */
    Outcome end(Status status, String reason) {
        return infeasibility.orElseGet(() -> incumbent.outcome(status, reason));
    }
}
