package org.centerpath.linalg.internal.dense;

/** Scalar arithmetic on tiles of 3 × 4, whose twelve sums fit the registers of every 64-bit processor. */
final class PlainKernel extends Kernel {
    static final Kernel INSTANCE = new PlainKernel();

    private static final int ROWS = 3;
    private static final int COLUMNS = 4;

    private PlainKernel() {
        super(ROWS, COLUMNS);
    }

    @Override
    public String description() {
        return "plain Java";
    }

    @Override
    void subtractProduct(Tile tile) {
        double[] a = tile.left;
        double[] b = tile.right;
        int row0 = tile.leftAt;
        int row1 = row0 + tile.stride;
        int row2 = row1 + tile.stride;
        int at = tile.rightAt;
        double c00 = 0;
        double c01 = 0;
        double c02 = 0;
        double c03 = 0;
        double c10 = 0;
        double c11 = 0;
        double c12 = 0;
        double c13 = 0;
        double c20 = 0;
        double c21 = 0;
        double c22 = 0;
        double c23 = 0;
        for (int k = 0, depth = tile.depth; k < depth; k++) {
            double a0 = a[row0 + k];
            double a1 = a[row1 + k];
            double a2 = a[row2 + k];
            double b0 = b[at + COLUMNS * k];
            c00 += a0 * b0;
            c10 += a1 * b0;
            c20 += a2 * b0;
            double b1 = b[at + COLUMNS * k + 1];
            c01 += a0 * b1;
            c11 += a1 * b1;
            c21 += a2 * b1;
            double b2 = b[at + COLUMNS * k + 2];
            c02 += a0 * b2;
            c12 += a1 * b2;
            c22 += a2 * b2;
            double b3 = b[at + COLUMNS * k + 3];
            c03 += a0 * b3;
            c13 += a1 * b3;
            c23 += a2 * b3;
        }
        tile.subtract(0, 0, c00, c01, c02, c03);
        tile.subtract(1, 0, c10, c11, c12, c13);
        tile.subtract(2, 0, c20, c21, c22, c23);
    }

    @Override
    void substitute(double[] x, int at, int stride, int count, double[] triangle) {
        int inverses = COLUMNS * COLUMNS;
        for (int i = 0; i < count; i++) {
            int row = at + i * stride;
            double x0 = x[row];
            double x1 = x[row + 1] - x0 * triangle[1];
            double x2 = x[row + 2] - x0 * triangle[2] - x1 * triangle[COLUMNS + 2];
            double x3 = x[row + 3] - x0 * triangle[3] - x1 * triangle[COLUMNS + 3] - x2 * triangle[2 * COLUMNS + 3];
            x[row] = x0 * triangle[inverses];
            x[row + 1] = x1 * triangle[inverses + 1];
            x[row + 2] = x2 * triangle[inverses + 2];
            x[row + 3] = x3 * triangle[inverses + 3];
        }
    }
}
