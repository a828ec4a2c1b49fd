package org.centerpath.core;

/**
 * A matrix times a vector, with the sum of the magnitudes of the terms beside each element. That sum says how much
 * of the element may be rounding error.
 */
record Sums(double[] values, double[] magnitudes) {
    /** Ax and |A||x|. */
    static Sums of(SparseMatrix a, double[] x) {
        var sums = new Sums(new double[a.rows()], new double[a.rows()]);
        for (int j = 0; j < a.columns(); j++) {
            for (int k = a.begin(j), end = x[j] == 0 ? 0 : a.end(j); k < end; k++) {
                double term = a.value(k) * x[j];
                sums.values[a.row(k)] += term;
                sums.magnitudes[a.row(k)] += Math.abs(term);
            }
        }
        return sums;
    }

    /** Aᵀy and |A|ᵀ|y|. */
    static Sums ofTranspose(SparseMatrix a, double[] y) {
        var sums = new Sums(new double[a.columns()], new double[a.columns()]);
        for (int j = 0; j < a.columns(); j++) {
            double value = 0;
            double magnitude = 0;
            for (int k = a.begin(j), end = a.end(j); k < end; k++) {
                double term = a.value(k) * y[a.row(k)];
                value += term;
                magnitude += Math.abs(term);
            }
            sums.values[j] = value;
            sums.magnitudes[j] = magnitude;
        }
        return sums;
    }
}
