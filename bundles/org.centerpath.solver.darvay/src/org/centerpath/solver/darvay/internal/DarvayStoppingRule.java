package org.centerpath.solver.darvay.internal;

import java.util.Optional;
import org.centerpath.core.Incumbent;
import org.centerpath.core.Outcome;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Status;
import org.centerpath.method.GapTarget;
import org.centerpath.method.StallDetector;

/**
 * Replaces the paper's stopping test xᵀs ≤ ε, unless the user gave ε. Each time the gap has halved, the iterate is
 * measured on the user's model. The stall test counts these halvings, so that short steps get the same patience as long
 * ones.
 */
final class DarvayStoppingRule {
    /** The halvings without progress that end the run. They take the gap of a solved pair down to rounding error. */
    private static final int PATIENCE = 25;

    private final Formulation formulation;
    private final GapTarget target;
    private final SolveContext context;
    private final Incumbent incumbent;
    private final StallDetector stall = new StallDetector(0.5);
    private final StallDetector.LowMark errorMark = stall.watch(0);
    private Optional<Outcome> infeasibility = Optional.empty();
    private double lastGap = Double.POSITIVE_INFINITY;

    DarvayStoppingRule(Formulation formulation, GapTarget target, SolveContext context) {
        this.formulation = formulation;
        this.target = target;
        this.context = context;
        incumbent = new Incumbent(context);
    }

    boolean continuesFrom(PrimalDualTriple at) {
        double gap = at.gap();
        if (gap > lastGap / 2 && !target.stopsAt(gap)) {
            return true;
        }
        lastGap = gap;
        incumbent.offer(formulation.point(at));
        if (formulation.suggestsInfeasibility(at)) {
            infeasibility = Optional.<Outcome>of(new Outcome.Infeasible(at.y())).filter(context::verifies);
        }
        if (target.isGiven()) {
            return !target.stopsAt(gap);
        }
        stall.count(formulation.isSolved(at) ? 1 : 0, errorMark.lower(incumbent.error()));
        return infeasibility.isEmpty()
                && incumbent.error() > StallDetector.AIM * context.tolerance()
                && stall.idleSteps() < PATIENCE;
    }

    /** The verdict if there is one, and otherwise the given status and reason with the best point. */
    Outcome outcome(Status status, String reason) {
        return infeasibility.orElseGet(() -> incumbent.outcome(status, reason));
    }
}
