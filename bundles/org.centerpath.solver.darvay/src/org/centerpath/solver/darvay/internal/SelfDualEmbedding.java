package org.centerpath.solver.darvay.internal;

import java.util.Arrays;
import org.centerpath.core.Problem;
import org.centerpath.core.Progress;
import org.centerpath.core.Vectors;

/**
 * The self-dual embedding (Ye, Todd and Mizuno, 1994) of min cᵀx subject to Ax = b, x ≥ 0, built around any positive
 * start:
 *
 * <pre>
 *   bτ − Ax = ν·b̄      cτ − Aᵀy − s = ν·c̄      κ + cᵀx − bᵀy = ν·z̄      (x, τ), (s, κ) ≥ 0
 * </pre>
 *
 * Here b̄, c̄ and z̄ are the left-hand sides at the start, which is thus strictly feasible with ν = 1. A fourth
 * equation makes ν the ratio of xᵀs + τκ to its value at the start, so ν is not stored. In the limit either τ > 0 and
 * (x, y)/τ is optimal, or κ > 0 and y or x proves that there is no optimum.
 */
final class SelfDualEmbedding {
    private final Problem problem;
    private final double[] b;

    /** The problem must be in standard form. */
    SelfDualEmbedding(Problem problem) {
        this.problem = problem;
        b = problem.rowBounds().lowers();
    }

    Problem problem() {
        return problem;
    }

    /** The given x with y = 0, s = e and τ = 1. Then w² = x, and κ is the mean of x so as not to widen the spread. */
    EmbeddedPoint start(double[] x) {
        int n = x.length;
        var start = new EmbeddedPoint(Arrays.copyOf(x, n + 1), new double[b.length], Vectors.filled(n + 1, 1));
        start.x()[n] = 1;
        start.s()[n] = Arrays.stream(x).average().orElse(1);
        return start;
    }

    /** bτ − Ax. */
    double[] primalResidual(EmbeddedPoint at) {
        double[] r = Vectors.scaled(at.tau(), b);
        problem.matrix().addTimes(-1, at.x(), r);
        return r;
    }

    /** cτ − Aᵀy − s. */
    double[] dualResidual(EmbeddedPoint at) {
        var r = new double[problem.variables()];
        Arrays.setAll(r, j -> problem.cost(j) * at.tau() - problem.matrix().dot(j, at.y()) - at.s()[j]);
        return r;
    }

    /** κ + cᵀx − bᵀy. */
    double gapResidual(EmbeddedPoint at) {
        return at.kappa() + Vectors.dot(problem.costs(), at.x()) - Vectors.dot(b, at.y());
    }

    /** The objectives and residuals of the point that an iterate stands for. */
    Progress progress(EmbeddedPoint at) {
        double tau = at.tau();
        return Progress.of(
                        Vectors.dot(problem.costs(), at.x()) / tau + problem.constant(),
                        Vectors.dot(b, at.y()) / tau + problem.constant())
                .withResiduals(Vectors.normInf(primalResidual(at)) / tau, Vectors.normInf(dualResidual(at)) / tau)
                .withMu(at.gap() / at.pairs());
    }
}
