package org.centerpath.report.geometry;

import java.util.List;
import org.centerpath.core.Problem;
import org.centerpath.report.Axis;
import org.centerpath.report.Chart;
import org.centerpath.report.Series;
import org.centerpath.report.Series.Mark;
import org.centerpath.report.Trace;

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
                        .flatMap(trace -> series(trace, path(trace, across, up, iteration)).stream())
                        .toList());
    }

    static List<Vector2> path(Trace trace, int across, int up, int iteration) {
        return trace.iterates().entries().stream()
                .filter(entry -> entry.iteration() <= iteration)
                .map(entry -> new Vector2(entry.x()[across], entry.x()[up]))
                .filter(point -> Double.isFinite(point.x() + point.y()))
                .toList();
    }

    /** The path, and a large dot at its end. */
    static List<Series> series(Trace trace, List<Vector2> path) {
        return path.isEmpty()
                ? List.of()
                : List.of(
                        Vector2.series(trace.label(), Mark.TRACE, trace.colour(), path),
                        Vector2.series("", Mark.POINTS, trace.colour(), List.of(path.get(path.size() - 1))));
    }
}
