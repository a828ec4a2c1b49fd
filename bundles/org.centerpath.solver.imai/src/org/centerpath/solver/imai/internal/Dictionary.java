package org.centerpath.solver.imai.internal;

import org.centerpath.core.Vectors;

/**
 * A dense linear map from nonbasic to basic quantities, in which a pivot exchanges one of each.
 *
 * @param columns for each nonbasic quantity, how the basic ones move with it; a pivot changes these arrays in place
 */
record Dictionary(double[][] columns) {
    /** Solves row r for nonbasic quantity k, and substitutes it in the other rows. */
    void pivot(int r, int k) {
        double[] entering = columns[k];
        double pivot = entering[r];
        for (double[] column : columns) {
            if (column != entering && column[r] != 0) {
                double ratio = column[r] / pivot;
                Vectors.add(-ratio, entering, column);
                column[r] = -ratio;
            }
        }
        for (int i = 0; i < entering.length; i++) {
            entering[i] /= pivot;
        }
        entering[r] = 1 / pivot;
    }
}
