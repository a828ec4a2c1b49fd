package org.centerpath.linalg.internal.dense;

import java.util.Arrays;
import org.centerpath.linalg.internal.ThrottledCheckpoint;

/**
 * Joins narrow sources that each meet much of the panel into one wide source, with zeros for the rows that they lack.
 * The panel is then read and written once for the whole batch. Dense columns of A give thousands of such sources.
 */
final class BatchedUpdate {
    /** The columns of a batch. */
    static final int DEPTH = 32;

    /** A wider source keeps the kernel busy by itself. */
    private static final int WIDEST_SOURCE = 8;

    /** The batch of a taller panel would not stay in the second-level cache. */
    private static final int TALLEST_PANEL = 2048;

    /** The time to update one entry where it lies, in multiplications of the kernel for each column of its tile. */
    private static final double ENTRY_COST = 0.5;

    private final UpdateTarget target;
    private final DenseBlock panel;
    private final double[] pivots;
    private final TiledUpdate update;
    private final double[] batchPivots = new double[DEPTH];
    private final double[] values;
    private final DenseBlock batch = new DenseBlock();
    private int depth;

    BatchedUpdate(Kernel kernel, UpdateTarget target, double[] pivots, ThrottledCheckpoint throttle) {
        this.target = target;
        this.pivots = pivots;
        panel = target.panel;
        update = new TiledUpdate(kernel, target, batchPivots, throttle);
        values = new double[DEPTH * Math.min(TALLEST_PANEL, target.rowAt.length)];
    }

    /** Forgets the sources of a panel whose factorisation was stopped. */
    void clear() {
        if (depth > 0) {
            Arrays.fill(values, 0);
            depth = 0;
        }
    }

    /** Whether the update that the target describes is cheaper as part of a batch. */
    boolean suits(DenseBlock source) {
        int tile = update.kernel().columns();
        return source.width <= WIDEST_SOURCE
                && panel.height <= TALLEST_PANEL
                && ENTRY_COST * tile * source.height * target.count
                        >= (double) source.width * panel.height * Math.max(tile, panel.width);
    }

    /** Adds a source to the batch. This may overwrite the target's description of it. */
    void add(DenseBlock source) {
        double inverseStride = 1.0 / panel.stride;
        for (int k = 0; k < source.width; k++, depth++) {
            batchPivots[depth] = pivots[source.pivot + k];
            for (int i = 0; i < source.height; i++) {
                int row = (int) ((target.rowAt[i] - panel.at) * inverseStride + 0.5);
                values[row * DEPTH + depth] = source.values[source.at + i * source.stride + k];
            }
        }
        if (depth > DEPTH - WIDEST_SOURCE) {
            flush();
        }
    }

    /** Applies the sources that wait. */
    void flush() {
        if (depth > 0) {
            batch.view(values, 0, panel.height, DEPTH, 0);
            batch.width = depth;
            target.selectColumns(0, panel.width);
            update.subtract(batch);
            Arrays.fill(values, 0, panel.height * DEPTH, 0);
            depth = 0;
        }
    }
}
