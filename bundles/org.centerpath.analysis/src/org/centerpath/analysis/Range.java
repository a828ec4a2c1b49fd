package org.centerpath.analysis;

/** A closed interval. An end with no limit is infinite. */
public record Range(double low, double high) {
    /** Every number. */
    public static final Range ALL = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
}
