package org.centerpath.linalg.internal.dense;

import java.util.Arrays;
import org.centerpath.linalg.internal.ThrottledCheckpoint;

/**
 * The update of an {@link UpdateTarget}, tile by tile. The kernel reads the tall operand S where it lies, and only
 * DS₁ᵀ is packed, into strips as wide as a tile.
 *
 * <p>If the target's columns lie close together, the strips are <i>spread</i>: they have zeros for the columns between,
 * and the kernel writes straight to the panel. Otherwise the product goes to a buffer and is scattered from there.
 */
final class TiledUpdate {
    /** The cost of scattering one entry, and of updating a tile's row in place, in steps of the kernel along a row. */
    private static final int SCATTER_COST = 2;

    private static final int STORE_COST = 3;

    private final Kernel kernel;
    private final UpdateTarget target;
    private final double[] pivots;
    private final ThrottledCheckpoint throttle;
    private final Tile tile;
    private final double[] buffer;
    private final int bufferStride;
    private final double[] lastRows;
    /** For each strip, its first column in the panel or the buffer. */
    private final int[] stripColumn;
    /** For each strip, its first row of S₁, and last their number. */
    private final int[] stripStart;

    private int strips;
    private boolean spread;

    TiledUpdate(Kernel kernel, UpdateTarget target, double[] pivots, ThrottledCheckpoint throttle) {
        this.kernel = kernel;
        this.target = target;
        this.pivots = pivots;
        this.throttle = throttle;
        int maxWidth = target.columns.length;
        bufferStride = maxWidth + kernel.columns();
        buffer = new double[kernel.rows() * bufferStride];
        int maxDepth = Math.max(maxWidth, BatchedUpdate.DEPTH);
        lastRows = new double[kernel.rows() * maxDepth];
        stripColumn = new int[maxWidth];
        stripStart = new int[maxWidth + 1];
        tile = new Tile(kernel);
        tile.right = new double[bufferStride * maxDepth];
    }

    Kernel kernel() {
        return kernel;
    }

    void subtract(DenseBlock source) {
        spread = planSpread(source.width);
        if (!spread) {
            planCompact();
        }
        pack(source);
        tile.depth = source.width;
        tile.target = spread ? target.panel.values : buffer;
        tile.left = source.values;
        tile.stride = source.stride;
        Kernel current = kernel.current();
        int active = 0;
        for (int top = 0; top < source.height; top += kernel.rows()) {
            int rows = Math.min(kernel.rows(), source.height - top);
            while (active < strips && stripStart[active] < top + rows) {
                active++; // the others lie wholly above the diagonal
            }
            selectRows(source, top, rows);
            for (int strip = 0; strip < active; strip++) {
                tile.rightAt = strip * kernel.columns() * source.width;
                tile.column = stripColumn[strip];
                current.subtractProduct(tile);
            }
            if (!spread) {
                scatter(top, rows, stripStart[active]);
            }
            throttle.advance(rows * source.width * target.count);
        }
    }

    /** Covers the target's columns with strips of the panel, and tells whether that is the cheaper way. */
    private boolean planSpread(int depth) {
        int width = kernel.columns();
        if (target.panel.width < width) {
            return false;
        }
        strips = 0;
        int covered = 0;
        for (int j = 0; j < target.count; j++) {
            if (target.columns[j] >= covered) {
                stripColumn[strips] = Math.min(target.columns[j], target.panel.width - width);
                covered = stripColumn[strips] + width;
                stripStart[strips++] = j;
            }
        }
        stripStart[strips] = target.count;
        int fewest = (target.count + width - 1) / width;
        return (strips - fewest) * (depth + STORE_COST) <= SCATTER_COST * target.count;
    }

    private void planCompact() {
        strips = 0;
        for (int j = 0; j < target.count; j += kernel.columns()) {
            stripColumn[strips] = j;
            stripStart[strips++] = j;
        }
        stripStart[strips] = target.count;
    }

    private void pack(DenseBlock source) {
        int width = kernel.columns();
        int size = width * source.width;
        for (int strip = 0; strip < strips; strip++) {
            if (stripStart[strip + 1] - stripStart[strip] < width) {
                Arrays.fill(tile.right, strip * size, (strip + 1) * size, 0);
            }
            for (int j = stripStart[strip]; j < stripStart[strip + 1]; j++) {
                packRow(source, j, strip * size + (spread ? target.columns[j] : j) - stripColumn[strip]);
            }
        }
    }

    private void packRow(DenseBlock source, int j, int destination) {
        double[] s = source.values;
        double[] packed = tile.right;
        int at = source.at + j * source.stride;
        int width = kernel.columns();
        double magnitude = 0;
        for (int k = 0; k < source.width; k++) {
            double scaled = s[at + k] * pivots[source.pivot + k];
            packed[destination + k * width] = scaled;
            magnitude += Math.abs(scaled * s[at + k]);
        }
        target.magnitudes[target.columns[j]] += magnitude;
    }

    /** Points the tile at some rows of the source. Missing rows are padded with zeros, which change nothing. */
    private void selectRows(DenseBlock source, int top, int rows) {
        tile.leftAt = source.at + top * source.stride;
        if (rows < kernel.rows()) {
            for (int i = 0; i < rows; i++) {
                System.arraycopy(source.values, tile.leftAt + i * source.stride, lastRows, i * tile.depth, tile.depth);
            }
            Arrays.fill(lastRows, rows * tile.depth, kernel.rows() * tile.depth, 0);
            tile.left = lastRows;
            tile.leftAt = 0;
            tile.stride = tile.depth;
        }
        for (int i = 0; i < kernel.rows(); i++) {
            int row = Math.min(i, rows - 1);
            tile.rowAt[i] = spread ? target.rowAt[top + row] : row * bufferStride;
        }
    }

    /** Moves the buffer into the panel, and leaves it zero even where infinity times padding made it not a number. */
    private void scatter(int top, int rows, int count) {
        double[] c = target.panel.values;
        int[] columns = target.columns;
        for (int i = 0; i < rows; i++) {
            int from = i * bufferStride;
            int to = target.rowAt[top + i];
            for (int j = 0; j < count; j++) {
                c[to + columns[j]] += buffer[from + j];
            }
            Arrays.fill(buffer, from, from + count + kernel.columns(), 0);
        }
    }
}
