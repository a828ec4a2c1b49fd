package org.centerpath.core;

import org.centerpath.core.precision.PreciseVector;
import org.centerpath.core.precision.Sums;

/**
 * A point of a problem and the sums that follow from it, all in twice the precision.
 *
 * @param activities Ax
 * @param reducedCosts c + Qx − Aᵀy
 */
record Evaluation(PreciseVector x, PreciseVector y, Sums activities, Sums reducedCosts, double objective) {
    /** Evaluates a point after moving it into the variables' bounds and clearing it of duals of a forbidden sign. */
    static Evaluation of(Problem problem, Point point, Point remainder) {
        var x = PreciseVector.of(new double[problem.variables()]);
        for (int j = 0; j < problem.variables(); j++) {
            double value = problem.bounds().clamp(j, point.x()[j]) + 0.0;
            boolean isInside = problem.bounds().lower(j) < value
                    && value < problem.bounds().upper(j);
            x.rounded()[j] = value;
            x.remainder()[j] = isInside ? withinRounding(remainder.x()[j], value) : 0;
        }
        var y = PreciseVector.of(new double[problem.constraints()]);
        for (int i = 0; i < problem.constraints(); i++) {
            double value = point.y()[i] + 0.0;
            if (Double.isFinite(problem.rowBounds().side(i, problem.sense().sign() * value))) {
                y.rounded()[i] = value;
                y.remainder()[i] = withinRounding(remainder.y()[i], value);
            }
        }
        return new Evaluation(
                x,
                y,
                new Sums(problem.constraints()).addTimes(1, problem.matrix(), x),
                new Sums(problem.costs()).addTimes(1, problem.hessian(), x).addTransposeTimes(-1, problem.matrix(), y),
                problem.objective(x));
    }

    /** A remainder counts only if it is within one unit in the last place of its value. */
    private static double withinRounding(double remainder, double value) {
        return Math.abs(remainder) <= Math.ulp(value) ? remainder : 0;
    }
}
