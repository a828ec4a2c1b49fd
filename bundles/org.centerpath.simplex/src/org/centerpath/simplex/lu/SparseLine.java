package org.centerpath.simplex.lu;

import java.util.Arrays;

/** One row or column of a matrix that changes: pairs of an index and a value, in no order. */
final class SparseLine {
    private static final int[] NO_INDICES = {};
    private static final double[] NO_VALUES = {};

    int[] indices = NO_INDICES;
    double[] values = NO_VALUES;
    int size;

    static SparseLine[] array(int length) {
        var lines = new SparseLine[length];
        Arrays.setAll(lines, i -> new SparseLine());
        return lines;
    }

    void add(int index, double value) {
        if (size == indices.length) {
            indices = Arrays.copyOf(indices, 2 * size + 2);
            values = Arrays.copyOf(values, indices.length);
        }
        indices[size] = index;
        values[size++] = value;
    }

    /** The place of an index that is present. */
    int find(int index) {
        int k = 0;
        while (indices[k] != index) {
            k++;
        }
        return k;
    }

    /** Removes an index that is present, and returns its value. */
    double remove(int index) {
        int k = find(index);
        double value = values[k];
        removeAt(k);
        return value;
    }

    /** Moves the last entry into this place. */
    void removeAt(int k) {
        indices[k] = indices[--size];
        values[k] = values[size];
    }

    double dot(double[] x) {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += values[k] * x[indices[k]];
        }
        return sum;
    }

    /** v ← v + α·this. */
    void addTo(double alpha, SparseVector v) {
        for (int k = 0; k < size; k++) {
            v.add(indices[k], alpha * values[k]);
        }
    }
}
