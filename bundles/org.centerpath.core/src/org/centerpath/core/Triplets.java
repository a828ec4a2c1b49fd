package org.centerpath.core;

import java.util.Arrays;

/** Collects the entries of a {@link SparseMatrix} in any order. Entries at one place add up. */
public final class Triplets {
    private int[] rowOf;
    private int[] columnOf;
    private double[] valueOf;
    private int size;

    public Triplets() {
        this(16);
    }

    /** Starts with room for this many entries. */
    public Triplets(int capacity) {
        rowOf = new int[capacity];
        columnOf = new int[capacity];
        valueOf = new double[capacity];
    }

    public Triplets add(int row, int column, double value) {
        if (size == rowOf.length) {
            int capacity = size + size / 2 + 16;
            rowOf = Arrays.copyOf(rowOf, capacity);
            columnOf = Arrays.copyOf(columnOf, capacity);
            valueOf = Arrays.copyOf(valueOf, capacity);
        }
        rowOf[size] = row;
        columnOf[size] = column;
        valueOf[size++] = value;
        return this;
    }

    /** Adds every entry of a matrix, with its top left corner at the given place. */
    public Triplets add(int top, int left, SparseMatrix block) {
        for (int j = 0; j < block.columns(); j++) {
            for (int k = block.begin(j); k < block.end(j); k++) {
                add(top + block.row(k), left + j, block.value(k));
            }
        }
        return this;
    }

    /** The number of entries added so far, repeats and zeros included. */
    public int size() {
        return size;
    }

    /** Builds the matrix in linear time, and soonest from entries that came column by column with ascending rows. */
    public SparseMatrix toMatrix(int rows, int columns) {
        boolean isCompressible = true;
        for (int k = 0; k < size; k++) {
            if (rowOf[k] < 0 || rowOf[k] >= rows || columnOf[k] < 0 || columnOf[k] >= columns) {
                throw new IllegalArgumentException("Entry (" + rowOf[k] + ", " + columnOf[k]
                        + ") is outside a matrix of " + rows + " × " + columns);
            }
            isCompressible &= valueOf[k] != 0 && (k == 0 || follows(k, k - 1));
        }
        return isCompressible ? compressed(rows, columns) : sorted(rows, columns);
    }

    /** Whether one entry comes after another in the order of compressed columns. */
    private boolean follows(int later, int earlier) {
        return columnOf[later] > columnOf[earlier]
                || columnOf[later] == columnOf[earlier] && rowOf[later] > rowOf[earlier];
    }

    private SparseMatrix compressed(int rows, int columns) {
        return new SparseMatrix(
                rows, starts(columnOf, columns), Arrays.copyOf(rowOf, size), Arrays.copyOf(valueOf, size));
    }

    /** Where each row or column starts if the entries are sorted by it, and last their number. */
    private int[] starts(int[] lineOf, int lines) {
        var starts = new int[lines + 1];
        for (int k = 0; k < size; k++) {
            starts[lineOf[k] + 1]++;
        }
        for (int i = 0; i < lines; i++) {
            starts[i + 1] += starts[i];
        }
        return starts;
    }

    /** A bucket sort by row, and then a transposition. */
    private SparseMatrix sorted(int rows, int columns) {
        int[] starts = starts(rowOf, rows);
        int[] next = starts.clone();
        var indices = new int[size];
        var values = new double[size];
        for (int k = 0; k < size; k++) {
            int position = next[rowOf[k]]++;
            indices[position] = columnOf[k];
            values[position] = valueOf[k];
        }
        merge(starts, indices, values, new double[columns]);
        return new SparseMatrix(columns, starts, indices, values).transpose();
    }

    /** Sums the repeats within each bucket and drops the zeros, in place. */
    private static void merge(int[] starts, int[] indices, double[] values, double[] sums) {
        int kept = 0;
        int begin = 0;
        for (int i = 1; i < starts.length; i++) {
            int end = starts[i];
            for (int k = begin; k < end; k++) {
                sums[indices[k]] += values[k];
            }
            for (int k = begin; k < end; k++) {
                int index = indices[k];
                if (sums[index] != 0) {
                    indices[kept] = index;
                    values[kept++] = sums[index];
                    sums[index] = 0;
                }
            }
            starts[i] = kept;
            begin = end;
        }
    }
}
