package org.centerpath.core;

import org.centerpath.core.precision.Sums;

/**
 * Measures the optimality conditions row by row and column by column, so that a large number in one place cannot
 * hide an error in another. The manual's page on verdicts gives the formulas.
 */
final class Optimality {
    /** The share of the magnitudes in a sum that is put down to rounding, about 45 units in the last place. */
    private static final double ROUNDING = 1e-14;

    /**
     * At most this share of a row's or column's scale is put down to rounding. Without such a limit, a point far enough
     * out would pass for feasible in any model.
     */
    private static final double MOST_ROUNDING = 5e-7;

    /** The limit rises up to this share if the model's own right-hand sides or costs are large enough to need it. */
    private static final double MOST_ROUNDING_OF_DATA = 1e-4;

    /** A column's dual residual is relative to at most this many times its own terms: no cost is too small to count. */
    private static final double OWN_TERMS = 1e4;

    /** An objective is measured against its own size down to this share of a unit. */
    private static final double SMALL_OBJECTIVE = 1e-4;

    /** Below this share of a unit an objective is 0, which has no digits of its own, and is measured against the unit. */
    private static final double ZERO_OBJECTIVE = 1e-12;

    /** A relative reduced cost up to this does not count over the distance to a far bound, as if the bound were absent. */
    private static final double FAR_BOUND_RESIDUAL = 1e-9;

    private final Problem problem;
    private final double[] rowNorms;
    private final double largestCost;
    private final double costUnit;
    private double largestSide;

    /** The largest value of a variable that a bound or a right-hand side suggests. */
    private double typicalValue;

    /**
     * The accuracy of a point, and the row and the column that raise the most doubt about it.
     *
     * @param objectiveScale what an error in the objective is relative to
     */
    record Measurement(Accuracy accuracy, Suspect row, Suspect column, double objectiveScale) {}

    /** A row or column, and its residual divided by its scale plus its terms. That share compares with a certificate's margin. */
    record Suspect(int index, double share) {
        static final Suspect NONE = new Suspect(0, 0);

        Suspect orWorse(int otherIndex, double otherShare) {
            return otherShare > share ? new Suspect(otherIndex, otherShare) : this;
        }
    }

    /** The largest relative residual among the rows or the columns, and their part of the absolute gap. */
    private record Errors(double residual, Suspect suspect, double gap) {}

    Optimality(Problem problem, double[] rowNorms) {
        this.problem = problem;
        this.rowNorms = rowNorms;
        largestCost = Vectors.normInf(problem.costs());
        costUnit = unit(Math.max(largestCost, problem.hessian().largest()));
        for (int i = 0; i < rowNorms.length; i++) {
            double side = largestLimit(problem.rowBounds(), i);
            largestSide = Math.max(largestSide, side);
            typicalValue = Math.max(typicalValue, rowNorms[i] == 0 ? 0 : side / rowNorms[i]);
        }
        for (int j = 0; j < problem.variables(); j++) {
            typicalValue = Math.max(typicalValue, largestLimit(problem.bounds(), j));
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

    Measurement measure(Evaluation point) {
        double objective = point.objective();
        double valueUnit = typicalValue == 0
                ? 1
                : unit(Math.max(typicalValue, Vectors.normInf(point.x().rounded())));
        double unit = costUnit * valueUnit;
        double size = Math.min(Math.abs(objective), Math.abs(objective - problem.constant()));
        double ownScale = SMALL_OBJECTIVE * unit + size;
        double scale = size <= ZERO_OBJECTIVE * unit ? unit : ownScale;
        Errors rows = measureRows(point, valueUnit);
        Errors columns = measureColumns(point, scale);
        Accuracy accuracy = Double.isFinite(objective)
                ? new Accuracy(rows.residual(), columns.residual(), (rows.gap() + columns.gap()) / scale)
                : Accuracy.NONE;
        return new Measurement(accuracy, rows.suspect(), columns.suspect(), ownScale);
    }

    /** The worst violation of L ≤ Ax ≤ U, and Σ|yᵢ|·|aᵢx − the bound that yᵢ presses on|. */
    private Errors measureRows(Evaluation point, double valueUnit) {
        Bounds bounds = problem.rowBounds();
        Sums ax = point.activities();
        double residual = 0;
        Suspect worst = Suspect.NONE;
        double gap = 0;
        for (int i = 0; i < bounds.size(); i++) {
            double nearest = bounds.clamp(i, ax.value(i));
            double scale = unit(rowNorms[i]) * valueUnit + Math.abs(nearest);
            double noise = noise(ax.magnitude(i), scale, largestSide);
            double violation = beyond(ax.minus(i, nearest), noise);
            worst = worst.orWorse(i, violation / (scale + ax.magnitude(i)));
            residual = Math.max(residual, violation / scale);
            double y = problem.sense().sign() * point.y().rounded()[i];
            if (y != 0) {
                gap += Math.abs(y) * beyond(ax.minus(i, bounds.side(i, y)), noise);
            }
        }
        return new Errors(residual, worst, gap);
    }

    /**
     * A reduced cost zⱼ adds |zⱼ| times the distance from its bound to the gap. Where that bound is absent or far, zⱼ
     * is a dual residual and adds |zⱼxⱼ|. What exceeds {@link #FAR_BOUND_RESIDUAL} still counts over the whole distance.
     */
    private Errors measureColumns(Evaluation point, double objectiveScale) {
        double[] x = point.x().rounded();
        double residual = 0;
        Suspect worst = Suspect.NONE;
        double gap = 0;
        for (int j = 0; j < x.length; j++) {
            double cost = problem.cost(j);
            double z = problem.sense().sign() * point.reducedCosts().value(j);
            double terms = point.reducedCosts().magnitude(j);
            double scale = Math.abs(cost) + (cost == 0 ? costUnit : Math.min(costUnit, OWN_TERMS * terms));
            double size = beyond(z, noise(terms, scale, largestCost));
            double distance = Math.abs(x[j] - problem.bounds().side(j, z));
            if (distance <= Math.abs(x[j]) || distance * scale <= objectiveScale) {
                gap += size * distance;
            } else {
                worst = worst.orWorse(j, size / (scale + terms));
                residual = Math.max(residual, size / scale);
                gap += size * Math.abs(x[j]);
                gap += Double.isFinite(distance) ? beyond(size, FAR_BOUND_RESIDUAL * scale) * distance : 0;
            }
        }
        return new Errors(residual, worst, gap);
    }

    /** The part of a sum's error that is put down to rounding. */
    private static double noise(double magnitude, double scale, double largestDatum) {
        double limit =
                Math.max(MOST_ROUNDING * scale, Math.min(MOST_ROUNDING_OF_DATA * scale, ROUNDING * largestDatum));
        return Math.min(ROUNDING * magnitude, limit);
    }

    /** max(0, |value| − noise). */
    private static double beyond(double value, double noise) {
        return Math.max(0, Math.abs(value) - noise);
    }
}
