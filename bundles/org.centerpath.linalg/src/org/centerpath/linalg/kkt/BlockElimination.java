package org.centerpath.linalg.kkt;

import java.util.Arrays;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Triplets;
import org.centerpath.linalg.SparseLdl;
import org.centerpath.linalg.Workers;
import org.centerpath.linalg.parallel.Partition;

/**
 * Solves the whole KKT system with the factor of its {@link ReducedMatrix}. The eliminated columns E add AₑΘfₑ to the
 * rows' right-hand side g, and their unknowns then follow from y as xₑ = Θ(Aₑᵀy − fₑ).
 */
final class BlockElimination {
    private final int[] kept;

    /** A with the kept columns emptied, and its transpose. */
    private final SparseMatrix columns;

    private final SparseMatrix rows;
    private final Partition byColumn;
    private final Partition byRow;
    private final double[] theta;
    private final SparseLdl ldl;
    private final double[] reduced;
    private final double[] y;

    /** Takes A, its transpose, and the Θ that each factorisation fills. */
    BlockElimination(
            SparseMatrix a, SparseMatrix transposed, int[] kept, double[] theta, SparseLdl ldl, Workers workers) {
        this.kept = kept;
        this.theta = theta;
        this.ldl = ldl;
        columns = kept.length == 0 ? a : without(a, kept);
        rows = kept.length == 0 ? transposed : columns.transpose();
        byColumn = Partition.ofColumns(columns, workers);
        byRow = Partition.ofColumns(rows, workers);
        reduced = new double[kept.length + a.rows()];
        y = new double[a.rows()];
    }

    private static SparseMatrix without(SparseMatrix a, int[] columns) {
        var entries = new Triplets();
        for (int j = 0; j < a.columns(); j++) {
            for (int k = a.begin(j), end = Arrays.binarySearch(columns, j) < 0 ? a.end(j) : 0; k < end; k++) {
                entries.add(a.row(k), j, a.value(k));
            }
        }
        return entries.toMatrix(a.rows(), a.columns());
    }

    void solve(double[] rhs, double[] solution) {
        int n = columns.columns();
        byColumn.forEach((from, to) -> {
            for (int j = from; j < to; j++) {
                solution[j] = theta[j] * rhs[j];
            }
        });
        byRow.forEach((from, to) -> {
            for (int i = from; i < to; i++) {
                reduced[kept.length + i] = rhs[n + i] + rows.dot(i, solution);
            }
        });
        for (int c = 0; c < kept.length; c++) {
            reduced[c] = rhs[kept[c]];
        }
        ldl.solve(reduced);
        System.arraycopy(reduced, kept.length, y, 0, y.length);
        byColumn.forEach((from, to) -> {
            for (int j = from; j < to; j++) {
                solution[j] = theta[j] * (columns.dot(j, y) - rhs[j]);
            }
        });
        for (int c = 0; c < kept.length; c++) {
            solution[kept[c]] = reduced[c];
        }
        System.arraycopy(y, 0, solution, n, y.length);
    }
}
