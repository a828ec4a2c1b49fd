package org.centerpath.linalg.internal.dense;

/** The two innermost loops of the factorisation, on tiles small enough to stay in registers. */
public abstract class Kernel {
    private final int rows;
    private final int columns;

    Kernel(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
    }

    /** The height of a tile. */
    final int rows() {
        return rows;
    }

    /** The width of a tile. */
    final int columns() {
        return columns;
    }

    public abstract String description();

    /** The kernel to call at this moment, which gives the same results as this one. */
    Kernel current() {
        return this;
    }

    /** C ← C − AB. */
    abstract void subtractProduct(Tile tile);

    /**
     * X ← XU⁻¹D⁻¹, for the X of one tile's width whose row i starts at x[at + i·stride].
     *
     * @param triangle the rows of U − I, where U is unit upper triangular, and then the diagonal of D⁻¹
     */
    abstract void substitute(double[] x, int at, int stride, int count, double[] triangle);
}
