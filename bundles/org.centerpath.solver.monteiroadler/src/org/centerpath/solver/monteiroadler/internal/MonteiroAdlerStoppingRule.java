package org.centerpath.solver.monteiroadler.internal;

import java.util.Optional;
import org.centerpath.core.Incumbent;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.SolveContext;
import org.centerpath.method.GapTarget;
import org.centerpath.method.StallDetector;

/**
 * Replaces the test g(w) ≤ ε in Step 1 of Algorithm 3.1, unless the user gave ε. Each time the gap has halved, the
 * iterate is measured on the user's model. The stall test counts these halvings, so that short steps get the same
 * patience as long ones.
 */
final class MonteiroAdlerStoppingRule {
    /** Rounding is tried once the mean xᵢzᵢ is below this, when the two members of a pair are far apart. */
    private static final double NEAR = 1e-8;

    /**
     * A rounded point counts as exact if its error is at most this, which allows for the arithmetic of the rounding.
     */
    private static final double EXACT = 1e-11;

    /** A run ends when the gap has halved this often, a millionfold, with no progress or with a constant too small. */
    private static final int PATIENCE = 20;

    private final Problem standard;
    private final PathProblem path;
    private final GapTarget target;
    private final SolveContext context;
    private final Incumbent incumbent;
    private final Optional<ComplementaryRounding> rounding;
    private final StallDetector stall = new StallDetector(0.5);
    private final StallDetector.LowMark errorMark = stall.watch(0);
    private Optional<Point> exact = Optional.empty();
    private double lastGap = Double.POSITIVE_INFINITY;

    MonteiroAdlerStoppingRule(
            Problem standard,
            PathProblem path,
            GapTarget target,
            SolveContext context,
            Incumbent incumbent,
            MonteiroAdlerSettings settings) {
        this.standard = standard;
        this.path = path;
        this.target = target;
        this.context = context;
        this.incumbent = incumbent;
        rounding = settings.rounds() ? Optional.of(new ComplementaryRounding(settings, context)) : Optional.empty();
    }

    boolean continuesFrom(PrimalDualPoint w) {
        boolean isAtTarget = w.gap() <= target.epsilon() && lastGap > target.epsilon();
        if (w.gap() > lastGap / 2 && !isAtTarget) {
            return true;
        }
        int halvings = Double.isFinite(lastGap) ? Math.getExponent(lastGap / w.gap()) : 0;
        lastGap = w.gap();
        double error = incumbent.offer(path.original(w)).worst();
        return target.isGiven() ? !target.stopsAt(w.gap()) : canImprove(w, error, halvings);
    }

    private boolean canImprove(PrimalDualPoint w, double error, int halvings) {
        boolean isConstantTooSmall = !path.sufficesAt(w);
        boolean isNear = w.gap() < NEAR * w.x().length || error <= context.tolerance();
        if (isNear && !isConstantTooSmall) {
            round(w);
        }
        boolean errorFell = !isConstantTooSmall && !incumbent.isOptimal() && errorMark.lower(error);
        stall.count(isNear || isConstantTooSmall ? halvings : 0, errorFell);
        boolean awaitsRounding = rounding.isPresent() && w.gap() > target.epsilon();
        boolean isDone = exact.isPresent() || !awaitsRounding && error <= StallDetector.AIM * context.tolerance();
        return !isDone && stall.idleSteps() < PATIENCE;
    }

    /** The exactly complementary solution, if an earlier iterate or this last one rounds to it. */
    Optional<Point> exact(PrimalDualPoint last) {
        if (exact.isEmpty() && path.sufficesAt(last)) {
            round(last);
        }
        return exact;
    }

    private void round(PrimalDualPoint w) {
        exact = rounding.map(r -> r.roundOptimum(standard, path.original(w), j -> w.x()[j] > w.z()[j]))
                .filter(point -> incumbent.offer(point).worst() <= Math.min(EXACT, context.tolerance()));
    }
}
