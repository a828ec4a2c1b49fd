package org.centerpath.simplex.lu;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A matrix that is upper triangular once its rows and columns are both taken in pivot order. It is held by rows and by
 * columns, and a solve visits only the pivots that it reaches, so its cost follows the nonzeros of its answer.
 */
final class TriangularFactor {
    /** An element this small is what cancellation has left of a zero. */
    static final double TINY = 1e-14;

    private final SparseLine[] rows;
    private final SparseLine[] columns;
    private final double[] diagonal;
    private final int[] place;
    private final BitSet pending = new BitSet();
    private int[] order;
    private int length;
    private int nonzeros;

    TriangularFactor(int size) {
        rows = SparseLine.array(size);
        columns = SparseLine.array(size);
        diagonal = new double[size];
        place = new int[size];
        order = new int[size];
    }

    void clear() {
        for (int i = 0; i < rows.length; i++) {
            rows[i].size = 0;
            columns[i].size = 0;
        }
        length = 0;
        nonzeros = 0;
    }

    /** Makes an index the last in pivot order. */
    void append(int index, double pivot) {
        if (length == order.length) {
            order = Arrays.copyOf(order, 2 * length);
        }
        diagonal[index] = pivot;
        place[index] = length;
        order[length++] = index;
    }

    void add(int row, int column, double value) {
        rows[row].add(column, value);
        columns[column].add(row, value);
        nonzeros++;
    }

    /** Empties the row and the column of an index, and adds to a vector what the row held beside its pivot. */
    void detach(int index, SparseVector row) {
        rows[index].addTo(1, row);
        detach(index, rows[index], columns);
        detach(index, columns[index], rows);
    }

    private void detach(int index, SparseLine line, SparseLine[] across) {
        for (int k = 0; k < line.size; k++) {
            across[line.indices[k]].remove(index);
        }
        nonzeros -= line.size;
        line.size = 0;
    }

    double pivot(int index) {
        return diagonal[index];
    }

    int nonzeros() {
        return nonzeros;
    }

    /** v ← T⁻¹v. */
    void solve(SparseVector v) {
        schedule(v);
        for (int t = pending.length() - 1; t >= 0; t = pending.previousSetBit(t - 1)) {
            substitute(order[t], columns, v);
        }
    }

    /** v ← T⁻ᵀv. */
    void solveTransposed(SparseVector v) {
        schedule(v);
        for (int t = pending.nextSetBit(0); t >= 0; t = pending.nextSetBit(t + 1)) {
            substitute(order[t], rows, v);
        }
    }

    private void schedule(SparseVector v) {
        pending.clear();
        for (int i = v.first(); i >= 0; i = v.next(i)) {
            pending.set(place[i]);
        }
        v.support.clear();
    }

    private void substitute(int index, SparseLine[] lines, SparseVector v) {
        double[] x = v.values;
        if (Math.abs(x[index]) <= TINY) {
            x[index] = 0;
            return;
        }
        double value = x[index] / diagonal[index];
        x[index] = value;
        v.support.set(index);
        SparseLine line = lines[index];
        for (int k = 0; k < line.size; k++) {
            int i = line.indices[k];
            if (x[i] == 0) {
                pending.set(place[i]);
            }
            x[i] -= value * line.values[k];
        }
    }
}
