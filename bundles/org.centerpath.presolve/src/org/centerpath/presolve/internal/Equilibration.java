package org.centerpath.presolve.internal;

import java.util.Arrays;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Vectors;

/** Row and column factors that bring the magnitudes in a matrix near 1, by passes over its rows and its columns. */
public final class Equilibration {
    /** The passes of each kind. The factors need be right only to within a factor of two, so few passes do. */
    private static final int PASSES = 2;

    /** No factor is beyond 2 to this power, either way, so that scaled numbers neither overflow nor vanish. */
    private static final int MAX_EXPONENT = 100;

    /** An entry counts as at least this share of the largest in its line, so that a tiny entry cannot set a factor. */
    private static final double SPREAD = 1e-6;

    private final SparseMatrix a;
    private final double[] curvatures;
    private final double[] rows;
    private final double[] columns;

    /** Gives a line's new factor, from its present one and the extremes of its entries under the crossing factors. */
    private interface Rule {
        double factor(double present, double least, double most);
    }

    private Equilibration(SparseMatrix a, double[] curvatures) {
        this.a = a;
        this.curvatures = curvatures;
        rows = Vectors.filled(a.rows(), 1);
        columns = Vectors.filled(a.columns(), 1);
    }

    /** Makes the geometric mean of each line's extremes 1. Presolve compares pivots so, to be free of the units. */
    public static Equilibration geometric(SparseMatrix a) {
        var scaling = new Equilibration(a, new double[a.columns()]);
        Rule geometric = (present, least, most) -> 1 / (Math.sqrt(least) * Math.sqrt(most));
        for (int pass = 0; pass < PASSES; pass++) {
            scaling.scaleColumns(geometric);
            scaling.scaleRows(geometric);
        }
        return scaling;
    }

    /**
     * Powers of two for a solver. Geometric passes narrow the spread of the magnitudes. Each of Ruiz's passes then
     * moves a factor half the way, in logarithms, to the one that makes the line's largest entry 1.
     *
     * @param curvatures √(Qⱼⱼ over its typical value) for each column. It counts as one more entry, so that a column of
     *     small entries is not scaled up until Q is out of proportion.
     */
    public static Equilibration forSolver(SparseMatrix a, double[] curvatures) {
        var scaling = new Equilibration(a, curvatures);
        Rule geometric = (present, least, most) -> Math.sqrt(1 / Math.max(least, SPREAD * most) / most);
        Rule ruiz = (present, least, most) -> Math.sqrt(present / most);
        for (int pass = 0; pass < 2 * PASSES; pass++) {
            scaling.scaleRows(pass < PASSES ? geometric : ruiz);
            scaling.scaleColumns(pass < PASSES ? geometric : ruiz);
        }
        Arrays.setAll(scaling.rows, i -> powerOfTwo(scaling.rows[i]));
        Arrays.setAll(scaling.columns, j -> powerOfTwo(scaling.columns[j]));
        return scaling;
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

    /** A coefficient as it is after scaling. */
    public double scaled(int row, int column, double value) {
        return rows[row] * value * columns[column];
    }

    private void scaleRows(Rule rule) {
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
            rows[i] = most[i] == 0 ? 1 : rule.factor(rows[i], least[i], most[i]);
        }
    }

    private void scaleColumns(Rule rule) {
        for (int j = 0; j < columns.length; j++) {
            double most = curvatures[j];
            double least = Double.POSITIVE_INFINITY;
            for (int k = a.begin(j); k < a.end(j); k++) {
                double size = Math.abs(a.value(k)) * rows[a.row(k)];
                least = size < least ? size : least;
                most = size > most ? size : most;
            }
            columns[j] = most == 0 ? 1 : rule.factor(columns[j], Math.min(least, most), most);
        }
    }
}
