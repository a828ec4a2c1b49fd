package org.centerpath.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.centerpath.report.Series;
import org.centerpath.report.Series.Mark;

/**
 * A series in pixels. Of consecutive points in one column of the screen, a curve keeps the first, the lowest, the
 * highest and the last as its vertices. These look the same as all the points, at a cost that the screen's width bounds.
 *
 * @param points each vertex's index in the series
 * @param x the pixels of the vertices, which are not finite where the line breaks
 */
public record Polyline(Series series, PlotArea area, int[] points, double[] x, double[] y) {
    /** The width of a column in pixels. It is less than one because screens and exports may be finer. */
    private static final double COLUMN = 0.5;
    /** A path that shows less than this many pixels has no room for an arrow. */
    private static final double SHORTEST_WITH_ARROW = 12;

    static Polyline of(Series series, PlotArea area) {
        double[] x = Arrays.stream(series.x()).map(area.across()).toArray();
        double[] y = Arrays.stream(series.y()).map(area.up()).toArray();
        int[] points = (isCurve(series) ? vertices(x, y, area) : IntStream.range(0, x.length)).toArray();
        return new Polyline(
                series,
                area,
                points,
                IntStream.of(points).mapToDouble(k -> x[k]).toArray(),
                IntStream.of(points).mapToDouble(k -> y[k]).toArray());
    }

    /** Whether a series is a line through points that each have a meaning, of which there may be very many. */
    static boolean isCurve(Series series) {
        return List.of(Mark.TRACE, Mark.PATH, Mark.LINE, Mark.DASHED).contains(series.mark());
    }

    public int size() {
        return points.length;
    }

    /** Whether this is a line that is named as a whole, and whose points mean nothing by themselves. */
    public boolean isEdge() {
        return series.mark() == Mark.EDGE || series.mark() == Mark.LIMIT;
    }

    /** Whether a vertex exists and has a place on the axes. */
    public boolean isPlaced(int vertex) {
        return 0 <= vertex && vertex < size() && Double.isFinite(x[vertex] + y[vertex]);
    }

    public boolean isVisible(int vertex) {
        return isPlaced(vertex) && area.contains(x[vertex], y[vertex]);
    }

    /** Whether no line leads to a vertex or from it. */
    public boolean isIsolated(int vertex) {
        return !isPlaced(vertex - 1) && !isPlaced(vertex + 1);
    }

    /** The vertices in sight. */
    public IntStream visible() {
        return IntStream.range(0, size()).filter(this::isVisible);
    }

    /** How many of the series' points are in sight, counting those between two vertices in sight. */
    public int pointsInSight() {
        return visible()
                .map(k -> isVisible(k + 1) ? points[k + 1] - points[k] : 1)
                .sum();
    }

    /** The parts of the line that are in sight, in order. */
    public List<LineSegment> segments() {
        return IntStream.range(0, size())
                .mapToObj(this::segmentFrom)
                .flatMap(Optional::stream)
                .toList();
    }

    /** Pieces of the line whose ends are evenly spaced along what is in sight, about this many pixels apart. */
    public List<LineSegment> arrows(double spacing) {
        List<LineSegment> segments = segments();
        double length = segments.stream().mapToDouble(part -> part.length()).sum();
        var arrows = new ArrayList<LineSegment>();
        if (length < SHORTEST_WITH_ARROW) {
            return arrows;
        }
        double step = length / Math.ceil(length / spacing);
        double ahead = step / 2;
        for (LineSegment part : segments) {
            for (; ahead <= part.length(); ahead += step) {
                double share = ahead / part.length();
                arrows.add(new LineSegment(part.x1(), part.y1(), part.x(share), part.y(share)));
            }
            ahead -= part.length();
        }
        return arrows;
    }

    /** What is in sight of the line from a vertex to the next. */
    Optional<LineSegment> segmentFrom(int vertex) {
        return isPlaced(vertex) && isPlaced(vertex + 1)
                ? new LineSegment(x[vertex], y[vertex], x[vertex + 1], y[vertex + 1]).within(area)
                : Optional.empty();
    }

    /** A break within a column is too narrow to see, so only one between columns is kept. */
    private static IntStream vertices(double[] x, double[] y, PlotArea area) {
        int[] placed = IntStream.range(0, x.length)
                .filter(k -> Double.isFinite(x[k] + y[k]))
                .toArray();
        var kept = new BitSet();
        int next = 0;
        while (next < placed.length) {
            int first = placed[next];
            int lowest = first;
            int highest = first;
            int last = first;
            long column = column(x[first], area);
            for (; next < placed.length && column(x[placed[next]], area) == column; next++) {
                last = placed[next];
                lowest = y[last] < y[lowest] ? last : lowest;
                highest = y[last] > y[highest] ? last : highest;
            }
            // The point after the last is a break, or the first of the next column.
            IntStream.of(first, lowest, highest, last, Math.min(last + 1, x.length - 1))
                    .forEach(kept::set);
        }
        return kept.stream();
    }

    /** All that lies to the left of the area is one column, and so is all to its right. */
    private static long column(double x, PlotArea area) {
        return (long) Math.floor(Math.max(area.left() - 1, Math.min(area.right() + 1, x)) / COLUMN);
    }
}
