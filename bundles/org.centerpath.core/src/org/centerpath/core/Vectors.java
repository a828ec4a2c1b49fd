package org.centerpath.core;

import java.util.Arrays;

/** Operations on dense vectors. */
public final class Vectors {
    private Vectors() {}

    public static double[] filled(int length, double value) {
        var x = new double[length];
        Arrays.fill(x, value);
        return x;
    }

    /** xᵀy. */
    public static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    /** ‖x‖₂. */
    public static double norm(double[] x) {
        return Math.sqrt(dot(x, x));
    }

    /** ‖x‖∞, which is NaN if any element is. */
    public static double normInf(double[] x) {
        // The bits of magnitudes are ordered as the magnitudes are, with NaN last, and integers compare faster.
        long largest = 0;
        for (double value : x) {
            largest = Math.max(largest, Double.doubleToRawLongBits(value) & Long.MAX_VALUE);
        }
        return Double.longBitsToDouble(largest);
    }

    /** y ← y + αx. */
    public static void add(double alpha, double[] x, double[] y) {
        for (int i = 0; i < x.length; i++) {
            y[i] += alpha * x[i];
        }
    }

    /** αx, as a new vector with no negative zeros. */
    public static double[] scaled(double alpha, double[] x) {
        var y = new double[x.length];
        add(alpha, x, y);
        return y;
    }

    /** The elementwise product, as a new vector. */
    public static double[] product(double[] x, double[] y) {
        var z = new double[x.length];
        for (int i = 0; i < z.length; i++) {
            z[i] = x[i] * y[i];
        }
        return z;
    }

    /** y ← x. */
    public static void copy(double[] x, double[] y) {
        System.arraycopy(x, 0, y, 0, x.length);
    }
}
