package org.centerpath.solver.ellipsoid.internal;

import java.util.Arrays;
import java.util.Optional;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Triplets;
import org.centerpath.linalg.Definiteness;

/** Raises the diagonal of an indefinite Q until it can be factorised. The result only chooses the search directions. */
final class Convexification {
    /** Shifts are shares of each column's absolute sum. A Q that needs no more than this is convex but for rounding. */
    private static final double ROUNDING = 1e-11;

    // Twelve trials, each a factorisation, lead up to a shift of 2, which makes any Q diagonally dominant.
    private static final double FIRST_SHIFT = 0x1p-23;
    private static final double GROWTH = 4;

    private Convexification() {}

    /** A positive semidefinite matrix near Q, or nothing if Q is positive semidefinite already. */
    static Optional<SparseMatrix> of(SparseMatrix q, Checkpoint checkpoint) {
        int n = q.columns();
        var sums = new double[n];
        for (int k = 0; k < q.nonzeros(); k++) {
            sums[q.row(k)] += Math.abs(q.value(k));
        }
        double[] factors =
                Arrays.stream(sums).map(sum -> sum > 0 ? 1 / Math.sqrt(sum) : 1).toArray();
        SparseMatrix balanced = q.scaled(factors, factors);
        if (Definiteness.isPositiveDefinite(balanced, ROUNDING, checkpoint)) {
            return Optional.empty();
        }
        double shift = FIRST_SHIFT;
        while (shift < 2 && !Definiteness.isPositiveDefinite(balanced, shift, checkpoint)) {
            shift *= GROWTH;
        }
        var entries = new Triplets().add(0, 0, q);
        for (int j = 0; j < n; j++) {
            entries.add(j, j, shift * sums[j]);
        }
        return Optional.of(entries.toMatrix(n, n));
    }
}
