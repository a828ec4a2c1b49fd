package org.centerpath.presolve.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** The rows or columns that a transformation keeps, in ascending order, out of a total number. */
public record KeptIndices(int[] indices, int total) {
    public static KeptIndices of(int total, IntPredicate isKept) {
        var kept = new int[total];
        int count = 0;
        for (int i = 0; i < total; i++) {
            if (isKept.test(i)) {
                kept[count++] = i;
            }
        }
        return new KeptIndices(Arrays.copyOf(kept, count), total);
    }

    public int size() {
        return indices.length;
    }

    /** The new index of each original one, or −1 if it is left out. */
    public int[] places() {
        var places = new int[total];
        Arrays.fill(places, -1);
        for (int k = 0; k < indices.length; k++) {
            places[indices[k]] = k;
        }
        return places;
    }

    /** The kept elements of a full vector. */
    public double[] gather(double[] full) {
        var kept = new double[indices.length];
        for (int k = 0; k < kept.length; k++) {
            kept[k] = full[indices[k]];
        }
        return kept;
    }

    /** The kept names. */
    public List<String> gather(List<String> names) {
        return Arrays.stream(indices).mapToObj(names::get).toList();
    }

    /** Writes the first {@link #size} values to their places in a full vector, and returns that vector. */
    public double[] scatter(double[] values, double[] full) {
        for (int k = 0; k < indices.length; k++) {
            full[indices[k]] = values[k];
        }
        return full;
    }
}
