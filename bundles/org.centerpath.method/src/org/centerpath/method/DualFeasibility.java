package org.centerpath.method;

import java.util.Optional;
import java.util.stream.IntStream;
import org.centerpath.core.Bounds;
import org.centerpath.core.DualStart;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;

/**
 * Finds why the duals of a start are not strictly feasible for a minimisation. A multiplier must be positive where
 * there is only a lower limit, and negative where there is only an upper one. With two limits it may be anything.
 *
 * @param sense −1 if the user's model is a maximisation, whose multipliers have the opposite signs, and otherwise 1
 */
record DualFeasibility(Problem problem, double[] x, DualStart start, double sense) {
    /** The relative error that a given reduced cost may have. It allows for values written to eight digits. */
    private static final double TOLERANCE = 1e-7;

    private static final int DIGITS = 9;

    /** The first fault, as a clause in the user's own names and signs. */
    Optional<String> fault() {
        for (int i = 0; i < problem.constraints(); i++) {
            Optional<String> fault = rowFault(i);
            if (fault.isPresent()) {
                return fault;
            }
        }
        double[] reducedCosts = problem.reducedCosts(new Point(x, start.duals()));
        return IntStream.range(0, x.length)
                .boxed()
                .flatMap(j -> columnFault(j, reducedCosts[j]).stream())
                .findFirst();
    }

    private Optional<String> rowFault(int i) {
        String row = "constraint " + problem.constraintNames().get(i);
        double dual = start.duals()[i];
        if (!Double.isFinite(dual)) {
            return Optional.of(row + " has no " + (Double.isNaN(dual) ? "dual" : "finite dual"));
        }
        if (problem.rowBounds().isFree(i) && dual != 0) {
            return Optional.of("the dual of " + row + " is " + shown(dual) + ", and must be 0 since it has no limit");
        }
        return signFault("the dual of " + row, dual, problem.rowBounds(), i);
    }

    private Optional<String> columnFault(int j, double reducedCost) {
        String variable = "variable " + problem.variableNames().get(j);
        if (problem.bounds().isFree(j)) {
            return Optional.of(
                    variable + " is free, and the papers' form x ≥ 0 has no interior dual for a free variable");
        }
        double given = start.reducedCosts()[j];
        if (Math.abs(given - reducedCost) > TOLERANCE * termsOf(j)) {
            return Optional.of("the reduced cost of " + variable + " is given as " + shown(given)
                    + ", but the duals make it " + shown(reducedCost));
        }
        return signFault("the reduced cost of " + variable, reducedCost, problem.bounds(), j);
    }

    private Optional<String> signFault(String subject, double multiplier, Bounds limits, int index) {
        double sign = limits.hasLower(index) ? 1 : -1;
        if (limits.hasLower(index) == limits.hasUpper(index) || sign * multiplier > 0) {
            return Optional.empty();
        }
        return Optional.of(subject + " is " + shown(multiplier) + ", and must be "
                + (sense * sign > 0 ? "positive" : "negative") + " for " + (sign > 0 ? "a lower" : "an upper")
                + " limit in a " + (sense > 0 ? "minimisation" : "maximisation"));
    }

    /** The sum of the magnitudes in an element of c + Qx − Aᵀy. */
    private double termsOf(int j) {
        return Math.abs(problem.cost(j))
                + magnitude(problem.hessian(), j, x)
                + magnitude(problem.matrix(), j, start.duals());
    }

    private static double magnitude(SparseMatrix matrix, int column, double[] vector) {
        return IntStream.range(matrix.begin(column), matrix.end(column))
                .mapToDouble(k -> Math.abs(matrix.value(k) * vector[matrix.row(k)]))
                .sum();
    }

    private String shown(double multiplier) {
        return Digits.of(sense * multiplier, DIGITS);
    }
}
