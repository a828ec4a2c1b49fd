package org.centerpath.presolve;

import java.util.Arrays;
import org.centerpath.core.Bounds;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Transformation;
import org.centerpath.core.Triplets;
import org.centerpath.core.Vectors;

/**
 * The augmented problem of §6 of Monteiro and Adler's paper on linear programming, which has a known interior point
 * in both the primal and the dual. For a problem in {@link StandardForm} with n − 2 variables it is
 *
 * <pre>
 *   min cᵀv + ½vᵀQv + Ma   subject to  Av + (b/λ − Ae)a = b,  eᵀv + s + a = nλ,  (v, s, a) ≥ 0
 * </pre>
 *
 * The variables are λ times the paper's, so that v keeps its units and the primal start is λe. If λ and M are large
 * enough and the problem has an optimum, then at the optimum a = 0 and the added row's dual is 0.
 */
public final class AugmentedProblem implements Transformation {
    private final Problem standard;
    private final double lambda;
    private final Problem problem;

    /**
     * Adds the row, its slack and the artificial variable, in this order after the others.
     *
     * @param lambda λ, a bound on the mean of the variables at the optimum
     * @param penalty M, the cost of the artificial variable
     */
    public AugmentedProblem(Problem standard, double lambda, double penalty) {
        this.standard = standard;
        this.lambda = lambda;
        int m = standard.constraints();
        int n = standard.variables() + 2;
        double[] b = Arrays.copyOf(standard.rowBounds().lowers(), m + 1);
        double[] rowSums = standard.matrix().times(Vectors.filled(n - 2, 1));
        var entries = new Triplets().add(0, 0, standard.matrix());
        for (int i = 0; i < m; i++) {
            entries.add(i, n - 1, b[i] / lambda - rowSums[i]);
        }
        for (int j = 0; j < n; j++) {
            entries.add(m, j, 1);
        }
        b[m] = n * lambda;
        double[] costs = Arrays.copyOf(standard.costs(), n);
        costs[n - 1] = penalty;
        problem = Problem.draft(entries.toMatrix(m + 1, n))
                .costs(costs)
                .hessian(new Triplets().add(0, 0, standard.hessian()).toMatrix(n, n))
                .constant(standard.constant())
                .rowBounds(Bounds.of(b, b))
                .build();
    }

    @Override
    public Problem problem() {
        return problem;
    }

    /**
     * The interior point x = λe, y = (0, −t) with t = ‖g‖/θ by (6.1), where g is the objective's gradient. Its dual
     * slacks are z = g + te, so that ‖XZe − μe‖ ≤ θμ with μ = λt.
     *
     * @param theta the proximity to the central path, between 0 and 1
     */
    public Point start(double theta) {
        var start = new Point(Vectors.filled(problem.variables(), lambda), new double[problem.constraints()]);
        start.y()[standard.constraints()] = -Vectors.norm(problem.reducedCosts(start)) / theta;
        return start;
    }

    @Override
    public Point restorePoint(Point point) {
        return new Point(restoreRay(point.x()), restoreFarkas(point.y()));
    }

    @Override
    public double[] restoreFarkas(double[] y) {
        return Arrays.copyOf(y, standard.constraints());
    }

    @Override
    public double[] restoreRay(double[] ray) {
        return Arrays.copyOf(ray, standard.variables());
    }
}
