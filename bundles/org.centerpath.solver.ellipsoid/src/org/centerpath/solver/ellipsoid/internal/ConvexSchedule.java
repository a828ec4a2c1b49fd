package org.centerpath.solver.ellipsoid.internal;

import java.util.stream.IntStream;
import org.centerpath.core.Bounds;
import org.centerpath.core.Point;
import org.centerpath.core.Progress;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.interior.DualLine;
import org.centerpath.linalg.interior.DualPoint;
import org.centerpath.linalg.interior.InteriorPoint;
import org.centerpath.linalg.interior.LowerBound;
import org.centerpath.linalg.interior.NewtonPlane;
import org.centerpath.linalg.interior.Potential;
import org.centerpath.method.InteriorRun;
import org.centerpath.method.TheoryGap;

/** For a convex problem, v is the best lower bound: the user's or that of a Newton estimate. */
final class ConvexSchedule implements PotentialSchedule {
    private final InteriorRun run;
    private final InteriorPoint point;
    private final double q;
    private final LowerBound bound;
    private final double largestLogSlacks;

    ConvexSchedule(InteriorRun run, InteriorPoint point, double q) {
        this.run = run;
        this.point = point;
        this.q = q;
        bound = new LowerBound(point, run.bound());
        Bounds box = run.problem().bounds();
        largestLogSlacks = IntStream.range(0, box.size())
                .mapToDouble(j -> 2 * Math.log((box.upper(j) - box.lower(j)) / 2))
                .sum();
    }

    @Override
    public Potential potential() {
        return new Potential(point, multipliers().z(), q, bound.gap() / q);
    }

    @Override
    public DualPoint multipliers() {
        return bound.here();
    }

    @Override
    public void updateMultipliers(NewtonPlane plane) {
        DualLine estimates = plane.estimates();
        bound.raise(estimates.best(point));
        // With Q the gap is of second order in the error of x, so the multipliers fit their own x better.
        if (!run.problem().isLinear() && run.isNear(point.objective(), gap())) {
            DualPoint newton = estimates.at(1);
            run.offer(new Point(newton.x(), newton.y()));
            run.offer(new Point(bound.best().x(), bound.best().y()));
        }
    }

    @Override
    public double gap() {
        return bound.provedGap();
    }

    @Override
    public Point pair() {
        return new Point(point.x(), bound.best().y());
    }

    @Override
    public Progress progress() {
        double objective = point.objective();
        Potential potential = potential();
        // (f − v)^q = e^Φ·Π sᵢ, and no product of slacks exceeds that at the middle of the box.
        double largestGap = Math.exp((potential.value() + largestLogSlacks) / q);
        double theoryGap =
                Double.isFinite(largestGap) ? TheoryGap.relative(largestGap, objective, run.context()) : Double.NaN;
        return Progress.of(objective, bound.value())
                .withResiduals(Vectors.normInf(point.residual()), Double.NaN)
                .withMu(potential.mu())
                .withColumn("potential", potential.value())
                .withColumn("theoryGap", theoryGap);
    }

    @Override
    public void reportFindings() {
        if (run.isOptimal()) {
            run.reportBound(bound.provedValue());
        }
    }
}
