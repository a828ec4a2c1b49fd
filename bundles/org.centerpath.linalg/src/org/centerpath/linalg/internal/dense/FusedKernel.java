package org.centerpath.linalg.internal.dense;

/** The arithmetic of the {@link VectorKernel} in scalar loops. It rounds in the same order, so the results are equal. */
final class FusedKernel extends Kernel {
    /** The sums that are formed at a time. Every vector tile is a multiple of this wide. */
    private static final int GROUP = 4;

    FusedKernel(int rows, int columns) {
        super(rows, columns);
    }

    @Override
    public String description() {
        return "scalar, fused";
    }

    @Override
    void subtractProduct(Tile tile) {
        for (int i = 0; i < rows(); i++) {
            for (int j = 0; j < columns(); j += GROUP) {
                subtractGroup(tile, i, j);
            }
        }
    }

    private void subtractGroup(Tile tile, int i, int j) {
        double[] a = tile.left;
        double[] b = tile.right;
        int row = tile.leftAt + i * tile.stride;
        int width = columns();
        double c0 = 0;
        double c1 = 0;
        double c2 = 0;
        double c3 = 0;
        for (int k = 0, at = tile.rightAt + j, depth = tile.depth; k < depth; k++, at += width) {
            double factor = a[row + k];
            c0 = Math.fma(factor, b[at], c0);
            c1 = Math.fma(factor, b[at + 1], c1);
            c2 = Math.fma(factor, b[at + 2], c2);
            c3 = Math.fma(factor, b[at + 3], c3);
        }
        tile.subtract(i, j, c0, c1, c2, c3);
    }

    @Override
    void substitute(double[] x, int at, int stride, int count, double[] triangle) {
        int width = columns();
        for (int i = 0; i < count; i++) {
            int row = at + i * stride;
            for (int k = 0; k < width; k++) {
                double known = x[row + k];
                for (int j = k + 1; j < width; j++) {
                    x[row + j] = Math.fma(known, -triangle[width * k + j], x[row + j]);
                }
                x[row + k] = known * triangle[width * width + k];
            }
        }
    }
}
