package org.centerpath.report.plot;

import java.util.DoubleSummaryStatistics;
import org.centerpath.report.Axis;
import org.centerpath.report.Axis.Scale;
import org.centerpath.report.Chart;
import org.centerpath.report.Series;

/**
 * The arithmetic of an axis. A value's coordinate is the value itself, or its common logarithm on a logarithmic axis,
 * so that equal steps of the coordinate are equally long on the screen.
 */
public final class Scales {
    /** The room at each end of a fitted axis, as a share of the data's range. */
    private static final double MARGIN = 0.03;
    /** Ticks have ten digits, which cannot tell apart the values of a range narrower than this share of its ends. */
    private static final double RESOLUTION = 1e-8;
    /** Values stay between this and its reciprocal in size, so that their differences and ratios are finite. */
    private static final double LARGEST = 1e300;

    private Scales() {}

    public static double coordinate(Axis axis, double value) {
        return axis.scale() == Scale.LOGARITHMIC ? Math.log10(value) : value;
    }

    /** The same chart with a fixed range on both axes. An axis that had none fits the data. */
    public static Chart fitted(Chart chart) {
        if (isFixed(chart.x()) && isFixed(chart.y())) {
            return chart;
        }
        var x = new DoubleSummaryStatistics();
        var y = new DoubleSummaryStatistics();
        for (Series series : chart.series()) {
            for (int k = 0; k < series.size(); k++) {
                if (chart.admits(series.x()[k], series.y()[k])) {
                    x.accept(series.x()[k]);
                    y.accept(series.y()[k]);
                }
            }
        }
        return new Chart(chart.title(), fitted(chart.x(), x), fitted(chart.y(), y), chart.series());
    }

    /**
     * The part of an axis between two shares of its length, which may lie outside 0 to 1. An axis that is as narrow or
     * as wide as it can be stays as it is.
     */
    static Axis part(Axis axis, double first, double last) {
        double from = coordinate(axis, axis.from());
        double length = coordinate(axis, axis.to()) - from;
        double start = from + first * length;
        double end = from + last * length;
        double size = Math.max(Math.abs(start), Math.abs(end));
        double least = axis.scale() == Scale.COUNT ? 1 : resolution(axis, size);
        boolean tooNarrow = last - first < 1 && Math.abs(end - start) < least;
        return tooNarrow || !(size <= coordinate(axis, LARGEST)) ? axis : between(axis, start, end);
    }

    private static boolean isFixed(Axis axis) {
        return axis.admits(axis.from()) && axis.admits(axis.to()) && axis.from() != axis.to();
    }

    private static Axis fitted(Axis axis, DoubleSummaryStatistics values) {
        if (isFixed(axis)) {
            return axis;
        }
        if (axis.from() == 0 && axis.admits(0)) {
            values.accept(0);
        }
        if (values.getCount() == 0) {
            return between(axis, 0, 1);
        }
        double limit = coordinate(axis, LARGEST);
        double low = Math.max(-limit, Math.min(limit, coordinate(axis, values.getMin())));
        double high = Math.max(-limit, Math.min(limit, coordinate(axis, values.getMax())));
        double size = Math.max(Math.abs(low), Math.abs(high));
        double margin = MARGIN * (high - low);
        if (high - low < resolution(axis, size)) {
            margin = axis.scale() == Scale.LINEAR && size > 1 / LARGEST ? MARGIN * size : 1;
        }
        return between(axis, low - margin, high + margin);
    }

    /** The least range of coordinates of this size that ticks can mark. */
    private static double resolution(Axis axis, double size) {
        return axis.scale() == Scale.LOGARITHMIC ? RESOLUTION : Math.max(RESOLUTION * size, 1 / LARGEST);
    }

    private static Axis between(Axis axis, double start, double end) {
        return axis.scale() == Scale.LOGARITHMIC ? axis.between(power(start), power(end)) : axis.between(start, end);
    }

    private static double power(double exponent) {
        return Math.max(Double.MIN_NORMAL, Math.min(Double.MAX_VALUE, Math.pow(10, exponent)));
    }
}
