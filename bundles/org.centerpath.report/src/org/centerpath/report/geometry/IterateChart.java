package org.centerpath.report.geometry;

import java.util.List;
import org.centerpath.core.Problem;
import org.centerpath.report.Axis;
import org.centerpath.report.Chart;
import org.centerpath.report.Iterates;
import org.centerpath.report.Series;
import org.centerpath.report.Series.Mark;
import org.centerpath.report.Trace;
import org.centerpath.report.convergence.TracePoints;
import org.centerpath.report.plot.Plot;

/** The iterates of solves, projected on two variables. */
public final class IterateChart {
    private static final double MARGIN = 0.06;

    private IterateChart() {}

    /** Solves of one problem up to an iteration. The axes fit all iterations, so they stay still in an animation. */
    public static Chart of(Problem problem, List<Trace> traces, int across, int up, int iteration) {
        Window window = Window.around(traces.stream()
                        .flatMap(trace -> path(trace, across, up, Integer.MAX_VALUE).stream())
                        .toList())
                .grown(MARGIN);
        return new Chart(
                "Iterates",
                Axis.linear(problem.variableNames().get(across)).between(window.left(), window.right()),
                Axis.linear(problem.variableNames().get(up)).between(window.bottom(), window.top()),
                traces.stream()
                        .flatMap(trace -> series(problem, trace, across, up, iteration).stream())
                        .toList());
    }

    static List<Vector2> path(Trace trace, int across, int up, int iteration) {
        return entries(trace, across, up, iteration).stream()
                .map(entry -> new Vector2(entry.x()[across], entry.x()[up]))
                .toList();
    }

    /** The path up to an iteration, and a large dot at its end. */
    static List<Series> series(Problem problem, Trace trace, int across, int up, int iteration) {
        List<Vector2> path = path(trace, across, up, iteration);
        if (path.isEmpty()) {
            return List.of();
        }
        int[] iterations = entries(trace, across, up, iteration).stream()
                .mapToInt(entry -> entry.iteration())
                .toArray();
        List<String> names = problem.variableNames();
        var points = new TracePoints(
                trace,
                iterations,
                k -> List.of(
                        Plot.reading(names.get(across), path.get(k).x()),
                        Plot.reading(names.get(up), path.get(k).y())));
        int last = path.size() - 1;
        var end = new TracePoints(
                trace, new int[] {iterations[last]}, k -> points.values().apply(last));
        return List.of(
                Vector2.series(trace.label(), Mark.PATH, trace.colour(), path).withReadout(points),
                Vector2.series("", Mark.POINTS, trace.colour(), List.of(path.get(last)))
                        .withReadout(end));
    }

    private static List<Iterates.Entry> entries(Trace trace, int across, int up, int iteration) {
        return trace.iterates().entries().stream()
                .filter(entry -> entry.iteration() <= iteration && Double.isFinite(entry.x()[across] + entry.x()[up]))
                .toList();
    }
}
