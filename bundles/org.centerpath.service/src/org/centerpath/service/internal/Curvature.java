package org.centerpath.service.internal;

import java.util.stream.IntStream;
import org.centerpath.core.Bounds;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Triplets;
import org.centerpath.linalg.Definiteness;

/**
 * The second-order necessary condition: Q has no negative curvature in the directions that keep the active bounds
 * and rows active. By Finsler's lemma it holds if, on the variables off their bounds, Q + ρ·AᵀA over the active rows
 * is positive semidefinite for some ρ.
 */
final class Curvature {
    /** The relative distance within which a bound counts as active. */
    private static final double ACTIVE = 1e-6;

    /** Negative curvature up to this share of the largest entry of Q is ignored. */
    private static final double SHIFT = 1e-6;

    /** The ρ to try. The lemma does not say how large ρ must be, and too large a one drowns Q in rounding errors. */
    private static final double[] PENALTIES = {1e2, 1e5, 1e8};

    private Curvature() {}

    static boolean isNonNegative(Problem problem, double[] x, Checkpoint checkpoint) {
        int n = problem.variables();
        var free = new boolean[n];
        for (int j = 0; j < n; j++) {
            free[j] = !isActive(problem.bounds(), j, x[j]);
        }
        SparseMatrix q = problem.hessian();
        SparseMatrix normal = activeNormal(problem, x, free);
        for (double penalty : PENALTIES) {
            var entries = new Triplets().add(0, 0, normal.scaled(penalty));
            double unit = problem.sense().sign() / q.largest();
            for (int j = 0; j < n; j++) {
                for (int k = q.begin(j); k < q.end(j); k++) {
                    entries.add(q.row(k), j, free[j] && free[q.row(k)] ? unit * q.value(k) : 0);
                }
            }
            if (Definiteness.isPositiveDefinite(entries.toMatrix(n, n), SHIFT, checkpoint)) {
                return true;
            }
        }
        return false;
    }

    /** The normal matrix of the active rows, cut down to the free variables. */
    private static SparseMatrix activeNormal(Problem problem, double[] x, boolean[] free) {
        SparseMatrix rows = problem.matrix().transpose();
        var entries = new Triplets();
        for (int i = 0; i < rows.columns(); i++) {
            boolean isActive = isActive(problem.rowBounds(), i, rows.dot(i, x));
            for (int k = rows.begin(i); isActive && k < rows.end(i); k++) {
                entries.add(rows.row(k), i, free[rows.row(k)] ? rows.value(k) : 0);
            }
        }
        return normalMatrix(entries.toMatrix(x.length, rows.columns()));
    }

    /** Σ aaᵀ/‖a‖² over the columns a of a matrix. */
    static SparseMatrix normalMatrix(SparseMatrix vectors) {
        var entries = new Triplets();
        for (int i = 0; i < vectors.columns(); i++) {
            double square = IntStream.range(vectors.begin(i), vectors.end(i))
                    .mapToDouble(k -> vectors.value(k) * vectors.value(k))
                    .sum();
            for (int k = vectors.begin(i); k < vectors.end(i); k++) {
                for (int l = vectors.begin(i); l < vectors.end(i); l++) {
                    entries.add(vectors.row(k), vectors.row(l), vectors.value(k) * vectors.value(l) / square);
                }
            }
        }
        return entries.toMatrix(vectors.rows(), vectors.rows());
    }

    private static boolean isActive(Bounds bounds, int index, double value) {
        double distance = Math.min(value - bounds.lower(index), bounds.upper(index) - value);
        return distance <= ACTIVE * (1 + Math.abs(value));
    }
}
