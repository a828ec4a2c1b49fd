package org.centerpath.report.geometry;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.centerpath.report.Series;
import org.centerpath.report.Series.Mark;

/**
 * The limits of a problem in two variables as named lines. A limit that bounds the region is drawn along its edge. Any
 * other is drawn whole, and hatched on the side that it rules out. If the region is empty, that shows the conflict.
 */
final class SideLines {
    /** With more limits than this, hatching and the limits that miss the region would hide the rest. */
    private static final int FEW = 24;
    /** The colours that a palette has before it repeats them. */
    private static final int HUES = 8;

    private final Region region;
    private final boolean isEmpty;
    private final int[] hues;

    /** The constraints of an empty region get colours of their own, and those that the runs have come last. */
    SideLines(Region region, boolean isEmpty, List<Integer> runColours) {
        this.region = region;
        this.isEmpty = isEmpty;
        Set<Integer> used =
                runColours.stream().map(colour -> Math.floorMod(colour, HUES)).collect(Collectors.toSet());
        hues = IntStream.concat(
                        IntStream.range(0, HUES).filter(hue -> !used.contains(hue)),
                        IntStream.range(0, HUES).filter(used::contains))
                .toArray();
    }

    boolean areFew() {
        return region.limits().size() <= FEW;
    }

    List<Series> within(Window window) {
        List<Side> sides = region.limits();
        var edges = new ArrayList<Series>();
        var others = new ArrayList<Series>();
        for (int k = 0; k < sides.size(); k++) {
            Side side = sides.get(k);
            if (side.isEquation() && k > 0 && sides.get(k - 1).statement().equals(side.statement())) {
                continue; // The two sides of an equation are one line.
            }
            if (!isEmpty && region.edge(k).hasLength()) {
                edges.add(line(side, Mark.EDGE, region.edge(k), window));
            } else if (isEmpty || areFew()) {
                others.add(
                        line(side, areFew() && !side.isEquation() ? Mark.LIMIT : Mark.EDGE, Region.Edge.LINE, window));
            }
        }
        // The earlier lines get the better places for their names.
        edges.addAll(others);
        return edges;
    }

    /** The line runs with the side that it allows on its left, and ends no further out than the window's corners. */
    private Series line(Side side, Mark mark, Region.Edge edge, Window window) {
        HalfPlane plane = side.plane();
        DoubleSummaryStatistics reach =
                window.corners().stream().mapToDouble(plane.along()::dot).summaryStatistics();
        List<Vector2> ends = List.of(
                plane.at(Math.min(edge.last(), Math.max(edge.first(), reach.getMin()))),
                plane.at(Math.max(edge.first(), Math.min(edge.last(), reach.getMax()))));
        int colour = isEmpty && side.row() != Side.BOUND ? hues[side.row() % HUES] : Series.NEUTRAL;
        return Vector2.series(side.name(), mark, colour, ends).withReadout(point -> List.of(side.statement()));
    }
}
