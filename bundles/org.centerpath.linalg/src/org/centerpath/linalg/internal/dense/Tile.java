package org.centerpath.linalg.internal.dense;

/** The operands of {@link Kernel#subtractProduct}, reused from call to call. */
final class Tile {
    private static final double[] UNSET = {};

    /** A(i, k) is left[leftAt + i·stride + k]. */
    double[] left = UNSET;

    int leftAt;
    int stride;
    /** The number of columns of A, and of rows of B. */
    int depth;

    /** B(k, j) is right[rightAt + k·columns + j], with the kernel's number of columns. */
    double[] right = UNSET;

    int rightAt;

    /** C(i, j) is target[rowAt[i] + column + j]. Rows may coincide. */
    double[] target = UNSET;

    final int[] rowAt;
    int column;

    Tile(Kernel kernel) {
        rowAt = new int[kernel.rows()];
    }

    /** Subtracts from C(i, j) and the three entries to its right. */
    void subtract(int i, int j, double c0, double c1, double c2, double c3) {
        int at = rowAt[i] + column + j;
        target[at] -= c0;
        target[at + 1] -= c1;
        target[at + 2] -= c2;
        target[at + 3] -= c3;
    }
}
