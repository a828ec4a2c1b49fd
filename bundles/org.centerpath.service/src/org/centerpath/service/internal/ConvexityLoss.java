package org.centerpath.service.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.centerpath.core.Bounds;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.core.Solution;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Triplets;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.Definiteness;
import org.centerpath.linalg.convexity.Convexity;

/**
 * Proves that a slightly indefinite Q costs a stationary point x no more than the tolerance. When minimising, a feasible
 * x + d with |dⱼ| ≤ Rⱼ changes the objective by at least zᵀd + ½dᵀQd, for the reduced costs z. A variable that zⱼ holds
 * at a bound has zⱼdⱼ ≥ |zⱼ|dⱼ²/Rⱼ, and each of the n variables may lose its share of the allowed loss ε. So it is
 * enough that, for the matrix E of the equality rows and some ρ ≥ 0,
 *
 * <pre>
 *   Q + diag(2|zⱼ|/Rⱼ + 2ε/(nRⱼ²)) + ρEᵀE   is positive semidefinite.
 * </pre>
 */
final class ConvexityLoss {
    /** A variable counts as at a bound if its distance from the bound is at most this share of its range Rⱼ. */
    private static final double HELD = 1e-6;

    /** The ρ to try, against a unit diagonal of Q. Larger ones would drown the test in rounding. */
    private static final double[] PENALTIES = {0, 1, 1e3};

    /** EᵀE is left out if it could have more entries than this, to bound the memory that the proof takes. */
    private static final double MOST_ENTRIES = 1e7;

    private ConvexityLoss() {}

    /** Whether no feasible point is better than the solution by more than the tolerance's share of its objective. */
    static boolean isWithin(double tolerance, Problem problem, Solution solution, Checkpoint checkpoint) {
        int n = problem.variables();
        SparseMatrix q = problem.hessian().scaled(problem.sense().sign());
        double objective = solution.objective();
        double allowed = tolerance * Math.min(Math.abs(objective), Math.abs(objective - problem.constant()));
        Bounds box = FeasibleBox.of(problem);
        double[] units = Convexity.unitDiagonalFactors(q);
        var entries = new Triplets().add(0, 0, q);
        for (int j = 0; j < n; j++) {
            double x = solution.value(j);
            double z = problem.sense().sign() * solution.reducedCost(j);
            double range = Math.max(Math.ulp(1 + Math.abs(x)), Math.max(x - box.lower(j), box.upper(j) - x));
            double slope = Math.abs(x - problem.bounds().side(j, z)) <= HELD * range ? Math.abs(z) : 0;
            entries.add(j, j, Double.isFinite(range) ? 2 * (slope + allowed / (n * range)) / range : 0);
        }
        SparseMatrix base = entries.toMatrix(n, n).scaled(units, units);
        SparseMatrix normal = equationsNormal(problem, units);
        return Arrays.stream(PENALTIES)
                .mapToObj(penalty -> new Triplets()
                        .add(0, 0, base)
                        .add(0, 0, normal.scaled(penalty))
                        .toMatrix(n, n))
                .anyMatch(matrix -> Definiteness.isPositiveDefinite(matrix, Convexity.ARITHMETIC_SHIFT, checkpoint));
    }

    /** EᵀE in the scaled variables, or 0 if it would be too large. */
    private static SparseMatrix equationsNormal(Problem problem, double[] units) {
        int[] equations = IntStream.range(0, problem.constraints())
                .filter(problem.rowBounds()::isFixed)
                .toArray();
        SparseMatrix rows = problem.matrix()
                .select(equations, IntStream.range(0, units.length).toArray())
                .scaled(Vectors.filled(equations.length, 1), units)
                .transpose();
        double entries = IntStream.range(0, equations.length)
                .mapToDouble(i -> Math.pow(rows.count(i), 2))
                .sum();
        return entries <= MOST_ENTRIES ? Curvature.normalMatrix(rows) : SparseMatrix.zero(units.length, units.length);
    }
}
