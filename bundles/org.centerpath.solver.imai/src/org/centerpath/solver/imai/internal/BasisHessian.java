package org.centerpath.solver.imai.internal;

import java.util.Arrays;
import org.centerpath.core.Vectors;

/**
 * The approximation H(x, c₀; I) of §5, in the coordinates where the slacks of the n members of I are all 1:
 *
 * <pre>
 *   G = Σ (w − eᵢ)(w − eᵢ)ᵀ + (m − n)·wwᵀ + (mw − e)(mw − e)ᵀ,   w = c/c(x, c₀)
 * </pre>
 */
final class BasisHessian {
    private final double[] w;
    private final int outside;
    private final double excess;
    private final double square;
    private final double[] last;
    private final double[] solvedLast;

    BasisHessian(double[] w, int m) {
        this.w = w;
        outside = m - w.length;
        excess = Arrays.stream(w).sum() - 1;
        square = Vectors.dot(w, w);
        last = Arrays.stream(w).map(value -> m * value - 1).toArray();
        solvedLast = solveWithoutLast(last);
    }

    /** G⁻¹v, with the last term put in by a rank-one modification. */
    double[] solve(double[] v) {
        double[] solution = solveWithoutLast(v);
        Vectors.add(-Vectors.dot(last, solution) / (1 + Vectors.dot(last, solvedLast)), solvedLast, solution);
        return solution;
    }

    /** The paper's Ḡ, gathered: I + (wᵀw·eeᵀ − (eᵀw − 1)(weᵀ + ewᵀ) − (m − n)·wwᵀ)/det G̃. */
    private double[] solveWithoutLast(double[] v) {
        double determinant = excess * excess + outside * square;
        double sum = Arrays.stream(v).sum();
        double weighted = Vectors.dot(w, v);
        double alongE = (square * sum - excess * weighted) / determinant;
        double alongW = -(excess * sum + outside * weighted) / determinant;
        var solution = new double[v.length];
        Arrays.setAll(solution, k -> v[k] + alongE + alongW * w[k]);
        return solution;
    }
}
