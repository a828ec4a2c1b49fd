package org.centerpath.solver.monteiroadler.internal;

import java.util.Optional;
import org.centerpath.core.Incumbent;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.SolveContext;
import org.centerpath.method.StallDetector;

/**
 * Step 1 of Algorithm 3.1, for one run. In place of the paper's g(w) ≤ ε it looks at the iterate on the user's model
 * each time the gap has halved, so that its patience is the same for short steps as for long ones.
 */
final class Monitor {
    /** Rounding is tried below this gap for each variable, where the two members of a pair are far apart. */
    private static final double NEAR = 1e-8;

    /** A rounded point with no more than this error counts as exact. */
    private static final double EXACT = 1e-11;

    /** The halvings of the gap for which a run goes on without progress, or after a constant has proved too small. */
    private static final int PATIENCE = 20;

    private final Problem standard;
    private final Augmentation augmentation;
    private final SolveContext context;
    private final Incumbent incumbent;
    private final Optional<Rounding> rounding;
    private final StallDetector stall = new StallDetector(0.5);
    private final StallDetector.LowMark errorMark = stall.watch(0);
    private Optional<Point> exact = Optional.empty();
    private double lastGap = Double.POSITIVE_INFINITY;

    Monitor(Problem standard, Augmentation augmentation, SolveContext context, Incumbent incumbent, Settings settings) {
        this.standard = standard;
        this.augmentation = augmentation;
        this.context = context;
        this.incumbent = incumbent;
        rounding = settings.rounds() ? Optional.of(new Rounding(settings, context)) : Optional.empty();
    }

    boolean continuesFrom(Iterate w) {
        if (w.gap() > lastGap / 2) {
            return true;
        }
        int halvings = Double.isFinite(lastGap) ? Math.getExponent(lastGap / w.gap()) : 0;
        lastGap = w.gap();
        double error = incumbent.offer(augmentation.original(w)).worst();
        boolean isHopeless = !augmentation.sufficesAt(w);
        boolean isNear = w.gap() < NEAR * w.x().length || error <= context.tolerance();
        if (isNear && !isHopeless) {
            round(w);
        }
        boolean errorFell = !isHopeless && !incumbent.isOptimal() && errorMark.lower(error);
        stall.count(isNear || isHopeless ? halvings : 0, errorFell);
        boolean hasArrived =
                rounding.isPresent() ? exact.isPresent() : error <= StallDetector.AIM * context.tolerance();
        return !hasArrived && stall.idleSteps() < PATIENCE;
    }

    /** The exactly complementary solution, if an earlier iterate or this last one rounds to it. */
    Optional<Point> exact(Iterate last) {
        if (exact.isEmpty() && augmentation.sufficesAt(last)) {
            round(last);
        }
        return exact;
    }

    private void round(Iterate w) {
        exact = rounding.map(r -> r.round(standard, augmentation.original(w), j -> w.x()[j] > w.z()[j]))
                .filter(point -> incumbent.offer(point).worst() <= Math.min(EXACT, context.tolerance()));
    }
}
