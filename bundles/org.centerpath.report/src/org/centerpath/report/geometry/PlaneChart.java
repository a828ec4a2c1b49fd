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

/** A problem in two variables, drawn whole: region, contours, central path, iterates and inscribed ellipses. */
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
    }

    public static boolean canDraw(Problem problem) {
        return problem.variables() == 2 && problem.constraints() <= MOST_CONSTRAINTS;
    }

    /** Solves of one problem that {@link #canDraw can be drawn}, up to an iteration. The last solve gets ellipses. */
    public static Chart of(List<Attempt> attempts, int iteration) {
        return new PlaneChart(attempts).chart(iteration);
    }

    private Chart chart(int iteration) {
        var series = new ArrayList<Series>();
        // The window's own edges must not show as sides of an unbounded region.
        List<Vector2> polygon = region.polygon(window.grown(MARGIN));
        add(series, "Feasible region", Mark.AREA, Series.NEUTRAL, polygon);
        add(series, "Objective contours", Mark.GUIDE, Series.NEUTRAL, polygon.isEmpty() ? List.of() : contours());
        // If the region is empty, the lines of the limits show where the conflict lies.
        add(
                series,
                polygon.isEmpty() ? "Limits" : "",
                Mark.LINE,
                Series.NEUTRAL,
                polygon.isEmpty() ? lines() : closed(polygon));
        add(series, "Central path", Mark.DASHED, Series.NEUTRAL, new CentralPath(problem, region).points(window));
        add(series, "", Mark.POINTS, Series.NEUTRAL, answers);
        for (Attempt attempt : attempts) {
            Trace trace = attempt.trace();
            List<Vector2> path = IterateChart.path(trace, 0, 1, iteration);
            if (attempt == attempts.get(attempts.size() - 1)) {
                add(series, "Inscribed ellipses", Mark.GUIDE, trace.colour(), ellipses(path));
            }
            series.addAll(IterateChart.series(trace, path));
        }
        List<String> names = problem.variableNames();
        return new Chart(
                "Feasible region and iterates",
                Axis.linear(names.get(0)).between(window.left(), window.right()),
                Axis.linear(names.get(1)).between(window.bottom(), window.top()),
                series);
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
            IterateChart.path(attempt.trace(), 0, 1, Integer.MAX_VALUE).stream()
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

    private List<Vector2> contours() {
        Vector2 anchor = answers.isEmpty() ? window.at(0.5, 0.5) : answers.get(0);
        return new Contours(point -> problem.objective(point.toArray()), window, problem.isLinear() ? 1 : CURVED_CELLS)
                .through(problem.objective(anchor.toArray()));
    }

    private List<Vector2> lines() {
        return region.sides().stream()
                .flatMap(side -> new Contours(side::slack, window, 1).at(0).stream())
                .toList();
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

    private static List<Vector2> closed(List<Vector2> polygon) {
        return Stream.concat(polygon.stream(), Stream.of(polygon.get(0))).toList();
    }

    private static void add(List<Series> series, String label, Mark mark, int colour, List<Vector2> points) {
        if (!points.isEmpty()) {
            series.add(Vector2.series(label, mark, colour, points));
        }
    }
}
