package org.centerpath.service.internal;

import java.util.Arrays;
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

    /** The negative curvature, relative to Q, that is let pass. */
    private static final double SHIFT = 1e-6;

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

    /** Σ aᵢaᵢᵀ/‖aᵢ‖² over the active rows, cut down to the free variables. */
    private static SparseMatrix activeNormal(Problem problem, double[] x, boolean[] free) {
        SparseMatrix rows = problem.matrix().transpose();
        var entries = new Triplets();
        for (int i = 0; i < rows.columns(); i++) {
            if (isActive(problem.rowBounds(), i, rows.dot(i, x))) {
                int[] positions = IntStream.range(rows.begin(i), rows.end(i))
                        .filter(k -> free[rows.row(k)])
                        .toArray();
                double square = Arrays.stream(positions)
                        .mapToDouble(k -> rows.value(k) * rows.value(k))
                        .sum();
                for (int k : positions) {
                    for (int l : positions) {
                        entries.add(rows.row(k), rows.row(l), rows.value(k) * rows.value(l) / square);
                    }
                }
            }
        }
        return entries.toMatrix(x.length, x.length);
    }

    private static boolean isActive(Bounds bounds, int index, double value) {
        double distance = Math.min(value - bounds.lower(index), bounds.upper(index) - value);
        return distance <= ACTIVE * (1 + Math.abs(value));
    }
}
