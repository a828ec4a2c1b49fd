package org.centerpath.simplex.lu;

import java.util.BitSet;

/**
 * A dense array that knows where its nonzeros may be, so that visiting or clearing them costs next to nothing.
 *
 * <pre>{@code
 * for (int i = v.first(); i >= 0; i = v.next(i)) {
 *     use(i, v.get(i));
 * }
 * }</pre>
 */
public final class SparseVector {
    final double[] values;
    final BitSet support;

    public SparseVector(int size) {
        values = new double[size];
        support = new BitSet(size);
    }

    public double get(int index) {
        return values[index];
    }

    public void add(int index, double value) {
        values[index] += value;
        support.set(index);
    }

    /** The least index that may hold a nonzero, or −1. */
    public int first() {
        return support.nextSetBit(0);
    }

    /** The next such index, or −1. */
    public int next(int index) {
        return support.nextSetBit(index + 1);
    }

    public void clear() {
        for (int i = first(); i >= 0; i = next(i)) {
            values[i] = 0;
        }
        support.clear();
    }
}
