package org.centerpath.solver.monteiroadler.internal;

import java.util.Optional;
import org.centerpath.core.Incumbent;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.SolveContext;
import org.centerpath.method.StallDetector;

/**
 * Replaces the test g(w) ≤ ε in Step 1 of Algorithm 3.1. Each time the gap has halved, the iterate is measured on the
 * user's model. The stall test counts these halvings, so that short steps get the same patience as long ones.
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
    private final Augmentation augmentation;
    private final SolveContext context;
    private final Incumbent incumbent;
    private final Optional<ComplementaryRounding> rounding;
    private final StallDetector stall = new StallDetector(0.5);
    private final StallDetector.LowMark errorMark = stall.watch(0);
    private Optional<Point> exact = Optional.empty();
    private double lastGap = Double.POSITIVE_INFINITY;

    MonteiroAdlerStoppingRule(
            Problem standard,
            Augmentation augmentation,
            SolveContext context,
            Incumbent incumbent,
            MonteiroAdlerSettings settings) {
        this.standard = standard;
        this.augmentation = augmentation;
        this.context = context;
        this.incumbent = incumbent;
        rounding = settings.rounds() ? Optional.of(new ComplementaryRounding(settings, context)) : Optional.empty();
    }

    boolean continuesFrom(PrimalDualPoint w) {
        if (w.gap() > lastGap / 2) {
            return true;
        }
        int halvings = Double.isFinite(lastGap) ? Math.getExponent(lastGap / w.gap()) : 0;
        lastGap = w.gap();
        double error = incumbent.offer(augmentation.original(w)).worst();
        boolean isConstantTooSmall = !augmentation.sufficesAt(w);
        boolean isNear = w.gap() < NEAR * w.x().length || error <= context.tolerance();
        if (isNear && !isConstantTooSmall) {
            round(w);
        }
        boolean errorFell = !isConstantTooSmall && !incumbent.isOptimal() && errorMark.lower(error);
        stall.count(isNear || isConstantTooSmall ? halvings : 0, errorFell);
        boolean isDone = rounding.isPresent() ? exact.isPresent() : error <= StallDetector.AIM * context.tolerance();
        return !isDone && stall.idleSteps() < PATIENCE;
    }

    /** The exactly complementary solution, if an earlier iterate or this last one rounds to it. */
    Optional<Point> exact(PrimalDualPoint last) {
        if (exact.isEmpty() && augmentation.sufficesAt(last)) {
            round(last);
        }
        return exact;
    }

    private void round(PrimalDualPoint w) {
        exact = rounding.map(r -> r.round(standard, augmentation.original(w), j -> w.x()[j] > w.z()[j]))
                .filter(point -> incumbent.offer(point).worst() <= Math.min(EXACT, context.tolerance()));
    }
}
