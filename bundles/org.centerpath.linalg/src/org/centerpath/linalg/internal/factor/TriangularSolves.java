package org.centerpath.linalg.internal.factor;

/**
 * The steps of the solves with L and with DLᵀ, panel by panel. They read each entry of L once, so memory sets their pace
 * and scalar loops over four rows at a time keep up with it.
 */
final class TriangularSolves {
    private static final int BATCH = 4;

    private final int[] first;
    private final int[] height;
    private final int[] rowStart;
    private final int[] rows;
    private final double[][] slab;
    private final int[] offset;
    private final double[] inverses;

    TriangularSolves(Factor factor) {
        first = factor.panels.first;
        height = factor.panels.height;
        rowStart = factor.panels.rowStart;
        rows = factor.panels.rows;
        slab = factor.slab;
        offset = factor.offset;
        inverses = factor.pivots.inverses();
    }

    /** The part of x ← L⁻¹x that belongs to the panels [from, to). */
    void forward(int from, int to, double[] x) {
        for (int p = from; p < to; p++) {
            int width = first[p + 1] - first[p];
            if (width == 1) {
                forwardOne(p, x);
            } else if (width == 2) {
                forwardTwo(p, x);
            } else {
                forwardTriangle(p, x);
                forwardRows(p, width, height[p], width, x);
            }
        }
    }

    /** The part of x ← L⁻ᵀD⁻¹x that belongs to the panels [from, to). */
    void backward(int from, int to, double[] x) {
        for (int p = to - 1; p >= from; p--) {
            int width = first[p + 1] - first[p];
            if (width == 1) {
                backwardOne(p, x);
            } else if (width == 2) {
                backwardTwo(p, x);
            } else {
                divide(p, x);
                backwardRows(p, width, height[p], width, x, x, first[p]);
                backwardTriangle(p, x);
            }
        }
    }

    private void forwardOne(int p, double[] x) {
        double[] l = slab[p];
        int at = offset[p];
        int start = rowStart[p];
        double x0 = x[first[p]];
        for (int i = 1, end = height[p]; i < end; i++) {
            x[rows[start + i]] -= l[at + i] * x0;
        }
    }

    private void backwardOne(int p, double[] x) {
        double[] l = slab[p];
        int at = offset[p];
        int start = rowStart[p];
        double x0 = x[first[p]] * inverses[first[p]];
        for (int i = height[p] - 1; i > 0; i--) {
            x0 -= l[at + i] * x[rows[start + i]];
        }
        x[first[p]] = x0;
    }

    private void forwardTwo(int p, double[] x) {
        double[] l = slab[p];
        int at = offset[p];
        int start = rowStart[p];
        double x0 = x[first[p]];
        double x1 = x[first[p] + 1] - l[at + 2] * x0;
        x[first[p] + 1] = x1;
        for (int i = 2, end = height[p]; i < end; i++) {
            x[rows[start + i]] -= l[at + 2 * i] * x0 + l[at + 2 * i + 1] * x1;
        }
    }

    private void backwardTwo(int p, double[] x) {
        double[] l = slab[p];
        int at = offset[p];
        int start = rowStart[p];
        int j = first[p];
        double x0 = x[j] * inverses[j];
        double x1 = x[j + 1] * inverses[j + 1];
        for (int i = height[p] - 1; i > 1; i--) {
            double known = x[rows[start + i]];
            x0 -= l[at + 2 * i] * known;
            x1 -= l[at + 2 * i + 1] * known;
        }
        x[j + 1] = x1;
        x[j] = x0 - l[at + 2] * x1;
    }

    /** Divides a panel's unknowns by their pivots. */
    void divide(int p, double[] x) {
        for (int j = first[p]; j < first[p + 1]; j++) {
            x[j] *= inverses[j];
        }
    }

    void forwardTriangle(int p, double[] x) {
        double[] l = slab[p];
        int left = first[p];
        int width = first[p + 1] - left;
        for (int top = 0; top < width; top += BATCH) {
            int bottom = Math.min(top + BATCH, width);
            if (top > 0) {
                forwardRows(p, top, bottom, top, x);
            }
            for (int i = top + 1; i < bottom; i++) {
                for (int k = top; k < i; k++) {
                    x[left + i] -= l[offset[p] + i * width + k] * x[left + k];
                }
            }
        }
    }

    void backwardTriangle(int p, double[] x) {
        double[] l = slab[p];
        int left = first[p];
        int width = first[p + 1] - left;
        for (int top = (width - 1) / BATCH * BATCH; top >= 0; top -= BATCH) {
            int bottom = Math.min(top + BATCH, width);
            for (int i = bottom - 1; i > top; i--) {
                for (int k = top; k < i; k++) {
                    x[left + k] -= l[offset[p] + i * width + k] * x[left + i];
                }
            }
            if (top > 0) {
                backwardRows(p, top, bottom, top, x, x, left);
            }
        }
    }

    /** Subtracts from the unknowns of a panel's rows [top, bottom) their products with its first {@code columns} columns. */
    void forwardRows(int p, int top, int bottom, int columns, double[] x) {
        double[] l = slab[p];
        int left = first[p];
        int width = first[p + 1] - left;
        int start = rowStart[p];
        int i = top;
        for (; i + BATCH <= bottom; i += BATCH) {
            int row0 = offset[p] + i * width;
            int row1 = row0 + width;
            int row2 = row1 + width;
            int row3 = row2 + width;
            double sum0 = 0;
            double sum1 = 0;
            double sum2 = 0;
            double sum3 = 0;
            for (int k = 0; k < columns; k++) {
                double known = x[left + k];
                sum0 += l[row0 + k] * known;
                sum1 += l[row1 + k] * known;
                sum2 += l[row2 + k] * known;
                sum3 += l[row3 + k] * known;
            }
            x[rows[start + i]] -= sum0;
            x[rows[start + i + 1]] -= sum1;
            x[rows[start + i + 2]] -= sum2;
            x[rows[start + i + 3]] -= sum3;
        }
        for (; i < bottom; i++) {
            int row = offset[p] + i * width;
            double sum = 0;
            for (int k = 0; k < columns; k++) {
                sum += l[row + k] * x[left + k];
            }
            x[rows[start + i]] -= sum;
        }
    }

    /**
     * The transpose of {@link #forwardRows}: subtracts the products of those rows with their unknowns from y[at…].
     */
    void backwardRows(int p, int top, int bottom, int columns, double[] x, double[] y, int at) {
        double[] l = slab[p];
        int width = first[p + 1] - first[p];
        int start = rowStart[p];
        int i = top;
        for (; i + BATCH <= bottom; i += BATCH) {
            int row0 = offset[p] + i * width;
            int row1 = row0 + width;
            int row2 = row1 + width;
            int row3 = row2 + width;
            double x0 = x[rows[start + i]];
            double x1 = x[rows[start + i + 1]];
            double x2 = x[rows[start + i + 2]];
            double x3 = x[rows[start + i + 3]];
            for (int k = 0; k < columns; k++) {
                y[at + k] -= l[row0 + k] * x0 + l[row1 + k] * x1 + (l[row2 + k] * x2 + l[row3 + k] * x3);
            }
        }
        for (; i < bottom; i++) {
            int row = offset[p] + i * width;
            double known = x[rows[start + i]];
            for (int k = 0; k < columns; k++) {
                y[at + k] -= l[row + k] * known;
            }
        }
    }
}
