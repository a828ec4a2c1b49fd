package org.centerpath.linalg.internal.dense;

/** A movable view of a dense matrix stored by rows: entry (i, j) is values[at + i·stride + j]. */
public final class DenseBlock {
    double[] values = {};
    int at;
    int stride;
    int height;
    int width;
    /** The index, among all pivots, of the first column's. */
    int pivot;

    /** Views whole rows that follow one another. */
    public void view(double[] array, int offset, int rows, int columns, int firstPivot) {
        values = array;
        at = offset;
        stride = columns;
        height = rows;
        width = columns;
        pivot = firstPivot;
    }

    /** Views the columns [from, to) of another block, from row {@code to} down. */
    void viewBelow(DenseBlock whole, int from, int to) {
        view(whole.values, whole.at + to * whole.stride + from, whole.height - to, to - from, whole.pivot + from);
        stride = whole.stride;
    }
}
