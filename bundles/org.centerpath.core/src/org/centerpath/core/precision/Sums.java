package org.centerpath.core.precision;

import org.centerpath.core.SparseMatrix;

/**
 * A vector of sums of products, computed as if in twice the precision (Ogita, Rump and Oishi, 2005), so that huge terms
 * cannot wash out a small result. Beside each sum stands the total magnitude of its terms, which says how much the mere
 * rounding of the factors to doubles can move the sum.
 */
public final class Sums {
    private final double[] sums;
    private final double[] errors;
    private final double[] magnitudes;

    /** Starts each sum at 0. */
    public Sums(int size) {
        sums = new double[size];
        errors = new double[size];
        magnitudes = new double[size];
    }

    /** Starts the sums at these values. */
    public Sums(double[] first) {
        this(first.length);
        for (int i = 0; i < first.length; i++) {
            sums[i] = first[i];
            magnitudes[i] = Math.abs(first[i]);
        }
    }

    /** Ax. */
    public static Sums of(SparseMatrix a, double[] x) {
        return new Sums(a.rows()).addTimes(1, a, PreciseVector.of(x));
    }

    /** Aᵀy. */
    public static Sums ofTranspose(SparseMatrix a, double[] y) {
        return new Sums(a.columns()).addTransposeTimes(1, a, PreciseVector.of(y));
    }

    /** Adds αAx. The factor α must be a power of two, of either sign. */
    public Sums addTimes(double alpha, SparseMatrix a, PreciseVector x) {
        for (int j = 0; j < a.columns(); j++) {
            double rounded = alpha * x.rounded()[j];
            double remainder = alpha * x.remainder()[j];
            for (int k = a.begin(j), end = rounded == 0 ? 0 : a.end(j); k < end; k++) {
                add(a.row(k), a.value(k), rounded, remainder);
            }
        }
        return this;
    }

    /** Adds αAᵀy. The factor α must be a power of two, of either sign. */
    public Sums addTransposeTimes(double alpha, SparseMatrix a, PreciseVector y) {
        double[] rounded = y.rounded();
        double[] remainder = y.remainder();
        for (int j = 0; j < a.columns(); j++) {
            for (int k = a.begin(j), end = a.end(j); k < end; k++) {
                add(j, alpha * a.value(k), rounded[a.row(k)], remainder[a.row(k)]);
            }
        }
        return this;
    }

    /** first + Σ xᵢ·sumᵢ. */
    public double dot(double first, PreciseVector x) {
        var total = new Sums(new double[] {first});
        for (int i = 0; i < sums.length; i++) {
            total.add(0, sums[i], x.rounded()[i], x.remainder()[i]);
            total.errors[0] += errors[i] * x.rounded()[i];
        }
        return total.value(0);
    }

    public int size() {
        return sums.length;
    }

    public double value(int index) {
        return minus(index, 0);
    }

    /** A sum less a number, accurate even where the two nearly cancel. */
    public double minus(int index, double subtrahend) {
        double difference = sums[index] - subtrahend;
        return Double.isFinite(difference) ? difference + errors[index] : difference;
    }

    public double[] values() {
        var values = new double[sums.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = value(i);
        }
        return values;
    }

    /** The total magnitude of a sum's terms. */
    public double magnitude(int index) {
        return magnitudes[index];
    }

    /** Whether at most this share of its terms' magnitude remains of a sum. */
    public boolean vanishes(int index, double share) {
        return Math.abs(value(index)) <= share * magnitudes[index];
    }

    /** Adds a·(rounded + remainder) to one sum. */
    private void add(int index, double a, double rounded, double remainder) {
        double term = a * rounded;
        double before = sums[index];
        double after = before + term;
        errors[index] +=
                RoundingErrors.ofSum(before, term, after) + RoundingErrors.ofProduct(a, rounded, term) + a * remainder;
        sums[index] = after;
        magnitudes[index] += Math.abs(term);
    }
}
