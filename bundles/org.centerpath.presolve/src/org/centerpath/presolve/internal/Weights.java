package org.centerpath.presolve.internal;

import java.util.Arrays;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Vectors;

/** A geometric scaling of the original matrix, in which pivots are compared so that the model's units do not choose. */
public final class Weights {
    private static final int SWEEPS = 2;

    private final double[] rows;
    private final double[] columns;

    public Weights(SparseMatrix a) {
        rows = Vectors.filled(a.rows(), 1);
        columns = Vectors.filled(a.columns(), 1);
        var least = new double[rows.length];
        var most = new double[rows.length];
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            Arrays.fill(least, Double.POSITIVE_INFINITY);
            Arrays.fill(most, 0);
            for (int j = 0; j < columns.length; j++) {
                balanceColumn(a, j, least, most);
            }
            for (int i = 0; i < rows.length; i++) {
                rows[i] = balance(least[i], most[i]);
            }
        }
    }

    /** A coefficient as it is after scaling. */
    public double scaled(int row, int column, double value) {
        return rows[row] * value * columns[column];
    }

    /** The factor of a row. */
    public double row(int row) {
        return rows[row];
    }

    /** Sets a column's factor, and counts its entries towards the extremes of their rows. */
    private void balanceColumn(SparseMatrix a, int j, double[] rowLeast, double[] rowMost) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int k = a.begin(j); k < a.end(j); k++) {
            double size = Math.abs(a.value(k)) * rows[a.row(k)];
            least = size < least ? size : least;
            most = size > most ? size : most;
        }
        columns[j] = balance(least, most);
        for (int k = a.begin(j); k < a.end(j); k++) {
            int i = a.row(k);
            double size = Math.abs(a.value(k)) * columns[j];
            rowLeast[i] = size < rowLeast[i] ? size : rowLeast[i];
            rowMost[i] = size > rowMost[i] ? size : rowMost[i];
        }
    }

    private static double balance(double least, double most) {
        return most == 0 ? 1 : 1 / (Math.sqrt(least) * Math.sqrt(most));
    }
}
