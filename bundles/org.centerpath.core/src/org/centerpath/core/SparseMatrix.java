package org.centerpath.core;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An immutable matrix in compressed columns. Within a column the rows ascend, and no zero is stored.
 *
 * <pre>{@code
 * for (int k = a.begin(j); k < a.end(j); k++) {
 *     use(a.row(k), j, a.value(k));
 * }
 * }</pre>
 */
public final class SparseMatrix {
    private final int rows;
    private final int[] starts;
    private final int[] indices;
    private final double[] values;

    /** Adopts the arrays. */
    SparseMatrix(int rows, int[] starts, int[] indices, double[] values) {
        this.rows = rows;
        this.starts = starts;
        this.indices = indices;
        this.values = values;
    }

    /** A matrix with no entries. */
    public static SparseMatrix zero(int rows, int columns) {
        return new SparseMatrix(rows, new int[columns + 1], new int[0], new double[0]);
    }

    /** The nonzeros of a dense matrix, given by rows. */
    public static SparseMatrix of(double[]... rows) {
        var entries = new Triplets();
        int columns = 0;
        for (int i = 0; i < rows.length; i++) {
            columns = Math.max(columns, rows[i].length);
            for (int j = 0; j < rows[i].length; j++) {
                entries.add(i, j, rows[i][j]);
            }
        }
        return entries.toMatrix(rows.length, columns);
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return starts.length - 1;
    }

    public int nonzeros() {
        return starts[columns()];
    }

    /** The position of a column's first entry. */
    public int begin(int column) {
        return starts[column];
    }

    /** The position after a column's last entry. */
    public int end(int column) {
        return starts[column + 1];
    }

    /** The number of entries in a column. */
    public int count(int column) {
        return starts[column + 1] - starts[column];
    }

    /** The row of the entry at a position. */
    public int row(int position) {
        return indices[position];
    }

    /** The value of the entry at a position. */
    public double value(int position) {
        return values[position];
    }

    /** One element, found by binary search. */
    public double get(int row, int column) {
        int position = Arrays.binarySearch(indices, begin(column), end(column), row);
        return position < 0 ? 0 : values[position];
    }

    /** The inner product of a column with x. */
    public double dot(int column, double[] x) {
        double sum = 0;
        for (int k = starts[column], end = starts[column + 1]; k < end; k++) {
            sum += values[k] * x[indices[k]];
        }
        return sum;
    }

    /** y ← y + αAx. */
    public void addTimes(double alpha, double[] x, double[] y) {
        for (int j = 0; j < columns(); j++) {
            double factor = alpha * x[j];
            for (int k = starts[j], end = starts[j + 1]; k < end; k++) {
                y[indices[k]] += factor * values[k];
            }
        }
    }

    /** y ← y + αAᵀx. */
    public void addTransposeTimes(double alpha, double[] x, double[] y) {
        for (int j = 0; j < columns(); j++) {
            y[j] += alpha * dot(j, x);
        }
    }

    /** Ax, as a new vector. */
    public double[] times(double[] x) {
        var y = new double[rows];
        addTimes(1, x, y);
        return y;
    }

    /** The largest magnitude among the entries. */
    public double largest() {
        return Vectors.normInf(values);
    }

    public SparseMatrix transpose() {
        var next = new int[rows + 1];
        for (int k = 0; k < nonzeros(); k++) {
            next[indices[k] + 1]++;
        }
        for (int i = 0; i < rows; i++) {
            next[i + 1] += next[i];
        }
        var result = new SparseMatrix(columns(), next.clone(), new int[nonzeros()], new double[nonzeros()]);
        for (int j = 0; j < columns(); j++) {
            for (int k = begin(j); k < end(j); k++) {
                int position = next[indices[k]]++;
                result.indices[position] = j;
                result.values[position] = values[k];
            }
        }
        return result;
    }

    /** The submatrix of these distinct rows and columns, in the order given. */
    public SparseMatrix select(int[] keptRows, int[] keptColumns) {
        var places = new int[rows];
        Arrays.fill(places, -1);
        for (int r = 0; r < keptRows.length; r++) {
            places[keptRows[r]] = r;
        }
        var entries = new Triplets();
        for (int c = 0; c < keptColumns.length; c++) {
            for (int k = begin(keptColumns[c]); k < end(keptColumns[c]); k++) {
                if (places[indices[k]] >= 0) {
                    entries.add(places[indices[k]], c, values[k]);
                }
            }
        }
        return entries.toMatrix(keptRows.length, keptColumns.length);
    }

    /** diag(left)·A·diag(right), for factors that are not zero. */
    public SparseMatrix scaled(double[] left, double[] right) {
        var scaled = new double[nonzeros()];
        for (int j = 0; j < columns(); j++) {
            for (int k = begin(j); k < end(j); k++) {
                scaled[k] = values[k] * (left[indices[k]] * right[j]);
            }
        }
        return new SparseMatrix(rows, starts, indices, scaled);
    }

    /** αA. */
    public SparseMatrix scaled(double alpha) {
        return alpha == 0
                ? zero(rows, columns())
                : new SparseMatrix(rows, starts, indices, Vectors.scaled(alpha, values));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SparseMatrix that
                && rows == that.rows
                && Arrays.equals(starts, that.starts)
                && Arrays.equals(indices, that.indices)
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(indices) + Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return rows + " × " + columns() + " matrix with " + nonzeros() + " nonzeros";
    }
}
