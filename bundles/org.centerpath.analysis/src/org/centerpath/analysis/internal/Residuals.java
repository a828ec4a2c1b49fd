package org.centerpath.analysis.internal;

import org.centerpath.core.SparseMatrix;

/** Inner products with the rounding error of every step carried along, as iterative refinement needs them. */
public final class Residuals {
    private Residuals() {}

    /** target − (column j)ᵀx. */
    public static double of(double target, SparseMatrix matrix, int j, double[] x) {
        double high = target;
        double low = 0;
        for (int k = matrix.begin(j); k < matrix.end(j); k++) {
            double factor = x[matrix.row(k)];
            if (factor != 0) {
                double product = matrix.value(k) * factor;
                double difference = high - product;
                double taken = high - difference;
                low += high - (difference + taken) + (taken - product) - Math.fma(matrix.value(k), factor, -product);
                high = difference;
            }
        }
        return high + low;
    }

    /** |column j|ᵀ|x|, against which such a product counts as zero or not. */
    public static double magnitude(SparseMatrix matrix, int j, double[] x) {
        double sum = 0;
        for (int k = matrix.begin(j); k < matrix.end(j); k++) {
            sum += Math.abs(matrix.value(k) * x[matrix.row(k)]);
        }
        return sum;
    }
}
