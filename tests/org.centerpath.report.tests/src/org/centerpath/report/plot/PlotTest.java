package org.centerpath.report.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.centerpath.report.Axis;
import org.centerpath.report.Chart;
import org.centerpath.report.Palette;
import org.centerpath.report.Series;
import org.centerpath.report.Series.Mark;
import org.junit.jupiter.api.Test;

/** What lies under the pointer, and what of a series is drawn. */
class PlotTest {
    private static final Axis X = Axis.linear("x").between(0, 100);
    private static final Axis Y = Axis.linear("y").between(0, 100);
    /** The point (x, y) is at the pixel (4x, 400 − 4y). */
    private static final PlotArea AREA = new PlotArea(X, Y, 0, 0, 400, 400);

    @Test
    void findsTheNearestPointAndElseTheNearerEndOfALine() {
        Plot plot = plot(AREA, series("run", Mark.TRACE, 10, 10, 50, 10, 52, 10));
        assertEquals(List.of("run", "x: 52", "y: 10"), readout(plot, 206, 355));
        assertEquals(List.of("run", "x: 10", "y: 10"), readout(plot, 100, 363));
        assertEquals(List.of(), readout(plot, 100, 340));
    }

    @Test
    void theUpperSeriesWinsATieAndAPointWinsOverALine() {
        Series edge = series("wood", Mark.EDGE, 0, 50, 100, 50).withReadout(point -> List.of("y ≤ 50"));
        Plot plot = plot(AREA, series("under", Mark.POINTS, 20, 51), series("over", Mark.POINTS, 20, 51.01), edge);
        assertEquals("over", readout(plot, 80, 200).get(0));
        assertEquals(List.of("y ≤ 50"), readout(plot, 300, 202));
    }

    @Test
    void guidesGapsAndWhatIsOutOfSightAreNotFound() {
        Plot plot = plot(
                AREA,
                series("contour", Mark.GUIDE, 0, 50, 100, 50),
                series("broken", Mark.TRACE, 10, 10, 50, Double.NaN, 90, 10),
                series("outside", Mark.POINTS, 101, 80));
        assertEquals(List.of(), readout(plot, 200, 200));
        assertEquals(List.of(), readout(plot, 200, 360));
        assertEquals(List.of(), readout(plot, 399, 80));
    }

    @Test
    void aLongSeriesCostsNoMoreThanTheScreenAndZoomingBringsBackEveryPoint() {
        double[] x = IntStream.range(0, 100_000).asDoubleStream().toArray();
        double[] y = Arrays.stream(x).map(k -> 50 + Math.sin(k)).toArray();
        y[31_415] = 90;
        var series = new Series("", Mark.TRACE, 0, x, y);

        Plot whole = plot(AREA.over(X.between(0, 100_000), Y), series);
        assertTrue(whole.lines().get(0).size() <= 8 * 400);
        assertEquals(100_000, whole.lines().get(0).pointsInSight());
        assertEquals(List.of("x: 31415", "y: 90"), readout(whole, 126, 40));

        Polyline near =
                plot(AREA.over(X.between(70_000, 70_020), Y), series).lines().get(0);
        assertEquals(
                IntStream.rangeClosed(70_000, 70_020).boxed().toList(),
                near.visible().mapToObj(k -> near.points()[k]).toList());
        assertTrue(near.size() <= 21 + 8);
    }

    @Test
    void manyBreaksCostNoMoreThanTheScreen() {
        double[] x = IntStream.range(0, 100_000).mapToDouble(k -> k / 1000.0).toArray();
        double[] y = IntStream.range(0, x.length)
                .mapToDouble(k -> k % 2 == 0 ? 50 : Double.NaN)
                .toArray();
        assertTrue(
                plot(AREA, new Series("", Mark.DASHED, 0, x, y)).lines().get(0).size() <= 10 * 400);
    }

    @Test
    void arrowsFollowThePartOfAPathThatIsInSight() {
        Plot plot = plot(AREA, series("", Mark.PATH, 1e9, 50, 50, 50, 50, 0));
        assertEquals(
                List.of(List.of(300.0, 200.0, Math.PI), List.of(200.0, 300.0, Math.PI / 2)),
                plot.lines().get(0).arrows(200).stream()
                        .map(arrow -> List.of(arrow.x2(), arrow.y2(), arrow.angle()))
                        .toList());
        assertTrue(plot.aroundPaths().x().to() > 1e9 && plot.aroundPaths().y().to() >= 100);
    }

    @Test
    void aPathOrARingThatIsOutOfSightLeavesAPointerAtTheBorder() {
        assertEquals(0, colouredPixels(series("", Mark.TRACE, 500, 50, 900, 50)));
        assertNotEquals(0, colouredPixels(series("", Mark.PATH, 500, 50, 900, 50)));
        assertNotEquals(0, colouredPixels(series("iteration 0", Mark.RING, 500, 50)));
    }

    @Test
    void anEdgeCarriesItsNameAndALimitIsHatchedOnItsRight() {
        assertTrue(colouredPixels(series("wood", Mark.EDGE, 0, 50, 100, 50))
                > colouredPixels(series("", Mark.EDGE, 0, 50, 100, 50)));
        Picture picture = draw(series("", Mark.LIMIT, 0, 50, 100, 50));
        int line = (int) (2 * picture.plot().area().middleY());
        assertEquals(0, colouredPixels(picture.image(), line - 8, 4));
        assertNotEquals(0, colouredPixels(picture.image(), line + 4, 4));
    }

    @Test
    void aPointIsDrawnWhereThePlotSaysThatItIs() {
        Picture picture = draw(series("dot", Mark.POINTS, 30, 80));
        Polyline dot = picture.plot().lines().get(0);
        assertEquals(
                Palette.LIGHT.colour(1),
                picture.image().getRGB((int) (2 * dot.x()[0]), (int) (2 * dot.y()[0])) & 0xFFFFFF);
    }

    @Test
    void extremeValuesAndATinyImageAreDrawnWithoutFailing() {
        Series wild = series("wild", Mark.PATH, -Double.MAX_VALUE, Double.MIN_VALUE, 1, 1, Double.MAX_VALUE, 1e308);
        for (Axis axis : List.of(Axis.linear("v"), Axis.logarithmic("v"), X)) {
            for (int size : new int[] {20, 60, 300}) {
                Plot plot = Picture.of(new Chart("", axis, axis, List.of(wild)), Palette.LIGHT, size, size, 1)
                        .plot();
                assertTrue(plot.area().x().from() < plot.area().x().to());
            }
        }
    }

    private static Picture draw(Series series) {
        return Picture.of(new Chart("", X, Y, List.of(series)), Palette.LIGHT, 300, 200, 2);
    }

    private static long colouredPixels(Series series) {
        BufferedImage image = draw(series).image();
        return colouredPixels(image, 0, image.getHeight());
    }

    /** Counts the pixels of some rows that are much more red than blue, as only the series is. */
    private static long colouredPixels(BufferedImage image, int top, int rows) {
        return Arrays.stream(image.getRGB(0, top, image.getWidth(), rows, null, 0, image.getWidth()))
                .filter(pixel -> (pixel >> 16 & 0xFF) > (pixel & 0xFF) + 100)
                .count();
    }

    private static Plot plot(PlotArea area, Series... series) {
        return Plot.of(new Chart("", area.x(), area.y(), List.of(series)), area);
    }

    private static List<String> readout(Plot plot, double x, double y) {
        return plot.hit(x, y).map(plot::readout).orElse(List.of());
    }

    private static Series series(String label, Mark mark, double... pairs) {
        return new Series(
                label,
                mark,
                1,
                IntStream.range(0, pairs.length / 2)
                        .mapToDouble(k -> pairs[2 * k])
                        .toArray(),
                IntStream.range(0, pairs.length / 2)
                        .mapToDouble(k -> pairs[2 * k + 1])
                        .toArray());
    }
}
