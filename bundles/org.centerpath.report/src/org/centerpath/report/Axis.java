package org.centerpath.report;

/**
 * One axis of a {@link Chart}.
 *
 * @param from the value at the left or the bottom, or NaN to fit the data
 * @param to the value at the right or the top, which may be smaller than {@code from}. NaN fits the axis to the data,
 *     and then {@code from} = 0 makes the axis include 0
 */
public record Axis(String label, Scale scale, double from, double to) {
    /** How values are spaced and marked. */
    public enum Scale {
        LINEAR,
        /** Linear, and marked at whole numbers only. */
        COUNT,
        LOGARITHMIC
    }

    public static Axis linear(String label) {
        return new Axis(label, Scale.LINEAR, Double.NaN, Double.NaN);
    }

    public static Axis count(String label) {
        return new Axis(label, Scale.COUNT, Double.NaN, Double.NaN);
    }

    public static Axis logarithmic(String label) {
        return new Axis(label, Scale.LOGARITHMIC, Double.NaN, Double.NaN);
    }

    /** The same axis over a fixed range. */
    public Axis between(double first, double last) {
        return new Axis(label, scale, first, last);
    }

    /** Whether a value has a place on this scale. */
    public boolean admits(double value) {
        return Double.isFinite(value) && (scale != Scale.LOGARITHMIC || value > 0);
    }
}
