package org.centerpath.linalg.internal.factor;

import org.centerpath.core.Checkpoint;
import org.centerpath.linalg.internal.Capacity;
import org.centerpath.linalg.internal.dense.DenseBlock;
import org.centerpath.linalg.internal.dense.PivotDiagonal;

/**
 * The numbers of L and D. Each panel is stored by rows. Consecutive panels share a slab, which keeps small ones close
 * together and lets the whole exceed the length of one array.
 */
public final class Factor {
    /** Just under 32 MiB with the array's header, so that a slab fills whole regions of the heap. */
    private static final int SLAB_LENGTH = (1 << 22) - 8;

    final Panels panels;
    final PivotDiagonal pivots;
    final double[][] slab;
    final int[] offset;

    /** Takes the expected signs in the order of the matrix. */
    public Factor(Panels panels, boolean[] negative, Checkpoint checkpoint) {
        this.panels = panels;
        var permuted = new boolean[negative.length];
        for (int j = 0; j < permuted.length; j++) {
            permuted[j] = negative[panels.order[j]];
        }
        pivots = new PivotDiagonal(permuted);
        slab = new double[panels.count][];
        offset = new int[panels.count];
        int next = 0;
        while (next < panels.count) {
            checkpoint.check();
            next = allocateSlab(next);
        }
    }

    /** Returns the first panel that did not fit. */
    private int allocateSlab(int from) {
        long length = 0;
        int to = from;
        do {
            offset[to] = (int) length;
            length += panels.area(to++);
        } while (to < panels.count && length + panels.area(to) <= SLAB_LENGTH);
        var values = new double[Capacity.of(length)];
        for (int p = from; p < to; p++) {
            slab[p] = values;
        }
        return to;
    }

    /** Points a block at a panel, from one of its rows down. */
    void view(int panel, int top, DenseBlock block) {
        int width = panels.width(panel);
        block.view(slab[panel], offset[panel] + top * width, panels.height[panel] - top, width, panels.first[panel]);
    }

    /** Notes where in its slab each row of a panel starts. */
    void locateRows(int panel, int[] rowAt) {
        int width = panels.width(panel);
        int start = panels.rowStart[panel];
        for (int i = 0, at = offset[panel]; i < panels.height[panel]; i++, at += width) {
            rowAt[panels.rows[start + i]] = at;
        }
    }
}
