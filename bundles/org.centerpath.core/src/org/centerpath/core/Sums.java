package org.centerpath.core;

/**
 * A matrix times a vector, computed as if in twice the precision (Ogita, Rump and Oishi, 2005), so that huge terms
 * cannot wash out a violation. Beside each element stands the sum of the magnitudes of its terms, which says how much
 * the mere rounding of the vector to doubles can move it.
 */
final class Sums {
    private final double[] sums;
    private final double[] errors;
    private final double[] magnitudes;

    private Sums(int size) {
        sums = new double[size];
        errors = new double[size];
        magnitudes = new double[size];
    }

    /** Ax and |A||x|. */
    static Sums of(SparseMatrix a, double[] x) {
        var result = new Sums(a.rows());
        for (int j = 0; j < a.columns(); j++) {
            for (int k = a.begin(j), end = x[j] == 0 ? 0 : a.end(j); k < end; k++) {
                result.add(a.row(k), a.value(k), x[j]);
            }
        }
        return result;
    }

    /** Aᵀy and |A|ᵀ|y|. */
    static Sums ofTranspose(SparseMatrix a, double[] y) {
        var result = new Sums(a.columns());
        for (int j = 0; j < a.columns(); j++) {
            for (int k = a.begin(j), end = a.end(j); k < end; k++) {
                result.add(j, a.value(k), y[a.row(k)]);
            }
        }
        return result;
    }

    double value(int index) {
        return sums[index] + errors[index];
    }

    double magnitude(int index) {
        return magnitudes[index];
    }

    private void add(int index, double a, double x) {
        double term = a * x;
        double before = sums[index];
        double after = before + term;
        double absorbed = after - before;
        errors[index] += (before - (after - absorbed)) + (term - absorbed) + Math.fma(a, x, -term);
        sums[index] = after;
        magnitudes[index] += Math.abs(term);
    }
}
