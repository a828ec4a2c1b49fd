package org.centerpath.linalg.interior;

import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Vectors;

/**
 * A point of Wolfe's dual, or a direction between two: multipliers y for the rows and reduced costs z = c + Qx − Aᵀy.
 * The positive part of zⱼ is the multiplier of the lower bound of xⱼ, and its negative part that of the upper bound.
 * In a linear program x has no effect. The arrays are shared, not copied.
 */
public record DualPoint(double[] x, double[] y, double[] z) {
    /** Computes the reduced costs. */
    public static DualPoint of(Problem problem, double[] x, double[] y) {
        return new DualPoint(x, y, problem.reducedCosts(new Point(x, y)));
    }

    /** This plus t times a direction. */
    public DualPoint plus(double t, DualPoint direction) {
        var sum = new DualPoint(x.clone(), y.clone(), z.clone());
        Vectors.add(t, direction.x, sum.x);
        Vectors.add(t, direction.y, sum.y);
        Vectors.add(t, direction.z, sum.z);
        return sum;
    }
}
