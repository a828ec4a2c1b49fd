package org.centerpath.presolve.internal;

import java.util.Arrays;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Vectors;

/**
 * Row and column factors for A, as powers of two. Geometric passes narrow the spread of the magnitudes, and Ruiz's
 * passes then bring the largest of each row and column to about 1.
 */
public final class Equilibration {
    private static final int GEOMETRIC_PASSES = 2;
    private static final int RUIZ_PASSES = 2;

    /** No factor is beyond 2 to this power, either way, so that scaled numbers neither overflow nor vanish. */
    private static final int MAX_EXPONENT = 100;

    /** An entry smaller than this, beside the largest of its row or column, does not pull on the factor. */
    private static final double SPREAD = 1e-6;

    private final SparseMatrix a;
    private final double[] curvatures;
    private final double[] rows;
    private final double[] columns;

    /**
     * Computes the factors.
     *
     * @param curvatures for each column, √(Qⱼⱼ over its typical value): counted as one more entry, so that a column of small entries is not scaled up until Q is out of proportion
     */
    public Equilibration(SparseMatrix a, double[] curvatures) {
        this.a = a;
        this.curvatures = curvatures;
        rows = Vectors.filled(a.rows(), 1);
        columns = Vectors.filled(a.columns(), 1);
        for (int pass = 0; pass < GEOMETRIC_PASSES + RUIZ_PASSES; pass++) {
            scaleRows(pass < GEOMETRIC_PASSES);
            scaleColumns(pass < GEOMETRIC_PASSES);
        }
        Arrays.setAll(rows, i -> powerOfTwo(rows[i]));
        Arrays.setAll(columns, j -> powerOfTwo(columns[j]));
    }

    /** The power of two nearest to a positive number, and 1 for 0. */
    public static double powerOfTwo(double value) {
        int exponent = value == 0 ? 0 : Math.getExponent(value * Math.sqrt(2));
        return Math.scalb(1.0, Math.max(-MAX_EXPONENT, Math.min(MAX_EXPONENT, exponent)));
    }

    public double[] rows() {
        return rows;
    }

    public double[] columns() {
        return columns;
    }

    private void scaleRows(boolean geometric) {
        double[] least = Vectors.filled(rows.length, Double.POSITIVE_INFINITY);
        var most = new double[rows.length];
        for (int j = 0; j < columns.length; j++) {
            for (int k = a.begin(j); k < a.end(j); k++) {
                int i = a.row(k);
                double size = Math.abs(a.value(k)) * columns[j];
                least[i] = size < least[i] ? size : least[i];
                most[i] = size > most[i] ? size : most[i];
            }
        }
        for (int i = 0; i < rows.length; i++) {
            rows[i] = factor(rows[i], least[i], most[i], geometric);
        }
    }

    private void scaleColumns(boolean geometric) {
        for (int j = 0; j < columns.length; j++) {
            double most = curvatures[j];
            double least = Double.POSITIVE_INFINITY;
            for (int k = a.begin(j); k < a.end(j); k++) {
                double size = Math.abs(a.value(k)) * rows[a.row(k)];
                least = size < least ? size : least;
                most = size > most ? size : most;
            }
            columns[j] = factor(columns[j], Math.min(least, most), most, geometric);
        }
    }

    /** A Ruiz pass goes half the way, in logarithms, from the present factor to the one that makes the largest 1. */
    private static double factor(double present, double least, double most, boolean geometric) {
        return most == 0 ? 1 : Math.sqrt((geometric ? 1 / Math.max(least, SPREAD * most) : present) / most);
    }
}
