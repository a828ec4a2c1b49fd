package org.centerpath.linalg.kkt;

import org.centerpath.core.SparseMatrix;
import org.centerpath.linalg.SparseLdl;
import org.centerpath.linalg.Workers;
import org.centerpath.linalg.parallel.Partition;

/**
 * Solves the whole KKT system with the factor of its {@link ReducedMatrix}. The eliminated columns E add AₑΘfₑ to the
 * rows' right-hand side g, and their unknowns then follow from y as xₑ = Θ(Aₑᵀy − fₑ).
 */
final class BlockElimination {
    private final SparseMatrix a;
    private final ReducedMatrix matrix;
    private final int[] kept;
    private final Partition byColumn;
    private final Partition byRow;
    private final double[] theta;
    private final SparseLdl ldl;
    private final double[] reduced;
    private final double[] y;

    /** Takes the Θ that each factorisation fills, which is 0 for a kept column. */
    BlockElimination(SparseMatrix a, ReducedMatrix matrix, double[] theta, SparseLdl ldl, Workers workers) {
        this.a = a;
        this.matrix = matrix;
        this.theta = theta;
        this.ldl = ldl;
        kept = matrix.kept();
        var entriesBefore = new int[a.columns() + 1];
        for (int j = 0, c = 0; j < a.columns(); j++) {
            boolean isKept = c < kept.length && kept[c] == j;
            c += isKept ? 1 : 0;
            entriesBefore[j + 1] = entriesBefore[j] + (isKept ? 0 : a.count(j));
        }
        byColumn = Partition.ofLines(a.columns(), j -> entriesBefore[j], workers);
        byRow = Partition.ofLines(a.rows(), i -> matrix.entriesAbove(i), workers);
        reduced = new double[kept.length + a.rows()];
        y = new double[a.rows()];
    }

    void solve(double[] rhs, double[] solution) {
        int n = a.columns();
        byColumn.forEach((from, to) -> {
            for (int j = from; j < to; j++) {
                solution[j] = theta[j] * rhs[j];
            }
        });
        byRow.forEach((from, to) -> {
            for (int i = from; i < to; i++) {
                reduced[kept.length + i] = rhs[n + i] + matrix.rowTimes(i, solution);
            }
        });
        for (int c = 0; c < kept.length; c++) {
            reduced[c] = rhs[kept[c]];
        }
        ldl.solve(reduced);
        System.arraycopy(reduced, kept.length, y, 0, y.length);
        byColumn.forEach((from, to) -> {
            for (int j = from; j < to; j++) {
                solution[j] = theta[j] == 0 ? 0 : theta[j] * (a.dot(j, y) - rhs[j]);
            }
        });
        for (int c = 0; c < kept.length; c++) {
            solution[kept[c]] = reduced[c];
        }
        System.arraycopy(y, 0, solution, n, y.length);
    }
}
