package org.centerpath.linalg.internal.dense;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Tiles of six rows by two vectors: twelve sums, two operands and a broadcast fill sixteen registers. No vector is passed
 * to a method of ours, since one that the compiler failed to inline would put it on the heap.
 */
final class VectorKernel extends Kernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int ROWS = 6;
    private static final int COLUMNS = 2 * LANES;

    VectorKernel() {
        super(ROWS, COLUMNS);
    }

    @Override
    public String description() {
        return "vector (" + SPECIES.vectorBitSize() + "-bit)";
    }

    @Override
    void subtractProduct(Tile tile) {
        double[] a = tile.left;
        double[] b = tile.right;
        int left = tile.leftAt;
        int stride = tile.stride;
        int at = tile.rightAt;
        DoubleVector c00 = DoubleVector.zero(SPECIES);
        DoubleVector c01 = c00;
        DoubleVector c10 = c00;
        DoubleVector c11 = c00;
        DoubleVector c20 = c00;
        DoubleVector c21 = c00;
        DoubleVector c30 = c00;
        DoubleVector c31 = c00;
        DoubleVector c40 = c00;
        DoubleVector c41 = c00;
        DoubleVector c50 = c00;
        DoubleVector c51 = c00;
        for (int k = 0, depth = tile.depth; k < depth; k++) {
            DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, at + COLUMNS * k);
            DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, at + COLUMNS * k + LANES);
            DoubleVector a0 = DoubleVector.broadcast(SPECIES, a[left + k]);
            c00 = a0.fma(b0, c00);
            c01 = a0.fma(b1, c01);
            DoubleVector a1 = DoubleVector.broadcast(SPECIES, a[left + stride + k]);
            c10 = a1.fma(b0, c10);
            c11 = a1.fma(b1, c11);
            DoubleVector a2 = DoubleVector.broadcast(SPECIES, a[left + 2 * stride + k]);
            c20 = a2.fma(b0, c20);
            c21 = a2.fma(b1, c21);
            DoubleVector a3 = DoubleVector.broadcast(SPECIES, a[left + 3 * stride + k]);
            c30 = a3.fma(b0, c30);
            c31 = a3.fma(b1, c31);
            DoubleVector a4 = DoubleVector.broadcast(SPECIES, a[left + 4 * stride + k]);
            c40 = a4.fma(b0, c40);
            c41 = a4.fma(b1, c41);
            DoubleVector a5 = DoubleVector.broadcast(SPECIES, a[left + 5 * stride + k]);
            c50 = a5.fma(b0, c50);
            c51 = a5.fma(b1, c51);
        }
        double[] c = tile.target;
        at = tile.rowAt[0] + tile.column;
        DoubleVector.fromArray(SPECIES, c, at).sub(c00).intoArray(c, at);
        DoubleVector.fromArray(SPECIES, c, at + LANES).sub(c01).intoArray(c, at + LANES);
        at = tile.rowAt[1] + tile.column;
        DoubleVector.fromArray(SPECIES, c, at).sub(c10).intoArray(c, at);
        DoubleVector.fromArray(SPECIES, c, at + LANES).sub(c11).intoArray(c, at + LANES);
        at = tile.rowAt[2] + tile.column;
        DoubleVector.fromArray(SPECIES, c, at).sub(c20).intoArray(c, at);
        DoubleVector.fromArray(SPECIES, c, at + LANES).sub(c21).intoArray(c, at + LANES);
        at = tile.rowAt[3] + tile.column;
        DoubleVector.fromArray(SPECIES, c, at).sub(c30).intoArray(c, at);
        DoubleVector.fromArray(SPECIES, c, at + LANES).sub(c31).intoArray(c, at + LANES);
        at = tile.rowAt[4] + tile.column;
        DoubleVector.fromArray(SPECIES, c, at).sub(c40).intoArray(c, at);
        DoubleVector.fromArray(SPECIES, c, at + LANES).sub(c41).intoArray(c, at + LANES);
        at = tile.rowAt[5] + tile.column;
        DoubleVector.fromArray(SPECIES, c, at).sub(c50).intoArray(c, at);
        DoubleVector.fromArray(SPECIES, c, at + LANES).sub(c51).intoArray(c, at + LANES);
    }

    @Override
    void substitute(double[] x, int at, int stride, int count, double[] triangle) {
        for (int k = 0; k < COLUMNS - 1; k++) {
            if (k < LANES - 1) {
                subtractMultiples(x, at, stride, count, triangle, k, 0);
            }
            subtractMultiples(x, at, stride, count, triangle, k, LANES);
        }
        for (int j = 0; j < COLUMNS; j += LANES) {
            DoubleVector inverses = DoubleVector.fromArray(SPECIES, triangle, COLUMNS * COLUMNS + j);
            for (int i = 0; i < count; i++) {
                int row = at + i * stride + j;
                DoubleVector.fromArray(SPECIES, x, row).mul(inverses).intoArray(x, row);
            }
        }
    }

    /** X(i, ·) ← X(i, ·) − X(i, k)·U(k, ·) in one vector's columns from j on. */
    private static void subtractMultiples(double[] x, int at, int stride, int count, double[] triangle, int k, int j) {
        DoubleVector u =
                DoubleVector.fromArray(SPECIES, triangle, COLUMNS * k + j).neg();
        for (int i = 0; i < count; i++) {
            int row = at + i * stride;
            DoubleVector.broadcast(SPECIES, x[row + k])
                    .fma(u, DoubleVector.fromArray(SPECIES, x, row + j))
                    .intoArray(x, row + j);
        }
    }
}
