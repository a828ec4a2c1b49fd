package org.centerpath.report.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.centerpath.core.Problem;
import org.centerpath.core.Status;
import org.centerpath.report.Attempt;
import org.centerpath.report.Axis;
import org.centerpath.report.Chart;
import org.centerpath.report.Series;
import org.centerpath.report.Series.Mark;
import org.centerpath.report.Trace;
import org.centerpath.report.plot.Figure;
import org.centerpath.report.plot.Plot;

/** A problem in two variables, drawn whole: region, named limits, contours, central path, iterates and ellipses. */
public final class PlaneChart {
    /** The time to find the vertices grows with the square of the number of constraints. */
    private static final int MOST_CONSTRAINTS = 2000;

    private static final int CURVED_CELLS = 64;
    private static final int MOST_ELLIPSES = 12;
    /** The margins around a bounded and an unbounded region, as shares of the window. */
    private static final double MARGIN = 0.08;

    private static final double OPEN_MARGIN = 0.3;
    /** Iterates further from the region than this many times its size are left outside the window. */
    private static final double REACH = 0.75;

    private final Problem problem;
    private final Region region;
    private final List<Attempt> attempts;
    private final List<Vector2> answers;
    private final Window window;
    private final boolean isEmpty;
    private final SideLines sideLines;
    private final List<Vector2> centralPath;

    private PlaneChart(List<Attempt> attempts) {
        this.attempts = attempts;
        problem = attempts.get(0).result().problem();
        region = new Region(problem);
        answers = attempts.stream()
                .map(attempt -> attempt.result())
                .filter(result -> result.status() == Status.OPTIMAL || result.status() == Status.LOCALLY_OPTIMAL)
                .flatMap(result -> result.solution().stream())
                .map(solution -> new Vector2(solution.value(0), solution.value(1)))
                .toList();
        window = window();
        isEmpty = region.polygon(window.grown(MARGIN)).isEmpty();
        sideLines = new SideLines(
                region,
                isEmpty,
                attempts.stream().map(attempt -> attempt.trace().colour()).toList());
        centralPath = new CentralPath(problem, region).points(window);
    }

    public static boolean canDraw(Problem problem) {
        return problem.variables() == 2 && problem.constraints() <= MOST_CONSTRAINTS;
    }

    /** Solves of one problem that {@link #canDraw can be drawn}, up to an iteration. The last solve gets ellipses. */
    public static Chart of(List<Attempt> attempts, int iteration) {
        return figure(attempts, iteration).whole();
    }

    /** The same chart as a figure, whose region, limits and contours fill any part of the plane. */
    public static Figure figure(List<Attempt> attempts, int iteration) {
        var plane = new PlaneChart(attempts);
        return new Figure(plane.chart(plane.window, iteration), (x, y) -> plane.chart(Window.of(x, y), iteration));
    }

    private Chart chart(Window shown, int iteration) {
        var series = new ArrayList<Series>();
        if (isEmpty) {
            String reason = region.contradiction()
                    .map(name -> "No point meets " + name + ", which has no coefficients")
                    .orElse("No point meets all the limits"
                            + (sideLines.areFew() ? "; each rules out its hatched side" : ""));
            series.add(Vector2.series(reason, Mark.LINE, Series.NEUTRAL, List.of()));
        } else {
            // The window's own edges must not show as sides of an unbounded region.
            List<Vector2> polygon = region.polygon(shown.grown(MARGIN));
            series.add(Vector2.series("Feasible region", Mark.AREA, Series.NEUTRAL, polygon));
            add(series, "Objective contours", Mark.GUIDE, Series.NEUTRAL, contours(shown));
        }
        series.addAll(sideLines.within(shown));
        add(series, "Central path", Mark.DASHED, Series.NEUTRAL, centralPath);
        if (!answers.isEmpty()) {
            series.add(Vector2.series("", Mark.POINTS, Series.NEUTRAL, answers).withReadout(this::describeAnswer));
        }
        Trace last = attempts.get(attempts.size() - 1).trace();
        add(
                series,
                "Inscribed ellipses",
                Mark.GUIDE,
                last.colour(),
                ellipses(IterateChart.path(last, 0, 1, iteration)));
        for (Attempt attempt : attempts) {
            series.addAll(IterateChart.series(problem, attempt.trace(), 0, 1, iteration));
        }
        List<String> names = problem.variableNames();
        return new Chart(
                "Feasible region and iterates",
                Axis.linear(names.get(0)).between(shown.left(), shown.right()),
                Axis.linear(names.get(1)).between(shown.bottom(), shown.top()),
                series);
    }

    private List<String> describeAnswer(int index) {
        Vector2 answer = answers.get(index);
        return List.of(
                "Solution",
                Plot.reading(problem.variableNames().get(0), answer.x()),
                Plot.reading(problem.variableNames().get(1), answer.y()));
    }

    private Window window() {
        var points = new ArrayList<>(region.vertices());
        if (points.isEmpty()) {
            region.sides().forEach(side -> points.addAll(intercepts(side)));
        }
        points.addAll(answers);
        Window core = Window.around(points);
        Window reach = core.grown(REACH);
        for (Attempt attempt : attempts) {
            List<Vector2> path = IterateChart.path(attempt.trace(), 0, 1, Integer.MAX_VALUE);
            // The approach of a path from far away would stretch the window without bringing its start into sight.
            boolean startsFar = !path.isEmpty() && !reach.contains(path.get(0));
            path.stream()
                    .dropWhile(point -> startsFar && !core.contains(point))
                    .filter(reach::contains)
                    .forEach(points::add);
        }
        boolean bounded = region.polygon(reach).stream().allMatch(core.grown(MARGIN)::contains);
        return Window.around(points).grown(bounded ? MARGIN : OPEN_MARGIN);
    }

    private static List<Vector2> intercepts(HalfPlane side) {
        return Stream.of(
                        new Vector2(side.b() / side.a().x(), 0),
                        new Vector2(0, side.b() / side.a().y()))
                .filter(point -> Double.isFinite(point.x() + point.y()))
                .toList();
    }

    private List<Vector2> contours(Window shown) {
        Vector2 anchor = answers.isEmpty() ? window.at(0.5, 0.5) : answers.get(0);
        return new Contours(point -> problem.objective(point.toArray()), shown, problem.isLinear() ? 1 : CURVED_CELLS)
                .through(problem.objective(anchor.toArray()));
    }

    /** Dikin's ellipse at the last point, and at each earlier point that is not well inside the previous ellipse. */
    private List<Vector2> ellipses(List<Vector2> path) {
        var curves = new ArrayList<Vector2>();
        Predicate<Vector2> isCovered = point -> false;
        int drawn = 0;
        for (int k = 0; k < path.size(); k++) {
            Vector2 centre = path.get(k);
            boolean wanted = k == path.size() - 1 || drawn < MOST_ELLIPSES && !isCovered.test(centre);
            if (wanted
                    && region.isInterior(centre)
                    && region.barrierHessian(centre).isPositiveDefinite()) {
                SymmetricMatrix2 shape = region.barrierHessian(centre);
                curves.addAll(shape.ellipse(centre));
                curves.add(Vector2.GAP);
                isCovered = point -> point.minus(centre).dot(shape.times(point.minus(centre))) < 0.5;
                drawn++;
            }
        }
        return curves;
    }

    private static void add(List<Series> series, String label, Mark mark, int colour, List<Vector2> points) {
        if (!points.isEmpty()) {
            series.add(Vector2.series(label, mark, colour, points));
        }
    }
}
