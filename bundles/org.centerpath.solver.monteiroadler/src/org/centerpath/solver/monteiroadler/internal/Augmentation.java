package org.centerpath.solver.monteiroadler.internal;

import java.util.Arrays;
import org.centerpath.core.Bounds;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Triplets;
import org.centerpath.core.Vectors;
import org.centerpath.method.Digits;
import org.centerpath.presolve.AugmentedProblem;

/**
 * An augmented problem of §6 with a strictly feasible start. Both papers add a row, its slack xₙ₋₁ and an artificial
 * variable xₙ. Here the slack's coefficient is 1, and in the papers' own starts both new variables are λ.
 */
record Augmentation(Problem problem, PathPoint start, double lambda) implements PathProblem {
    /**
     * With large enough constants, the slack xₙ₋₁ stays above about λ and the dual slack zₙ above about 1/n of the
     * penalty, all along the central path. A fall to this share of that level shows early that a constant is too small.
     */
    private static final double COLLAPSE = 1e-2;

    /** The problem of the paper on LP, with the row eᵀx = nλ and a μ₀ so large that the costs hardly matter. */
    static Augmentation ofLpPaper(Problem standard, LargeConstants constants, double theta) {
        var augmented = new AugmentedProblem(standard, constants.lambda(), constants.penalty());
        // Half of θ, so that rounding cannot put the start outside the neighbourhood.
        Point start = augmented.start(theta / 2);
        var w = new PrimalDualPoint(start.x(), start.y(), augmented.problem().reducedCosts(start));
        double mu = -constants.lambda() * start.y()[standard.constraints()];
        return new Augmentation(augmented.problem(), new PathPoint(w, mu, 0), constants.lambda());
    }

    /**
     * The problem of the paper on LP with the user's x in place of λe. The start is strictly feasible but off centre.
     * No row could make it central and leave room: at a centre, no distance from a bound can grow more than n-fold.
     */
    static Augmentation around(Problem standard, LargeConstants constants, double[] x, double theta) {
        int m = standard.constraints();
        int n = x.length + 2;
        double lambda = constants.lambda();
        double[] gradient = standard.reducedCosts(new Point(x, new double[m]));
        // The added row's dual is −t, and z = g + te is positive.
        double t = Math.max(1, 2 * Vectors.normInf(gradient));
        var w = new PrimalDualPoint(Arrays.copyOf(x, n), new double[m + 1], Arrays.copyOf(gradient, n));
        w.y()[m] = -t;
        w.z()[n - 1] = constants.penalty();
        Vectors.add(t, Vectors.filled(n, 1), w.z());
        w.x()[n - 1] = lambda * t / w.z()[n - 1];
        w.x()[n - 2] = Math.max(lambda, n * lambda - Arrays.stream(w.x()).sum());
        Problem problem = augmented(standard, w.x(), Vectors.filled(n, 1), constants.penalty());
        return new Augmentation(problem, PathPoint.startAt(w, theta), lambda);
    }

    /**
     * Problem (6.2) of the paper on QP, whose start is central with μ₀ = αλ. It has x = λe and z = αe, and the
     * added row is (αe − λQe − c)ᵀx/α + xₙ₋₁ = K_b/α.
     */
    static Augmentation ofQpPaper(Problem standard, LargeConstants constants) {
        int m = standard.constraints();
        int n = standard.variables() + 2;
        double lambda = constants.lambda();
        double[] gradient = standard.reducedCosts(new Point(Vectors.filled(n - 2, lambda), new double[m]));
        // This α keeps the added row's coefficients positive.
        double alpha = Math.max(constants.penalty(), 2 * Vectors.normInf(gradient));
        var w = new PrimalDualPoint(Vectors.filled(n, lambda), new double[m + 1], Vectors.filled(n, alpha));
        w.y()[m] = -alpha;
        var row = new double[n - 1];
        Arrays.setAll(row, j -> j < n - 2 ? (alpha - gradient[j]) / alpha : 1);
        return new Augmentation(augmented(standard, w.x(), row, alpha), new PathPoint(w, alpha * lambda, 0), lambda);
    }

    /** Adds a row with these first coefficients, and gives it and the artificial column the values that x meets. */
    private static Problem augmented(Problem standard, double[] x, double[] row, double penalty) {
        int m = standard.constraints();
        int n = x.length;
        double[] b = Arrays.copyOf(standard.rowBounds().lowers(), m + 1);
        double[] activities = standard.matrix().times(Arrays.copyOf(x, n - 2));
        var entries = new Triplets().add(0, 0, standard.matrix());
        for (int i = 0; i < m; i++) {
            entries.add(i, n - 1, (b[i] - activities[i]) / x[n - 1]);
        }
        for (int j = 0; j < row.length; j++) {
            entries.add(m, j, row[j]);
            b[m] += row[j] * x[j];
        }
        double[] costs = Arrays.copyOf(standard.costs(), n);
        costs[n - 1] = penalty;
        return Problem.draft(entries.toMatrix(m + 1, n))
                .costs(costs)
                .hessian(new Triplets().add(0, 0, standard.hessian()).toMatrix(n, n))
                .constant(standard.constant())
                .rowBounds(Bounds.of(b, b))
                .build();
    }

    @Override
    public String description() {
        return "the scaled and augmented problem, whose λ is " + Digits.brief(lambda) + " and artificial cost "
                + Digits.brief(penalty());
    }

    /** The cost of the artificial variable. */
    double penalty() {
        return problem.cost(artificial());
    }

    /** Whether the path leads to xₙ ≠ 0. */
    boolean keepsArtificial(PrimalDualPoint w) {
        return w.z()[artificial()] < COLLAPSE * penalty() / problem.variables();
    }

    /** Whether the path leads to zₙ₋₁ ≠ 0. */
    boolean rowBinds(PrimalDualPoint w) {
        return w.x()[slack()] < COLLAPSE * lambda();
    }

    @Override
    public boolean sufficesAt(PrimalDualPoint w) {
        return !keepsArtificial(w) && !rowBinds(w);
    }

    @Override
    public Point original(PrimalDualPoint w) {
        return new Point(Arrays.copyOf(w.x(), slack()), Arrays.copyOf(w.y(), problem.constraints() - 1));
    }

    private int slack() {
        return problem.variables() - 2;
    }

    private int artificial() {
        return problem.variables() - 1;
    }
}
