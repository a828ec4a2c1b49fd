package org.centerpath.linalg.internal.dense;

import org.centerpath.linalg.internal.ThrottledCheckpoint;

/**
 * One thread's dense work on a panel: a square diagonal block with more rows below it. The caller points the target at
 * the panel and calls {@link #open}, then {@link #subtract} for each earlier panel that meets it, then
 * {@link #factorize}.
 */
public final class PanelFactorizer {
    /** Sources up to this width, and updates up to this number of multiplications, are not worth packing. */
    private static final int THIN_WIDTH = 2;

    private static final int THIN_WORK = 200;
    /** A batch costs a pass over the whole panel, which few sources do not repay. */
    private static final int LEAST_BATCHED = 16;

    /** The rows that are substituted at a time, so that they stay in the first-level cache. */
    private static final int ROW_BATCH = 24;

    private final UpdateTarget target;
    private final DenseBlock panel;
    private final PivotDiagonal pivots;
    private final ThrottledCheckpoint throttle;
    private final ThinUpdate thin;
    private final BatchedUpdate batched;
    private final TiledUpdate plain;
    private final TiledUpdate fast;
    private final DenseBlock finished = new DenseBlock();
    private final double[] triangle;
    private int repaired;
    private boolean batches;

    public PanelFactorizer(
            Kernel kernel, PivotDiagonal pivots, int maxHeight, int maxWidth, ThrottledCheckpoint throttle) {
        this.pivots = pivots;
        this.throttle = throttle;
        target = new UpdateTarget(maxHeight, maxWidth);
        panel = target.panel;
        thin = new ThinUpdate(target, pivots.values);
        batched = new BatchedUpdate(kernel, target, pivots.values, throttle);
        plain = new TiledUpdate(PlainKernel.INSTANCE, target, pivots.values, throttle);
        fast = kernel == PlainKernel.INSTANCE ? plain : new TiledUpdate(kernel, target, pivots.values, throttle);
        triangle = new double[kernel.columns() * (kernel.columns() + 1)];
    }

    public UpdateTarget target() {
        return target;
    }

    /** Starts on a panel that holds its entries of the matrix, and that this many sources will update. */
    public void open(int sources) {
        batched.clear();
        batches = sources >= LEAST_BATCHED;
        repaired = 0;
        for (int j = 0; j < panel.width; j++) {
            target.magnitudes[j] = Math.abs(panel.values[panel.at + j * panel.stride + j]);
        }
    }

    /** Applies the update that the target describes. */
    public void subtract(DenseBlock source) {
        long work = (long) source.height * source.width * target.count;
        if (batches && batched.suits(source)) {
            batched.add(source);
        } else if (source.width <= THIN_WIDTH || work <= THIN_WORK) {
            thin.subtract(source);
            throttle.advance(work);
        } else {
            fast.subtract(source);
        }
    }

    /** Overwrites the panel with its columns of L, and returns the number of pivots repaired. */
    public int factorize() {
        batched.flush();
        if (panel.width == 1) {
            factorizeColumn();
        } else {
            factorizeColumns(0, panel.width, fast);
        }
        return repaired;
    }

    private void factorizeColumn() {
        double inverse = takePivot(0);
        double[] c = panel.values;
        for (int at = panel.at + 1, end = panel.at + panel.height; at < end; at++) {
            c[at] *= inverse;
        }
    }

    /** Works strip by strip, looking left. A last strip that is narrower than a vector tile is split into plain ones. */
    private void factorizeColumns(int from, int to, TiledUpdate update) {
        Kernel kernel = update.kernel();
        for (int left = from; left < to; left += kernel.columns()) {
            int right = Math.min(left + kernel.columns(), to);
            if (left > from) {
                updateStrip(from, left, right, update);
            }
            if (right - left == kernel.columns()) {
                eliminate(left, right, right);
                substitute(left, kernel);
            } else if (update == plain) {
                eliminate(left, right, panel.height);
            } else {
                factorizeColumns(left, right, plain);
            }
        }
    }

    /** Updates the columns [left, right) by the finished columns [from, left). */
    private void updateStrip(int from, int left, int right, TiledUpdate update) {
        finished.viewBelow(panel, from, left);
        target.selectColumns(left, right);
        update.subtract(finished);
    }

    /** Unblocked elimination in the columns [left, right), for the rows above the bottom. */
    private void eliminate(int left, int right, int bottom) {
        double[] c = panel.values;
        int stride = panel.stride;
        int end = panel.at + bottom * stride;
        for (int k = left; k < right; k++) {
            double inverse = takePivot(k);
            for (int j = k + 1; j < right; j++) {
                int top = panel.at + j * stride;
                double multiplier = c[top + k] * inverse;
                target.magnitudes[j] += Math.abs(multiplier * c[top + k]);
                for (int row = top; row < end; row += stride) {
                    c[row + j] -= c[row + k] * multiplier;
                }
            }
            for (int row = panel.at + (k + 1) * stride; row < end; row += stride) {
                c[row + k] *= inverse;
            }
        }
    }

    /** Returns the inverse of the pivot. */
    private double takePivot(int j) {
        if (pivots.set(panel.pivot + j, panel.values[panel.at + j * panel.stride + j], target.magnitudes[j])) {
            repaired++;
        }
        return pivots.inverses[panel.pivot + j];
    }

    /** Finishes the rows below a strip's diagonal block. */
    private void substitute(int left, Kernel kernel) {
        int width = kernel.columns();
        int corner = panel.at + left * panel.stride + left;
        for (int k = 0; k < width; k++) {
            for (int j = 0; j < width; j++) {
                triangle[k * width + j] = j > k ? panel.values[corner + j * panel.stride + k] : 0;
            }
        }
        System.arraycopy(pivots.inverses, panel.pivot + left, triangle, width * width, width);
        for (int top = left + width; top < panel.height; top += ROW_BATCH) {
            int rows = Math.min(ROW_BATCH, panel.height - top);
            kernel.current()
                    .substitute(panel.values, panel.at + top * panel.stride + left, panel.stride, rows, triangle);
            throttle.advance(rows * width * width);
        }
    }
}
