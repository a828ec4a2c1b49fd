package org.centerpath.linalg.kkt;

/**
 * The terms aᵢⱼθⱼaᵣⱼ below the diagonal of AₑΘAₑᵀ, listed once with their destinations. If the columns of A are short,
 * one loop over this list is much quicker than a loop for each column.
 */
final class ProductTable {
    private final int[] columns;
    private final int[] destinations;
    private final double[] products;

    /** Where the terms of each row start. */
    private final int[] rowStarts;

    private int size;

    ProductTable(int rows, int terms) {
        columns = new int[terms];
        destinations = new int[terms];
        products = new double[terms];
        rowStarts = new int[rows + 1];
    }

    void add(int column, int destination, double product) {
        columns[size] = column;
        destinations[size] = destination;
        products[size++] = product;
    }

    void endRow(int row) {
        rowStarts[row + 1] = size;
    }

    /** Adds the terms of the rows [from, to) to the values. */
    void addTo(double[] values, double[] theta, int from, int to) {
        for (int k = rowStarts[from], end = rowStarts[to]; k < end; k++) {
            values[destinations[k]] += theta[columns[k]] * products[k];
        }
    }
}
