package org.centerpath.core;

/**
 * Measures the optimality conditions row by row and column by column, so that a large number in one place cannot
 * hide an error in another. The point must lie within the variables' bounds and have duals of the allowed signs.
 */
final class Optimality {
    /** The share of the magnitudes in a sum that is put down to rounding, about 45 units in the last place. */
    private static final double ROUNDING = 1e-14;

    /**
     * Rounding excuses at most the first share of a row's or column's scale, or up to the second if the model itself
     * holds numbers that large. Otherwise a point far enough out would pass for feasible in any model.
     */
    private static final double EXCUSED = 5e-7;

    private static final double EXCUSED_BY_DATA = 1e-4;

    /** A column's dual residual is relative to at most this many times its own terms: no cost is too small to count. */
    private static final double OWN_TERMS = 1e4;

    private final Problem problem;
    private final double[] rowNorms;
    private final double largestCost;
    private final double costUnit;
    private double largestSide;

    /** The largest value of a variable that a bound or a right-hand side suggests. */
    private double reach;

    Optimality(Problem problem, double[] rowNorms) {
        this.problem = problem;
        this.rowNorms = rowNorms;
        largestCost = Vectors.normInf(problem.costs());
        costUnit = unit(Math.max(largestCost, problem.hessian().largest()));
        for (int i = 0; i < rowNorms.length; i++) {
            double side = largestLimit(problem.rowBounds(), i);
            largestSide = Math.max(largestSide, side);
            reach = Math.max(reach, rowNorms[i] == 0 ? 0 : side / rowNorms[i]);
        }
        for (int j = 0; j < problem.variables(); j++) {
            reach = Math.max(reach, largestLimit(problem.bounds(), j));
        }
    }

    private static double largestLimit(Bounds bounds, int index) {
        return Math.max(
                bounds.hasLower(index) ? Math.abs(bounds.lower(index)) : 0,
                bounds.hasUpper(index) ? Math.abs(bounds.upper(index)) : 0);
    }

    /** A unit is 1, or the largest datum if that is less, so that small data get no easier test. */
    private static double unit(double largest) {
        return largest == 0 ? 1 : Math.min(1, largest);
    }

    Accuracy measure(Point point) {
        double objective = problem.objective(point.x());
        double valueUnit = reach == 0 ? 1 : unit(Math.max(reach, Vectors.normInf(point.x())));
        double scale = costUnit * valueUnit + Math.min(Math.abs(objective), Math.abs(objective - problem.constant()));
        Accuracy rows = measureRows(point, valueUnit);
        Accuracy columns = measureColumns(point, scale);
        return Double.isFinite(objective)
                ? new Accuracy(rows.primalResidual(), columns.dualResidual(), (rows.gap() + columns.gap()) / scale)
                : Accuracy.NONE;
    }

    /** The worst violation of L ≤ Ax ≤ U, and Σ|yᵢ|·|aᵢx − the bound that yᵢ presses on|. */
    private Accuracy measureRows(Point point, double valueUnit) {
        Bounds bounds = problem.rowBounds();
        Sums ax = Sums.of(problem.matrix(), point.x());
        double residual = 0;
        double gap = 0;
        for (int i = 0; i < bounds.size(); i++) {
            double activity = ax.value(i);
            double nearest = bounds.clamp(i, activity);
            double scale = unit(rowNorms[i]) * valueUnit + Math.abs(nearest);
            double noise = noise(ax.magnitude(i), scale, largestSide);
            residual = Math.max(residual, beyond(activity - nearest, noise) / scale);
            double y = problem.sense().sign() * point.y()[i];
            if (y != 0) {
                gap += Math.abs(y) * beyond(activity - bounds.side(i, y), noise);
            }
        }
        return new Accuracy(residual, 0, gap);
    }

    /**
     * A reduced cost zⱼ adds |zⱼ| times the distance from its bound to the gap. Where that bound is absent, or so far
     * that this is the harsher reading, zⱼ is a dual residual and adds |zⱼxⱼ|.
     */
    private Accuracy measureColumns(Point point, double objectiveScale) {
        double[] x = point.x();
        Sums qx = Sums.ofTranspose(problem.hessian(), x);
        Sums aty = Sums.ofTranspose(problem.matrix(), point.y());
        double residual = 0;
        double gap = 0;
        for (int j = 0; j < x.length; j++) {
            double cost = problem.cost(j);
            double z = problem.sense().sign() * (cost + qx.value(j) - aty.value(j));
            double terms = Math.abs(cost) + qx.magnitude(j) + aty.magnitude(j);

            double scale = Math.abs(cost) + (cost == 0 ? costUnit : Math.min(costUnit, OWN_TERMS * terms));
            double size = beyond(z, noise(terms, scale, largestCost));
            double distance = Math.abs(x[j] - problem.bounds().side(j, z));
            if (distance <= Math.abs(x[j]) || distance * scale <= objectiveScale) {
                gap += size * distance;
            } else {
                residual = Math.max(residual, size / scale);
                gap += size * Math.abs(x[j]);
            }
        }
        return new Accuracy(0, residual, gap);
    }

    private static double noise(double magnitude, double scale, double largestDatum) {
        double limit = Math.max(EXCUSED * scale, Math.min(EXCUSED_BY_DATA * scale, ROUNDING * largestDatum));
        return Math.min(ROUNDING * magnitude, limit);
    }

    private static double beyond(double value, double noise) {
        return Math.max(0, Math.abs(value) - noise);
    }
}
