package org.centerpath.core;

import java.util.Optional;
import java.util.function.Supplier;

/** The context of a rewritten problem: all that passes through it is carried back to the original. */
final class TransformedContext extends ForwardingContext {
    private final Transformation transformation;

    TransformedContext(SolveContext original, Transformation transformation) {
        super(original);
        this.transformation = transformation;
    }

    @Override
    public Optional<double[]> start() {
        return super.start().flatMap(x -> transformation.transformStart(x));
    }

    @Override
    public Optional<DualStart> dualStart() {
        return super.dualStart().flatMap(duals -> transformation.transformDualStart(duals));
    }

    @Override
    public double userObjective(double value) {
        return super.userObjective(transformation.restoreObjective(value));
    }

    @Override
    public Accuracy measure(Point point) {
        return super.measure(transformation.restorePoint(point));
    }

    @Override
    public boolean verifies(Outcome outcome) {
        return super.verifies(transformation.restore(outcome));
    }

    @Override
    public void report(Progress progress, Supplier<Point> iterate) {
        // The objectives of an auxiliary problem are its own.
        Progress restored = progress.phase().isEmpty()
                ? progress.withObjectives(
                        transformation.restoreObjective(progress.primalObjective()),
                        transformation.restoreObjective(progress.dualObjective()))
                : progress;
        super.report(restored, () -> transformation.restorePoint(iterate.get()));
    }
}
