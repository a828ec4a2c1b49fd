package org.centerpath.linalg;

import org.centerpath.core.Checkpoint;
import org.centerpath.core.Heap;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.StopException;
import org.centerpath.linalg.internal.Capacity;

/** Decides whether a symmetric matrix is positive definite. */
public final class Definiteness {
    private Definiteness() {}

    /**
     * Whether Q + shift·I is positive definite to working precision. Only the lower triangle is read. A diagonally
     * dominant matrix, and so a diagonal one, needs no factorisation.
     *
     * @throws StopException if the factor will not fit in the heap
     */
    public static boolean isPositiveDefinite(SparseMatrix symmetric, double shift, Checkpoint checkpoint) {
        int n = symmetric.columns();
        if (symmetric.rows() != n) {
            throw new IllegalArgumentException("A " + symmetric + " is not square");
        }
        var radii = new double[n];
        long entries = n;
        boolean dominant = true;
        for (int j = 0; j < n; j++) {
            for (int k = symmetric.begin(j); k < symmetric.end(j); k++) {
                if (symmetric.row(k) > j) {
                    radii[j] += Math.abs(symmetric.value(k));
                    radii[symmetric.row(k)] += Math.abs(symmetric.value(k));
                    entries++;
                }
            }
            double diagonal = symmetric.get(j, j) + shift;
            if (!(diagonal > 0)) {
                return false;
            }
            // Gershgorin's discs, with a margin for the rounding of the radius.
            dominant &= diagonal > radii[j] + n * Math.ulp(radii[j]);
        }
        return dominant || hasCholeskyFactor(symmetric, shift, Capacity.of(entries), checkpoint);
    }

    private static boolean hasCholeskyFactor(SparseMatrix q, double shift, int entries, Checkpoint checkpoint) {
        int n = q.columns();
        var starts = new int[n + 1];
        var rows = new int[entries];
        var values = new double[entries];
        int next = 0;
        for (int j = 0; j < n; j++) {
            rows[next] = j;
            values[next++] = q.get(j, j) + shift;
            for (int k = q.begin(j); k < q.end(j); k++) {
                if (q.row(k) > j) {
                    rows[next] = q.row(k);
                    values[next++] = q.value(k);
                }
            }
            starts[j + 1] = next;
        }
        var symbolic = SymbolicFactor.analyse(new SymmetricPattern(starts, rows), new MinimumDegree(), checkpoint);
        Heap.require("The test of convexity", symbolic.bytes());
        try (var workers = new Workers(1)) {
            return new SparseLdl(symbolic, new boolean[n], workers, checkpoint).factorize(values, checkpoint) == 0;
        }
    }
}
