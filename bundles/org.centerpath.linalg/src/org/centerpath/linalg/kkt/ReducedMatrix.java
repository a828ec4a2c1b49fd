package org.centerpath.linalg.kkt;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Heap;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.linalg.SymmetricPattern;

/**
 * The KKT matrix after the eliminated columns E have been pivoted out. The kept columns K come first:
 *
 * <pre>
 *   ⎡ −(Q + D)ₖ     Aₖᵀ       ⎤
 *   ⎣    Aₖ     AₑΘAₑᵀ + δI   ⎦     with Θ = (Q + D)ₑ⁻¹, which must be diagonal.
 * </pre>
 *
 * With nothing kept these are the normal equations, and with everything kept the augmented system.
 */
final class ReducedMatrix {
    /** Rows go to the workers in blocks of about this many multiplications. */
    private static final long BLOCK_WORK = 100_000;

    /** A {@link ProductTable} is kept if it has at most this many terms for each entry of Aₑ. */
    private static final int TERMS_PER_ENTRY = 6;

    private final SparseMatrix a;
    private final SparseMatrix q;
    private final int[] kept;

    // Row i of Aₑ has its entries from rowStarts[i]: each one's column, its position in A and its value.
    private final int[] rowStarts;
    private final int[] rowColumns;
    private final int[] rowPositions;
    private final double[] rowValues;

    private final int[] starts;
    private int[] rows;
    private int[] blocks = {0};
    private long termsBelowDiagonal;
    private Optional<ProductTable> table = Optional.empty();

    ReducedMatrix(SparseMatrix a, SparseMatrix q, boolean[] isKept, Checkpoint checkpoint) {
        this.a = a;
        this.q = q;
        kept = IntStream.range(0, isKept.length).filter(j -> isKept[j]).toArray();
        rowStarts = new int[a.rows() + 1];
        for (int j = 0; j < isKept.length; j++) {
            for (int k = a.begin(j); !isKept[j] && k < a.end(j); k++) {
                rowStarts[a.row(k) + 1]++;
            }
        }
        for (int i = 0; i < a.rows(); i++) {
            rowStarts[i + 1] += rowStarts[i];
        }
        rowColumns = new int[rowStarts[a.rows()]];
        rowPositions = new int[rowColumns.length];
        rowValues = new double[rowColumns.length];
        int[] next = rowStarts.clone();
        for (int j = 0; j < isKept.length; j++) {
            for (int k = a.begin(j); !isKept[j] && k < a.end(j); k++) {
                rowColumns[next[a.row(k)]] = j;
                rowValues[next[a.row(k)]] = a.value(k);
                rowPositions[next[a.row(k)]++] = k;
            }
        }
        starts = new int[size() + 1];
        rows = new int[size() + a.nonzeros() + q.nonzeros()];
        layOutKeptColumns();
        layOutProducts(checkpoint);
        rows = Arrays.copyOf(rows, starts[size()]);
    }

    int size() {
        return kept.length + a.rows();
    }

    int nonzeros() {
        return rows.length;
    }

    /** The kept columns of A, in ascending order. */
    int[] kept() {
        return kept;
    }

    /** The number of entries of Aₑ in the rows above one. */
    int entriesAbove(int row) {
        return rowStarts[row];
    }

    /** A row of Aₑ times a vector. */
    double rowTimes(int row, double[] x) {
        double sum = 0;
        for (int e = rowStarts[row], end = rowStarts[row + 1]; e < end; e++) {
            sum += rowValues[e] * x[rowColumns[e]];
        }
        return sum;
    }

    SymmetricPattern pattern() {
        return new SymmetricPattern(starts, rows);
    }

    /** The values that never change: those of −Q off its diagonal, and of Aₖ. */
    double[] newValues() {
        var values = new double[rows.length];
        for (int c = 0; c < kept.length; c++) {
            int j = kept[c];
            int position = starts[c] + 1;
            for (int k = q.begin(j); k < q.end(j); k++) {
                if (q.row(k) > j) {
                    values[position++] = -q.value(k);
                }
            }
            for (int k = a.begin(j); k < a.end(j); k++) {
                values[position++] = a.value(k);
            }
        }
        return values;
    }

    /** Where the diagonal entry of a row and column lies among the values. */
    int diagonal(int index) {
        return starts[index];
    }

    /** The number of blocks of rows, which can be filled at the same time. */
    int blocks() {
        return blocks.length - 1;
    }

    /** Prepares for many calls of {@link #fill}, if the columns are short and the heap has room. */
    void tabulate() {
        if (termsBelowDiagonal > Math.min(Integer.MAX_VALUE / 2, (long) TERMS_PER_ENTRY * rowColumns.length)
                || !Heap.holds(2L * Double.BYTES * termsBelowDiagonal)) {
            return;
        }
        var terms = new ProductTable(a.rows(), (int) termsBelowDiagonal);
        var places = new int[a.rows()];
        for (int i = 0; i < a.rows(); i++) {
            for (int p = starts[kept.length + i], end = starts[kept.length + i + 1]; p < end; p++) {
                places[rows[p] - kept.length] = p;
            }
            for (int e = rowStarts[i]; e < rowStarts[i + 1]; e++) {
                for (int k = rowPositions[e] + 1, end = a.end(rowColumns[e]); k < end; k++) {
                    terms.add(rowColumns[e], places[a.row(k)], rowValues[e] * a.value(k));
                }
            }
            terms.endRow(i);
        }
        table = Optional.of(terms);
    }

    /**
     * Computes one block of AₑΘAₑᵀ.
     *
     * @param sums m zeros, which are left so
     */
    void fill(int block, double[] theta, double[] values, double[] sums) {
        int from = blocks[block];
        int to = blocks[block + 1];
        if (table.isPresent()) {
            Arrays.fill(values, starts[kept.length + from], starts[kept.length + to], 0);
            table.get().addTo(values, theta, from, to);
        } else {
            for (int i = from; i < to; i++) {
                fillBelowDiagonal(i, theta, values, sums);
            }
        }
        for (int i = from; i < to; i++) {
            double sum = 0;
            for (int e = rowStarts[i], end = rowStarts[i + 1]; e < end; e++) {
                sum += theta[rowColumns[e]] * rowValues[e] * rowValues[e];
            }
            values[diagonal(kept.length + i)] = sum;
        }
    }

    private void fillBelowDiagonal(int i, double[] theta, double[] values, double[] sums) {
        for (int e = rowStarts[i]; e < rowStarts[i + 1]; e++) {
            double factor = theta[rowColumns[e]] * rowValues[e];
            for (int k = rowPositions[e] + 1, end = a.end(rowColumns[e]); k < end; k++) {
                sums[a.row(k)] += factor * a.value(k);
            }
        }
        for (int p = starts[kept.length + i] + 1, end = starts[kept.length + i + 1]; p < end; p++) {
            values[p] = sums[rows[p] - kept.length];
            sums[rows[p] - kept.length] = 0;
        }
    }

    private void layOutKeptColumns() {
        int count = 0;
        for (int c = 0; c < kept.length; c++) {
            int j = kept[c];
            rows[count++] = c;
            for (int k = q.begin(j); k < q.end(j); k++) {
                if (q.row(k) > j) {
                    rows[count++] = Arrays.binarySearch(kept, q.row(k));
                }
            }
            for (int k = a.begin(j); k < a.end(j); k++) {
                rows[count++] = kept.length + a.row(k);
            }
            starts[c + 1] = count;
        }
    }

    /** Row i meets row r ≥ i wherever an eliminated column holds both. */
    private void layOutProducts(Checkpoint checkpoint) {
        int m = a.rows();
        var seenIn = new int[m];
        var ends = new int[m + 1];
        int blockCount = 0;
        int count = starts[kept.length];
        long work = 0;
        for (int i = 0; i < m; i++) {
            reserve((long) count + m - i);
            rows[count++] = kept.length + i;
            for (int e = rowStarts[i]; e < rowStarts[i + 1]; e++) {
                int end = a.end(rowColumns[e]);
                for (int k = rowPositions[e] + 1; k < end; k++) {
                    if (seenIn[a.row(k)] <= i) {
                        seenIn[a.row(k)] = i + 1;
                        rows[count++] = kept.length + a.row(k);
                    }
                }
                work += end - rowPositions[e];
                termsBelowDiagonal += end - rowPositions[e] - 1;
            }
            starts[kept.length + i + 1] = count;
            if (work >= BLOCK_WORK || i == m - 1) {
                checkpoint.check();
                ends[++blockCount] = i + 1;
                work = 0;
            }
        }
        blocks = Arrays.copyOf(ends, blockCount + 1);
    }

    private void reserve(long needed) {
        if (needed > rows.length) {
            long capacity = needed + needed / 2;
            if (capacity >= Integer.MAX_VALUE) {
                throw new StopException(
                        Status.FAILED,
                        "The normal equations have over a billion entries, which is more than can be held.");
            }
            Heap.require("Forming the normal equations", Integer.BYTES * capacity);
            rows = Arrays.copyOf(rows, (int) capacity);
        }
    }
}
