package org.centerpath.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.centerpath.core.Iteration;
import org.centerpath.core.Point;
import org.centerpath.core.Progress;
import org.centerpath.core.Vectors;
import org.centerpath.report.ConvergenceChart.Against;
import org.centerpath.report.ConvergenceChart.Measure;
import org.junit.jupiter.api.Test;

class ChartsTest {
    private final Trace trace = Samples.attempt(Samples.problem(), "run", 3, 1).trace();

    @Test
    void theGapComesWithItsBoundAndLeavesOutOtherPhases() {
        Chart chart = ConvergenceChart.of(List.of(trace), Measure.GAP, Against.TIME);
        assertArrayEquals(new double[] {0.5, 1, 1.5}, chart.series().get(0).x());
        assertArrayEquals(
                new double[] {2, Double.NaN, 0.1}, chart.series().get(0).y(), 1e-15);
        assertEquals(Series.Mark.DASHED, chart.series().get(1).mark());
        assertEquals(8, chart.series().get(1).y()[0]);
    }

    @Test
    void aMeasureThatIsNeverPositiveGivesAnEmptyChart() {
        assertTrue(ConvergenceChart.of(List.of(trace), Measure.DUAL_RESIDUAL, Against.ITERATION)
                .isEmpty());
    }

    @Test
    void thinningKeepsSpikesAndEnds() {
        double[] x = IntStream.range(0, 100_000).asDoubleStream().toArray();
        double[] y = Vectors.filled(x.length, 1);
        y[31_415] = 9;
        y[77_777] = -9;
        Series thin = new Series("", Series.Mark.LINE, 0, x, y).thinned(500);
        assertTrue(thin.size() <= 502);
        assertTrue(Arrays.stream(thin.x()).boxed().toList().containsAll(List.of(0.0, 31_415.0, 77_777.0, 99_999.0)));
    }

    @Test
    void iteratesStayFewAndEvenlySpaced() {
        Iterates iterates = Iterates.forVariables(1);
        for (int k = 0; k <= 100_000; k++) {
            iterates.iterated(new Iteration(k, 0, Progress.of(0, 0)), () -> new Point(new double[1], new double[0]));
        }
        List<Integer> kept =
                iterates.entries().stream().map(entry -> entry.iteration()).toList();
        assertEquals(
                IntStream.rangeClosed(0, 100_000 / 64).mapToObj(k -> 64 * k).toList(), kept);
    }

    @Test
    void aBoundShowsOnTheVeryLineThatItBounds() {
        double[] ends = {0, 1};
        var lines = List.of(
                new Series("", Series.Mark.TRACE, 0, ends, ends), new Series("", Series.Mark.DASHED, 0, ends, ends));
        var chart = new Chart("", Axis.linear(""), Axis.linear(""), lines);
        List<Integer> pixels = Arrays.stream(
                        ChartImage.draw(chart, Palette.LIGHT, 200, 150, 2).getRGB(0, 0, 400, 300, null, 0, 400))
                .mapToObj(pixel -> pixel & 0xFFFFFF)
                .toList();
        assertTrue(pixels.containsAll(List.of(0x0072B2, 0x00446A)));
    }

    @Test
    void everyMarkIsDrawnInItsColourOnEitherBackground() {
        for (Palette palette : List.of(Palette.LIGHT, new Palette(0x202020))) {
            for (Series.Mark mark : EnumSet.complementOf(EnumSet.of(Series.Mark.GUIDE, Series.Mark.DASHED))) {
                var series = new Series("", mark, 1, new double[] {1, 2, 3}, new double[] {1, 1e3, 1e-2});
                var chart = new Chart("", Axis.count("k"), Axis.logarithmic("y").between(1e4, 1e-3), List.of(series));
                int[] pixels = ChartImage.draw(chart, palette, 200, 150, 2).getRGB(0, 0, 400, 300, null, 0, 400);
                assertEquals(palette.background(), pixels[0] & 0xFFFFFF);
                assertTrue(Arrays.stream(pixels).anyMatch(pixel -> (pixel & 0xFFFFFF) == palette.colour(1)), "" + mark);
            }
        }
    }
}
