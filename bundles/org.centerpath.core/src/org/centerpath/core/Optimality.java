package org.centerpath.core;

/**
 * Measures the optimality conditions row by row and column by column, so that a large number in one place cannot
 * hide an error in another. The point must lie within the variables' bounds and have duals of the allowed signs.
 */
final class Optimality {
    /** The share of the magnitudes in a sum that is put down to rounding, about 45 units in the last place. */
    private static final double ROUNDING = 1e-14;

    /** A column's dual residual is relative to at most this many times its own terms: no cost is too small to count. */
    private static final double OWN_TERMS = 1e4;

    private final Problem problem;
    private final double[] rowUnits;
    private final double costUnit;

    /** A unit is 1, or the largest coefficient if that is less, so that small data get no easier test. */
    Optimality(Problem problem, double[] rowNorms) {
        this.problem = problem;
        rowUnits = new double[rowNorms.length];
        for (int i = 0; i < rowNorms.length; i++) {
            rowUnits[i] = unit(rowNorms[i]);
        }
        costUnit = unit(
                Math.max(Vectors.normInf(problem.costs()), problem.hessian().largest()));
    }

    private static double unit(double largest) {
        return largest == 0 ? 1 : Math.min(1, largest);
    }

    Accuracy measure(Point point) {
        double objective = problem.objective(point.x());
        double scale = costUnit + Math.min(Math.abs(objective), Math.abs(objective - problem.constant()));
        Accuracy rows = measureRows(point);
        Accuracy columns = measureColumns(point, scale);
        return Double.isFinite(objective)
                ? new Accuracy(rows.primalResidual(), columns.dualResidual(), (rows.gap() + columns.gap()) / scale)
                : Accuracy.NONE;
    }

    /** The worst violation of L ≤ Ax ≤ U, and Σ|yᵢ|·|aᵢx − the bound that yᵢ presses on|. */
    private Accuracy measureRows(Point point) {
        Bounds bounds = problem.rowBounds();
        Sums ax = Sums.of(problem.matrix(), point.x());
        double residual = 0;
        double gap = 0;
        for (int i = 0; i < bounds.size(); i++) {
            double activity = ax.values()[i];
            double noise = ROUNDING * ax.magnitudes()[i];
            double nearest = bounds.clamp(i, activity);
            residual = Math.max(residual, beyond(activity - nearest, noise) / (rowUnits[i] + Math.abs(nearest)));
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
            double z = problem.sense().sign() * (cost + qx.values()[j] - aty.values()[j]);
            double terms = Math.abs(cost) + qx.magnitudes()[j] + aty.magnitudes()[j];
            double size = beyond(z, ROUNDING * terms);
            double scale = Math.abs(cost) + (cost == 0 ? costUnit : Math.min(costUnit, OWN_TERMS * terms));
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

    private static double beyond(double value, double noise) {
        return Math.max(0, Math.abs(value) - noise);
    }
}
