package org.centerpath.linalg.internal.factor;

import java.util.Arrays;

/**
 * Runs of columns of L that are stored with the same rows. They are relaxed: a run also takes in its last child if that
 * stores few zeros, since wide blocks are much faster per entry than narrow ones.
 *
 * @param first each supernode's first column, and last the number of columns
 * @param heights each supernode's number of rows, its own columns included
 */
public record Supernodes(int[] first, int[] heights) {
    /** Both widths are multiples of every tile's width. A power of two would make rows collide in the cache. */
    private static final int WIDE_PANEL = 144;

    private static final int NARROW_PANEL = 48;
    /** From this height on, there are enough wide panels to keep several threads busy. */
    private static final int TALL = 1000;

    /** The share of zeros that a supernode may store falls from the first of these to the second as it widens. */
    private static final double NARROW_ZEROS = 0.2;

    private static final double WIDE_ZEROS = 0.04;
    private static final double HALFWAY_WIDTH = 16;

    // What the index arrays and the scratch space take, beside the values of L.
    private static final int BYTES_PER_ENTRY = 16;
    private static final int BYTES_PER_COLUMN = 80;
    private static final int BYTES_PER_PANEL = 64;
    private static final int BYTES_PER_ROW = 12;
    private static final int SCRATCH_BYTES = 1 << 20;

    public static Supernodes of(EliminationTree tree) {
        int[] counts = tree.counts();
        int n = counts.length;
        var first = new int[n + 1];
        var heights = new int[n];
        var entries = new long[n];
        int count = 0;
        int end = 0;
        while (end < n) {
            int begin = end;
            long nonzeros = counts[end++];
            while (end < n && tree.parent()[end - 1] == end && counts[end - 1] == counts[end] + 1) {
                nonzeros += counts[end++];
            }
            int below = counts[end - 1] - 1;
            while (count > 0
                    && tree.parent()[begin - 1] == begin
                    && hasFewZeros(end - first[count - 1], below, nonzeros + entries[count - 1])) {
                begin = first[--count];
                nonzeros += entries[count];
            }
            first[count] = begin;
            heights[count] = end - begin + below;
            entries[count++] = nonzeros;
        }
        first[count] = n;
        return new Supernodes(Arrays.copyOf(first, count + 1), Arrays.copyOf(heights, count));
    }

    private static boolean hasFewZeros(int width, int below, long nonzeros) {
        double stored = width * ((width + 1.0) / 2 + below);
        double share = WIDE_ZEROS + (NARROW_ZEROS - WIDE_ZEROS) * HALFWAY_WIDTH / (HALFWAY_WIDTH + width);
        return stored - nonzeros <= share * stored;
    }

    int count() {
        return heights.length;
    }

    int width(int supernode) {
        return first[supernode + 1] - first[supernode];
    }

    /** The width of the panels into which a supernode is cut; the last may be narrower. */
    int panelWidth(int supernode) {
        return heights[supernode] < TALL ? NARROW_PANEL : WIDE_PANEL;
    }

    /** The memory for the factor of a matrix with so many entries, with its indices and scratch space. */
    public long bytes(int entries) {
        long bytes = SCRATCH_BYTES + (long) BYTES_PER_ENTRY * entries + (long) BYTES_PER_COLUMN * first[count()];
        for (int s = 0; s < count(); s++) {
            for (int left = 0; left < width(s); left += panelWidth(s)) {
                long width = Math.min(panelWidth(s), width(s) - left);
                bytes += BYTES_PER_PANEL + (Double.BYTES * width + BYTES_PER_ROW) * (heights[s] - left);
            }
        }
        return bytes;
    }
}
