package org.centerpath.solver.barrier.internal;

import java.util.Arrays;

/**
 * Two terms that keep x from growing so large that its rounding error swamps the rows. Both vanish with μ, so neither
 * moves the solution.
 *
 * <ul>
 *   <li>A proximal term, centred on the iterate, shortens the steps of a variable that no bound is near.
 *   <li>A linear term μwₖ/R holds back a slack that could grow at no cost. The barrier alone would push that slack to
 *       infinity, or half way to an idle bound; with the term it stays near R (Wächter and Biegler, 2006).
 * </ul>
 */
final class Damping {
    /** A variable gets at least the curvature that a bound would give it from this many times its own size away. */
    private static final double PROXIMAL_DISTANCE = 10;

    /** The distance for a variable to which Q gives curvature. Some damping must remain, since Q may be singular. */
    private static final double CURVED_DISTANCE = 1e4;

    /** R, in units of the starting slacks. A smaller R costs iterations, and a far larger R loses digits. */
    private static final double SLACK_LIMIT = 1e3;

    /** The factor by which the proximal term weakens after each step that it has hindered. */
    private static final double RELAXATION = 10;

    /** The weakest that the proximal term becomes, so that the columns of free variables stay regularised. */
    private static final double MOST_DISTANCE = 1e6;

    private double distance = PROXIMAL_DISTANCE;
    private final double[] curvatures;
    private final double[] slopes;

    /** The size of a small slack at the start, which suggests how far a variable near 0 may have to move. */
    private final double unit;

    Damping(BarrierProblem data, Iterate start) {
        unit = Math.max(1, lowerQuartile(start.w));
        curvatures = new double[data.n];
        Arrays.setAll(curvatures, j -> data.q.get(j, j));
        slopes = new double[data.terms];
        double limit = SLACK_LIMIT * unit;
        for (int k = 0; k < data.terms; k++) {
            // Only the bound that is nearer to 0 attracts, and only if it is not itself idle.
            double opposite = data.problem.bounds().side(data.variable[k], -data.sign[k]);
            slopes[k] = Math.abs(data.bound[k]) < Math.min(limit, Math.abs(opposite)) ? 1 / limit : 0;
        }
    }

    /** The lower quartile to within a factor of two, or nearly 0 if there are no values. */
    private static double lowerQuartile(double[] positives) {
        var counts = new int[Double.MAX_EXPONENT - Double.MIN_EXPONENT + 3];
        for (double value : positives) {
            counts[Math.getExponent(value) - Double.MIN_EXPONENT + 1]++;
        }
        int bin = 0;
        for (int below = counts[0]; 4L * below < positives.length; below += counts[bin]) {
            bin++;
        }
        return Math.scalb(1.0, bin + Double.MIN_EXPONENT);
    }

    /** The least curvature that the barrier and the proximal term together must give a variable. */
    double leastCurvature(int j, double x, double mu) {
        double size = unit + Math.abs(x);
        double base = mu / (size * size);
        double least = base / (distance * distance);
        return curvatures[j] == 0
                ? least
                : Math.max(least - curvatures[j], base / Math.pow(Math.max(distance, CURVED_DISTANCE), 2));
    }

    /** Weakens the proximal term, for a solution that lies far from the iterate. */
    void relax() {
        distance = Math.min(MOST_DISTANCE, RELAXATION * distance);
    }

    /** The derivative of the linear term by a slack, over μ. */
    double slope(int k) {
        return slopes[k];
    }
}
