package org.centerpath.report.plot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.centerpath.report.Axis;
import org.centerpath.report.Chart;
import org.centerpath.report.Series;
import org.junit.jupiter.api.Test;

/** Zooming, panning, clipping and the marks on the axes. */
class PlotAreaTest {
    /** A unit is 4 pixels across, and a decade 20 pixels up. */
    private final PlotArea area =
            new PlotArea(Axis.linear("x").between(0, 100), Axis.logarithmic("y").between(1e-8, 100), 50, 10, 400, 200);

    @Test
    void zoomingKeepsTheValuesUnderThePointer() {
        PlotArea zoomed = area.zoomed(150, 50, 2);
        assertRanges(12.5, 62.5, 1e-4, 10, zoomed);
        assertEquals(150, zoomed.across().applyAsDouble(25), 1e-9);
        assertEquals(50, zoomed.up().applyAsDouble(1), 1e-9);
        assertRanges(0, 100, 1e-8, 100, zoomed.zoomed(150, 50, 0.5));
    }

    @Test
    void besideAnAxisOnlyThatAxisZooms() {
        assertRanges(12.5, 62.5, 1e-8, 100, area.zoomed(150, 220, 2));
        assertRanges(0, 100, 1e-4, 10, area.zoomed(20, 50, 2));
    }

    @Test
    void panningMovesThePictureWithThePointerOnAnyScale() {
        assertRanges(-10, 90, 1e-7, 1000, area.panned(40, 20));
        PlotArea downwards = area.over(area.x(), Axis.count("row").between(20, 0));
        assertRanges(0, 100, 18, -2, downwards.panned(0, 20));
    }

    @Test
    void aBoxIsShownWhicheverWayItWasDragged() {
        assertRanges(25, 50, 1e-2, 1, area.boxed(new LineSegment(150, 50, 250, 90)));
        assertRanges(25, 50, 1e-2, 1, area.boxed(new LineSegment(250, 50, 150, 90)));
    }

    @Test
    void endlessZoomingLeavesAxesWithDistinctTicks() {
        for (double factor : new double[] {100, 0.01}) {
            for (Axis start : List.of(area.x(), area.y(), Axis.count("k").between(0, 50))) {
                PlotArea zoomed = area.over(start, start);
                for (int k = 0; k < 160; k++) {
                    zoomed = zoomed.zoomed(170, 90, factor);
                    List<String> labels = labels(zoomed.x(), 400);
                    assertFalse(labels.isEmpty(), zoomed.toString());
                    assertEquals(labels.stream().distinct().toList(), labels);
                }
            }
        }
    }

    @Test
    void ticksAreRoundAndAsManyAsFit() {
        assertEquals(List.of("-0.2", "0", "0.2"), labels(Axis.linear("").between(-0.31, 0.33), 200));
        assertEquals(List.of("3", "4"), labels(Axis.count("").between(4.4, 2.5), 900));
        assertEquals(
                List.of("1e-10", "1e-5", "1e0"), labels(Axis.logarithmic("").between(1e-12, 30), 200));
        assertEquals(
                List.of("1", "10", "100", "1000"), labels(Axis.logarithmic("").between(0.8, 3000), 400));
        assertEquals(List.of("1", "2", "5", "10"), labels(Axis.logarithmic("").between(0.9, 18), 400));
        assertEquals(
                List.of("2e-09", "3e-09", "4e-09"), labels(Axis.logarithmic("").between(1.9e-9, 4.1e-9), 200));
    }

    @Test
    void anAxisFitsWhatHasAPlaceOnBothAxesEvenIfThatIsOnePoint() {
        var series = new Series("", Series.Mark.TRACE, 0, new double[] {7, 500, 900}, new double[] {10, 0, Double.NaN});
        Chart chart = Scales.fitted(new Chart("", Axis.count("k"), Axis.logarithmic("y"), List.of(series)));
        assertRanges(6, 8, 1, 100, area.over(chart.x(), chart.y()));
    }

    @Test
    void aZoomAppliesOnlyToTheSameQuantitiesAndScales() {
        var chart = new Chart("", Axis.linear("x"), Axis.logarithmic("y"), List.of());
        assertEquals(area.y(), Figure.of(chart).within(area).y());
        assertFalse(area.suits(new Chart("", chart.x(), Axis.linear("y"), List.of())));
        assertFalse(area.suits(new Chart("", chart.x(), Axis.logarithmic("z"), List.of())));
    }

    @Test
    void aLineFromFarAwayEntersWhereItShould() {
        assertEquals(
                Optional.of(new LineSegment(200, 10, 110, 100)), new LineSegment(1e30, -1e30, 110, 100).within(area));
    }

    @Test
    void aClippedLineHoldsExactlyThePointsInSight() {
        var random = new Random(16);
        for (int trial = 0; trial < 2000; trial++) {
            double[] ends = random.doubles(4, -300, 700).toArray();
            var line = new LineSegment(ends[0], ends[1], ends[2], ends[3]);
            Optional<LineSegment> part = line.within(area);
            part.ifPresent(found -> assertEquals(line.angle(), found.angle(), 1e-6));
            for (double share = 0; share <= 1; share += 0.02) {
                double x = line.x(share);
                double y = line.y(share);
                assertEquals(
                        area.contains(x, y),
                        part.filter(found -> found.distanceTo(x, y) < 1e-9).isPresent());
            }
        }
    }

    private static List<String> labels(Axis axis, double length) {
        List<Ticks.Tick> ticks = Ticks.of(axis, length, label -> 50);
        assertTrue(ticks.size() <= length / 50 + 1);
        return ticks.stream().map(tick -> tick.label()).toList();
    }

    private static void assertRanges(double left, double right, double bottom, double top, PlotArea found) {
        assertArrayEquals(
                new double[] {left, right, 1, 1},
                new double[] {
                    found.x().from(),
                    found.x().to(),
                    found.y().from() / bottom,
                    found.y().to() / top
                },
                1e-9);
    }
}
