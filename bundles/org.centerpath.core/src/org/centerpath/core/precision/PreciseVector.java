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

    /** Subtracts the elements [from, to) of a, each times element j of this vector, at their places. None may be j. */
    public void subtractMultiple(int j, PreciseVector a, int[] places, int from, int to) {
        double factor = -rounded[j];
        double rest = -remainder[j];
        for (int e = from; e < to; e++) {
            double entry = a.rounded[e];
            double product = entry * factor;
            add(
                    places[e],
                    product,
                    RoundingErrors.ofProduct(entry, factor, product) + (entry * rest + a.remainder[e] * factor));
        }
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
        double before = rounded[index];
        double sum = before + large;
        double error = RoundingErrors.ofSum(before, large, sum) + (remainder[index] + small);
        double after = sum + error;
        rounded[index] = after;
        remainder[index] = error - (after - sum);
    }
}
