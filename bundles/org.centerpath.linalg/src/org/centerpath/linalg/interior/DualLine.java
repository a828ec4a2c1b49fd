package org.centerpath.linalg.interior;

import java.util.function.DoubleUnaryOperator;
import org.centerpath.core.Vectors;

/**
 * The dual points origin + t·direction. The dual estimates of both potential methods have this form, where t scales the
 * multipliers μ/sᵢ that a point on the central path would have.
 */
public record DualLine(DualPoint origin, DualPoint direction) {
    /** Enough bisections to find t to about the precision of a double. */
    private static final int BISECTIONS = 50;
    /** The search for t ends here if the gap falls all the way. */
    private static final double FARTHEST = 1e12;

    /** Stands in for an infinite slack, so that the slope leads back to where the gap is finite. */
    private static final double INFINITE_SLACK = 1e100;

    public DualPoint at(double t) {
        return origin.plus(t, direction);
    }

    /** The point with t ≥ 0 that gives the best bound. The duality gap is convex in t, so its slope is bisected. */
    public DualPoint best(InteriorPoint point) {
        double[] curved = point.problem().hessian().times(direction.x());
        double offset = Vectors.dot(curved, origin.x()) - Vectors.dot(curved, point.x());
        double curvature = Vectors.dot(curved, direction.x());
        DoubleUnaryOperator slope = t -> linearSlope(point, t) + offset + t * curvature;
        double low = 0;
        double high = 1;
        while (high < FARTHEST && slope.applyAsDouble(high) < 0) {
            low = high;
            high *= 2;
        }
        for (int k = 0; k < BISECTIONS; k++) {
            double middle = (low + high) / 2;
            if (slope.applyAsDouble(middle) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        DualPoint left = at(low);
        DualPoint right = at(high);
        return LowerBound.gap(point, left) < LowerBound.gap(point, right) ? left : right;
    }

    private double linearSlope(InteriorPoint point, double t) {
        double slope = 0;
        for (int j = 0; j < origin.z().length; j++) {
            double z = origin.z()[j] + t * direction.z()[j];
            slope += Math.signum(z) * direction.z()[j] * Math.min(INFINITE_SLACK, point.slack(j, z));
        }
        return slope;
    }
}
