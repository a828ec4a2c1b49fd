package org.centerpath.linalg.internal;

/** Permutations of 0, …, n − 1. */
public final class Permutations {
    private Permutations() {}

    public static int[] identity(int n) {
        var identity = new int[n];
        for (int i = 0; i < n; i++) {
            identity[i] = i;
        }
        return identity;
    }

    public static int[] inverse(int[] permutation) {
        var inverse = new int[permutation.length];
        for (int i = 0; i < permutation.length; i++) {
            inverse[permutation[i]] = i;
        }
        return inverse;
    }

    /** Sorts the items stably by keys[item], in time linear in their number and the largest key. */
    public static int[] sortedBy(int[] items, int[] keys) {
        int largest = 0;
        for (int item : items) {
            largest = Math.max(largest, keys[item]);
        }
        var next = new int[largest + 2];
        for (int item : items) {
            next[keys[item] + 1]++;
        }
        accumulate(next);
        var sorted = new int[items.length];
        for (int item : items) {
            sorted[next[keys[item]]++] = item;
        }
        return sorted;
    }

    /** Replaces counts by their running sums, and returns the total. */
    public static int accumulate(int[] counts) {
        long sum = 0;
        for (int i = 0; i < counts.length; i++) {
            sum += counts[i];
            counts[i] = (int) sum;
        }
        return Capacity.of(sum);
    }
}
