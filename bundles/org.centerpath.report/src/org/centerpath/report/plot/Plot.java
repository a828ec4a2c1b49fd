package org.centerpath.report.plot;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.centerpath.report.Axis;
import org.centerpath.report.Chart;
import org.centerpath.report.Series;
import org.centerpath.report.Series.Mark;
import org.centerpath.report.Style;

/** A chart as it is laid out, which can tell what lies under the pointer. */
public record Plot(Chart chart, PlotArea area, List<Polyline> lines) {
    /** How many pixels the pointer may be from a point, and from a line. */
    private static final double POINT_REACH = 10;

    private static final double LINE_REACH = 5;
    /** A series wins over those beneath it unless they are nearer by this many pixels. */
    private static final double LEAD = 0.5;
    /** A smaller value is written with an exponent. */
    private static final double SMALL = 1e-4;

    /**
     * A point of a series that the pointer has found.
     *
     * @param x the point's pixel, which may be out of sight if the pointer is on the line that leads to it
     * @param distance the pixels from the pointer to the point, or to that line
     */
    public record Hit(Series series, int point, double x, double y, double distance) {}

    public static Plot of(Chart chart, PlotArea area) {
        return new Plot(
                chart,
                area,
                chart.series().stream().map(series -> Polyline.of(series, area)).toList());
    }

    /** A value under its name, as a line of a readout. */
    public static String reading(String name, double value) {
        return name + ": " + (value != 0 && Math.abs(value) < SMALL ? Style.MAGNITUDE : Style.ROUNDED).format(value);
    }

    /** The nearest point within reach of a pixel or, failing that, the nearer end of the nearest line. */
    public Optional<Hit> hit(double x, double y) {
        if (!area.contains(x, y)) {
            return Optional.empty();
        }
        return nearest(line -> points(line, x, y)).or(() -> nearest(line -> segments(line, x, y)));
    }

    /** What the chart says of a point, line by line. */
    public List<String> readout(Hit hit) {
        Series series = hit.series();
        List<String> own = series.readout().at(hit.point());
        if (!own.isEmpty()) {
            return own;
        }
        return Stream.of(
                        series.label(),
                        reading(chart.x().label(), series.x()[hit.point()]),
                        reading(chart.y().label(), series.y()[hit.point()]))
                .filter(line -> !line.isEmpty())
                .toList();
    }

    public boolean hasPaths() {
        return chart.series().stream().anyMatch(series -> series.mark() == Mark.PATH);
    }

    /** The area that shows what is in sight now, and every point of the paths too. */
    public PlotArea aroundPaths() {
        Axis x = area.x();
        Axis y = area.y();
        var corners = new Series(
                "", Mark.POINTS, Series.NEUTRAL, new double[] {x.from(), x.to()}, new double[] {y.from(), y.to()});
        List<Series> shown = Stream.concat(
                        Stream.of(corners), chart.series().stream().filter(series -> series.mark() == Mark.PATH))
                .toList();
        Chart all = Scales.fitted(
                new Chart("", x.between(Double.NaN, Double.NaN), y.between(Double.NaN, Double.NaN), shown));
        return area.over(all.x(), all.y());
    }

    private Optional<Hit> nearest(Function<Polyline, Stream<Hit>> candidates) {
        return lines.stream()
                .flatMap(line -> candidates.apply(line).reduce((a, b) -> a.distance() < b.distance() ? a : b).stream())
                .reduce((beneath, above) -> beneath.distance() + LEAD < above.distance() ? beneath : above);
    }

    private static Stream<Hit> points(Polyline line, double x, double y) {
        return switch (line.series().mark()) {
            case TRACE, PATH, POINTS, LINE, DASHED ->
                line.visible()
                        .filter(k -> Math.abs(line.x()[k] - x) <= POINT_REACH)
                        .mapToObj(k -> hit(line, k, distance(line, k, x, y)))
                        .filter(hit -> hit.distance() <= POINT_REACH);
            case CELLS ->
                IntStream.iterate(0, k -> k + 1 < line.size(), k -> k + 2)
                        .filter(k -> (line.x()[k] - x) * (line.x()[k + 1] - x) <= 0
                                && (line.y()[k] - y) * (line.y()[k + 1] - y) <= 0)
                        .mapToObj(k -> new Hit(line.series(), k, x, y, 0));
            default -> Stream.empty();
        };
    }

    private static Stream<Hit> segments(Polyline line, double x, double y) {
        if (!line.isEdge() && !Polyline.isCurve(line.series())) {
            return Stream.empty();
        }
        return IntStream.range(0, line.size() - 1)
                .filter(k -> Math.min(line.x()[k], line.x()[k + 1]) - LINE_REACH <= x
                        && x <= Math.max(line.x()[k], line.x()[k + 1]) + LINE_REACH)
                .mapToObj(k -> line.segmentFrom(k)
                        .map(segment -> segment.distanceTo(x, y))
                        .filter(distance -> distance <= LINE_REACH)
                        .map(distance -> line.isEdge()
                                ? new Hit(line.series(), line.points()[k], x, y, distance)
                                : hit(line, nearerEnd(line, k, x, y), distance)))
                .flatMap(Optional::stream);
    }

    private static int nearerEnd(Polyline line, int vertex, double x, double y) {
        return distance(line, vertex, x, y) <= distance(line, vertex + 1, x, y) ? vertex : vertex + 1;
    }

    private static double distance(Polyline line, int vertex, double x, double y) {
        return Math.hypot(line.x()[vertex] - x, line.y()[vertex] - y);
    }

    private static Hit hit(Polyline line, int vertex, double distance) {
        return new Hit(line.series(), line.points()[vertex], line.x()[vertex], line.y()[vertex], distance);
    }
}
