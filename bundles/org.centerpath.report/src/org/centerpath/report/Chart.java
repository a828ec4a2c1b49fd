package org.centerpath.report;

import java.util.List;
import java.util.stream.IntStream;

/** What a chart shows, apart from how it is drawn. Later series lie on top of earlier ones. */
public record Chart(String title, Axis x, Axis y, List<Series> series) {
    public Chart {
        series = List.copyOf(series);
    }

    /** Whether a point has a place on both axes. */
    public boolean admits(double abscissa, double ordinate) {
        return x.admits(abscissa) && y.admits(ordinate);
    }

    /** Whether there is no point to draw. */
    public boolean isEmpty() {
        return series.stream()
                .noneMatch(line -> IntStream.range(0, line.size()).anyMatch(k -> admits(line.x()[k], line.y()[k])));
    }
}
