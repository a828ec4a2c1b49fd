package org.centerpath.io.internal;

import java.util.Arrays;

/** A vector that grows as it is written to, and holds a default value elsewhere. */
public final class GrowingVector {
    private final double defaultValue;
    private double[] values = new double[0];

    public GrowingVector(double defaultValue) {
        this.defaultValue = defaultValue;
    }

    public double get(int index) {
        return index < values.length ? values[index] : defaultValue;
    }

    public void set(int index, double value) {
        if (index >= values.length) {
            values = toArray(index + index / 2 + 16);
        }
        values[index] = value;
    }

    public void add(int index, double value) {
        set(index, get(index) + value);
    }

    public double[] toArray(int size) {
        double[] copy = Arrays.copyOf(values, size);
        Arrays.fill(copy, Math.min(values.length, size), size, defaultValue);
        return copy;
    }
}
