package org.centerpath.report;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.Solution;
import org.centerpath.core.SparseMatrix;

/**
 * Tells which numbers of a solution are mere rounding errors. Each is judged against the sums that it takes part in,
 * never against a fixed size, so the answer is the same in any units and a value that is really small is kept.
 */
final class RoundingNoise {
    /** A sum is uncertain by this share of its terms' total magnitude: a few units in the last place. */
    private static final double SHARE = 0x1p-49;

    private final Problem problem;
    private final Solution solution;
    /** The uncertainty of each element of Ax. */
    private final double[] rowErrors;
    /** The uncertainty of each element of c + Qx − Aᵀy. */
    private final double[] columnErrors;
    /** The rows whose dual value is more than noise in some column. */
    private final BitSet significantDuals = new BitSet();

    private double objectiveError;

    RoundingNoise(Problem problem, Solution solution) {
        this.problem = problem;
        this.solution = solution;
        rowErrors = new double[problem.constraints()];
        columnErrors = new double[problem.variables()];
        for (int j = 0; j < columnErrors.length; j++) {
            addColumn(j);
        }
    }

    private void addColumn(int j) {
        SparseMatrix a = problem.matrix();
        SparseMatrix q = problem.hessian();
        double terms = Math.abs(problem.cost(j));
        for (int k = q.begin(j); k < q.end(j); k++) {
            terms += Math.abs(q.value(k) * solution.value(q.row(k)));
        }
        objectiveError += SHARE * terms * Math.abs(solution.value(j));
        for (int k = a.begin(j); k < a.end(j); k++) {
            rowErrors[a.row(k)] += SHARE * Math.abs(a.value(k) * solution.value(j));
            terms += Math.abs(a.value(k) * solution.dual(a.row(k)));
        }
        columnErrors[j] = SHARE * terms;
        for (int k = a.begin(j); k < a.end(j); k++) {
            if (!isWithin(a.value(k) * solution.dual(a.row(k)), columnErrors[j])) {
                significantDuals.set(a.row(k));
            }
        }
    }

    /** A value is noise if its bounds allow 0, and its term is lost in every sum that it enters. */
    boolean isValue(int j) {
        double x = solution.value(j);
        SparseMatrix a = problem.matrix();
        SparseMatrix q = problem.hessian();
        return a.begin(j) + q.begin(j) < a.end(j) + q.end(j)
                && mayBeZero(problem.bounds(), j, x)
                && isWithin(problem.cost(j) * x, objectiveError)
                && isLost(a, j, x, rowErrors)
                && isLost(q, j, x, columnErrors);
    }

    boolean isReducedCost(int j) {
        return isWithin(solution.reducedCost(j), columnErrors[j]);
    }

    boolean isActivity(int i) {
        return mayBeZero(problem.rowBounds(), i, solution.activity(i)) && isSlack(i, solution.activity(i));
    }

    boolean isSlack(int i, double slack) {
        return isWithin(slack, rowErrors[i]);
    }

    /** A dual value is noise if its term is lost in every reduced cost. */
    boolean isDual(int i) {
        return !significantDuals.get(i);
    }

    boolean isObjective() {
        return isWithin(solution.objective(), objectiveError);
    }

    private static boolean isLost(SparseMatrix matrix, int j, double x, double[] errors) {
        return IntStream.range(matrix.begin(j), matrix.end(j))
                .allMatch(k -> isWithin(matrix.value(k) * x, errors[matrix.row(k)]));
    }

    /** A number that stands on a limit is the user's own, however small. */
    private static boolean mayBeZero(Bounds limits, int index, double value) {
        double lower = limits.lower(index);
        double upper = limits.upper(index);
        return lower <= 0 && 0 <= upper && value != lower && value != upper;
    }

    private static boolean isWithin(double value, double error) {
        return Math.abs(value) <= error && Double.isFinite(error);
    }
}
