package org.centerpath.presolve;

import java.util.Optional;
import org.centerpath.core.DualStart;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Sense;
import org.centerpath.core.Transformation;
import org.centerpath.core.Vectors;

/** Turns a maximisation into the minimisation of the negated objective, and leaves a minimisation as it is. */
public final class Minimization implements Transformation {
    private final Problem problem;
    private final double sign;

    public Minimization(Problem original) {
        sign = original.sense().sign();
        problem = sign > 0
                ? original
                : original.toDraft()
                        .sense(Sense.MINIMIZE)
                        .costs(Vectors.scaled(sign, original.costs()))
                        .hessian(original.hessian().scaled(sign))
                        .constant(sign * original.constant())
                        .build();
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public Point restorePoint(Point point) {
        return sign > 0 ? point : new Point(point.x(), Vectors.scaled(sign, point.y()));
    }

    @Override
    public double[] restoreFarkas(double[] y) {
        return y;
    }

    @Override
    public double[] restoreRay(double[] ray) {
        return ray;
    }

    @Override
    public double restoreObjective(double value) {
        return sign * value;
    }

    @Override
    public Optional<double[]> transformStart(double[] x) {
        return Optional.of(x);
    }

    @Override
    public Optional<DualStart> transformDualStart(DualStart start) {
        return Optional.of(start.scaled(sign));
    }
}
