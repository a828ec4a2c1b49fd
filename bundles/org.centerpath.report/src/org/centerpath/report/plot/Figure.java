package org.centerpath.report.plot;

import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.centerpath.report.Axis;
import org.centerpath.report.Chart;

/**
 * A chart that can be zoomed and panned.
 *
 * @param whole the chart over its own ranges
 * @param part gives the chart over other ranges of the two axes, where it may have other detail
 */
public record Figure(Chart whole, BiFunction<Axis, Axis, Chart> part) {
    /** A figure that has the same series over any ranges. */
    public static Figure of(Chart chart) {
        return new Figure(chart, (x, y) -> new Chart(chart.title(), x, y, chart.series()));
    }

    /** The chart over an area's ranges, or the whole chart if the area is for other quantities or scales. */
    public Chart within(PlotArea area) {
        return area.suits(whole) ? part.apply(area.x(), area.y()) : whole;
    }

    /** The figure with the same change made to each of its charts. */
    public Figure map(UnaryOperator<Chart> change) {
        return new Figure(change.apply(whole), part.andThen(change));
    }
}
