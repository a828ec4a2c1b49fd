package org.centerpath.solver.monteiroadler.internal;

import java.util.Arrays;
import org.centerpath.core.Bounds;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Triplets;
import org.centerpath.core.Vectors;
import org.centerpath.presolve.AugmentedProblem;

/**
 * An augmented problem of §6 with a start that meets the criterion of closeness (3.2). Both papers add a row, its slack
 * xₙ₋₁ and an artificial variable xₙ. Here both new variables start at λ, and the slack's coefficient is 1.
 */
record Augmentation(Problem problem, PathPoint start) {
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
        return new Augmentation(augmented.problem(), new PathPoint(w, mu, 0));
    }

    /**
     * Problem (6.2) of the paper on QP, whose start is central with μ₀ = αλ. The paper takes x̃ = λe, but any positive
     * x̃ will do, with z̃ = μ₀/x̃. The added row is (z̃ − Qx̃ − c)ᵀx/α + xₙ₋₁ = K_b/α.
     */
    static Augmentation ofQpPaper(Problem standard, LargeConstants constants, double[] xTilde) {
        int m = standard.constraints();
        int n = xTilde.length + 2;
        double lambda = constants.lambda();
        double[] gradient = standard.reducedCosts(new Point(xTilde, new double[m]));
        // This α keeps the added row's coefficients positive.
        double alpha = Math.max(constants.penalty(), 2 * Vectors.normInf(Vectors.product(gradient, xTilde)) / lambda);
        var w = new PrimalDualPoint(new double[n], new double[m + 1], new double[n]);
        Arrays.setAll(w.x(), j -> j < n - 2 ? xTilde[j] : lambda);
        Arrays.setAll(w.z(), j -> alpha * lambda / w.x()[j]);
        w.y()[m] = -alpha;

        double[] b = Arrays.copyOf(standard.rowBounds().lowers(), m + 1);
        double[] activities = standard.matrix().times(xTilde);
        var entries = new Triplets().add(0, 0, standard.matrix());
        for (int i = 0; i < m; i++) {
            entries.add(i, n - 1, (b[i] - activities[i]) / lambda);
        }
        for (int j = 0; j < n - 1; j++) {
            double coefficient = j < n - 2 ? (w.z()[j] - gradient[j]) / alpha : 1;
            entries.add(m, j, coefficient);
            b[m] += coefficient * w.x()[j];
        }
        double[] costs = Arrays.copyOf(standard.costs(), n);
        costs[n - 1] = alpha;
        Problem problem = Problem.draft(entries.toMatrix(m + 1, n))
                .costs(costs)
                .hessian(new Triplets().add(0, 0, standard.hessian()).toMatrix(n, n))
                .constant(standard.constant())
                .rowBounds(Bounds.of(b, b))
                .build();
        return new Augmentation(problem, new PathPoint(w, alpha * lambda, 0));
    }

    double lambda() {
        return start.w().x()[slack()];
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

    /** Whether nothing yet shows that a constant is too small. */
    boolean sufficesAt(PrimalDualPoint w) {
        return !keepsArtificial(w) && !rowBinds(w);
    }

    /** The part of an iterate that belongs to the original problem. */
    Point original(PrimalDualPoint w) {
        return new Point(Arrays.copyOf(w.x(), slack()), Arrays.copyOf(w.y(), problem.constraints() - 1));
    }

    private int slack() {
        return problem.variables() - 2;
    }

    private int artificial() {
        return problem.variables() - 1;
    }
}
