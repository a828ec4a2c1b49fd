package org.centerpath.report.convergence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.centerpath.report.Chart;
import org.centerpath.report.Series;
import org.centerpath.report.Trace;

/**
 * The readout of a series whose points are iterations of a solve. It links each point to its row of the convergence
 * table, and back.
 *
 * @param iterations each point's iteration
 * @param values the lines that give a point's values
 */
public record TracePoints(Trace trace, int[] iterations, IntFunction<List<String>> values) implements Series.Readout {
    @Override
    public List<String> at(int point) {
        var lines = new ArrayList<>(List.of(trace.label(), "Iteration: " + iterations[point]));
        values.apply(point).stream().filter(line -> !lines.contains(line)).forEachOrdered(lines::add);
        return lines;
    }

    /** The chart with a ring round an iteration of a solve. If that one is not drawn, the ring's caption says so. */
    public static Chart marked(Chart chart, Trace trace, int iteration) {
        var all = new ArrayList<>(chart.series());
        for (Series series : chart.series()) {
            if (series.readout() instanceof TracePoints points && points.trace.equals(trace)) {
                points.ring(chart, series, iteration).ifPresent(all::add);
                break;
            }
        }
        return new Chart(chart.title(), chart.x(), chart.y(), all);
    }

    private Optional<Series> ring(Chart chart, Series series, int iteration) {
        return IntStream.range(0, series.size())
                .filter(k -> chart.admits(series.x()[k], series.y()[k]))
                .boxed()
                .min(Comparator.comparingInt(k -> Math.abs(iterations[k] - iteration)))
                .map(k -> new Series(
                        "iteration " + iterations[k] + (iterations[k] == iteration ? "" : ", nearest to " + iteration),
                        Series.Mark.RING,
                        series.colour(),
                        new double[] {series.x()[k]},
                        new double[] {series.y()[k]}));
    }
}
