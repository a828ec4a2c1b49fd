package org.centerpath.core.precision;

/**
 * A vector in twice the precision: each element is the sum of two doubles. The arrays are shared, not copied.
 *
 * @param rounded the nearest double to each element
 * @param remainder what that rounding leaves out
 */
public record PreciseVector(double[] rounded, double[] remainder) {
    /** The vector that these doubles hold exactly. */
    public static PreciseVector of(double[] values) {
        return new PreciseVector(values, new double[values.length]);
    }

    public PreciseVector copy() {
        return new PreciseVector(rounded.clone(), remainder.clone());
    }

    public void set(int index, double value) {
        rounded[index] = value;
        remainder[index] = 0;
    }

    public void add(int index, double change) {
        add(index, change, 0);
    }

    /** Subtracts aᵢbₖ from an element. */
    public void subtractProduct(int index, PreciseVector a, int i, PreciseVector b, int k) {
        double product = a.rounded[i] * b.rounded[k];
        double error = RoundingErrors.ofProduct(a.rounded[i], b.rounded[k], product)
                + (a.rounded[i] * b.remainder[k] + a.remainder[i] * b.rounded[k]);
        add(index, -product, -error);
    }

    /** Sets an element to aᵢ/bₖ, by long division with two digits. */
    public void setQuotient(int index, PreciseVector a, int i, PreciseVector b, int k) {
        double divisor = b.rounded[k];
        double quotient = a.rounded[i] / divisor;
        double product = quotient * divisor;
        double rest = a.rounded[i]
                - product
                - RoundingErrors.ofProduct(quotient, divisor, product)
                + (a.remainder[i] - quotient * b.remainder[k]);
        set(index, quotient);
        add(index, rest / divisor);
    }

    private void add(int index, double large, double small) {
        double sum = rounded[index] + large;
        double error = RoundingErrors.ofSum(rounded[index], large, sum) + (remainder[index] + small);
        rounded[index] = sum + error;
        remainder[index] = error - (rounded[index] - sum);
    }
}
