package org.centerpath.service.centre;

import org.centerpath.core.Bounds;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Vectors;
import org.centerpath.core.precision.Sums;

/**
 * Measures a claimed centre on the user's own model. A feasible x with positive slacks is the centre if and only if
 * some y, with z = −Aᵀy, gives each inequality row and each variable that is not fixed the multiplier
 *
 * <pre>
 *   1/(slack of its lower limit) − 1/(slack of its upper limit).
 * </pre>
 *
 * An error in a multiplier is multiplied by the slack, so that it has no unit.
 */
final class CentreConditions {
    /** The equations must hold as closely as a solver asks of its start, with a digit to spare. */
    private static final double EQUATION_TOLERANCE = 1e-8;

    /** The share of the magnitudes in a reduced cost that is put down to rounding. */
    private static final double ROUNDING = 1e-14;

    private final Problem problem;
    private final double[] y;

    /** For each row, the size of the multipliers that meet in it. */
    private final double[] rowSizes;

    private double error;
    private double logSlacks;
    private double largestSlack;

    CentreConditions(Problem problem, Point point) {
        this.problem = problem;
        y = point.y();
        rowSizes = new double[y.length];
        measureRows(Sums.of(problem.matrix(), point.x()));
        measureVariables(point.x());
    }

    /** The largest error. It is infinite if a slack is not positive or an equation does not hold. */
    double error() {
        return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
    }

    /** Σ ln sᵢ. */
    double logSlacks() {
        return logSlacks;
    }

    private void measureRows(Sums activities) {
        Bounds limits = problem.rowBounds();
        for (int i = 0; i < y.length; i++) {
            if (limits.isFixed(i)) {
                // A residual changes the largest Σ ln sᵢ by y times as much, which exposes slacks that it alone
                // creates.
                double residual = Math.abs(activities.minus(i, limits.lower(i)));
                boolean holds = residual <= EQUATION_TOLERANCE * (1 + Math.abs(limits.lower(i)));
                error = Math.max(error, holds ? residual * Math.abs(y[i]) : Double.POSITIVE_INFINITY);
                rowSizes[i] = Math.abs(y[i]);
            } else if (!limits.isFree(i)) {
                double below = limits.hasLower(i) ? activities.minus(i, limits.lower(i)) : Double.POSITIVE_INFINITY;
                double above = limits.hasUpper(i) ? -activities.minus(i, limits.upper(i)) : Double.POSITIVE_INFINITY;
                measureInequality(below, above, y[i], 0);
                rowSizes[i] = 1 / below + 1 / above;
            }
        }
    }

    private void measureVariables(double[] x) {
        Bounds bounds = problem.bounds();
        Sums z = Sums.ofTranspose(problem.matrix(), Vectors.scaled(-1, y));
        for (int j = 0; j < x.length; j++) {
            if (!bounds.isFixed(j) && !bounds.isFree(j)) {
                measureInequality(
                        x[j] - bounds.lower(j), bounds.upper(j) - x[j], z.value(j), ROUNDING * z.magnitude(j));
            }
        }
        // A free variable has no slack. Its zⱼ must vanish beside its terms, or else over the width of the region.
        for (int j = 0; j < x.length; j++) {
            if (bounds.isFree(j) && z.value(j) != 0) {
                error = Math.max(error, Math.abs(z.value(j)) * Math.min(1 / terms(j), largestSlack));
            }
        }
    }

    private void measureInequality(double below, double above, double multiplier, double noise) {
        double nearer = Math.min(below, above);
        double excess = Math.max(0, Math.abs(multiplier - (1 / below - 1 / above)) - noise);
        error = Math.max(error, nearer > 0 ? excess * nearer : Double.POSITIVE_INFINITY);
        logSlacks += (Double.isFinite(below) ? Math.log(below) : 0) + (Double.isFinite(above) ? Math.log(above) : 0);
        largestSlack = Math.max(largestSlack, nearer);
    }

    private double terms(int variable) {
        SparseMatrix a = problem.matrix();
        double sum = 0;
        for (int k = a.begin(variable); k < a.end(variable); k++) {
            sum += Math.abs(a.value(k)) * rowSizes[a.row(k)];
        }
        return sum;
    }
}
