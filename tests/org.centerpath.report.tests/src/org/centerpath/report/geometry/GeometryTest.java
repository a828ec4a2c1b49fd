package org.centerpath.report.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Triplets;
import org.centerpath.report.Attempt;
import org.centerpath.report.Chart;
import org.centerpath.report.Samples;
import org.centerpath.report.Series;
import org.centerpath.report.Style;
import org.junit.jupiter.api.Test;

class GeometryTest {
    private static final Window WIDE = new Window(-1, 6, -1, 6);
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Problem problem = Samples.problem();
    private final Region region = new Region(problem);

    @Test
    void findsTheVerticesAndThePolygon() {
        Set<String> expected = Set.of("0 0", "3 0", "3 1", "1.5 2.5", "0 3");
        assertEquals(expected, rounded(region.vertices()));
        assertEquals(expected, rounded(region.polygon(WIDE)));
    }

    @Test
    void anEquationLeavesASegmentAndNoCentralPath() {
        Problem flat = withRows(4, 4);
        assertEquals(Set.of("3 1", "1.5 2.5"), rounded(new Region(flat).polygon(WIDE)));
        assertEquals(List.of(), new CentralPath(flat, new Region(flat)).points(WIDE));
    }

    @Test
    void anEmptyRegionIsDrawnAsItsLimits() {
        Problem empty = withRows(20, INFINITY);
        assertEquals(List.of(), new Region(empty).vertices());
        Chart chart = PlaneChart.of(List.of(Samples.attempt(empty, "run", 3, 1)), 9);
        assertEquals(Series.Mark.LIMIT, Samples.series(chart, "wood").mark());
        assertTrue(chart.series().stream().noneMatch(series -> series.mark() == Series.Mark.AREA));
    }

    /** On the unit square with f = x, the centre has y = ½ and 1/μ − 1/x + 1/(1 − x) = 0. */
    @Test
    void theCentralPathOfASquareHasItsClosedForm() {
        Problem square = Problem.draft(SparseMatrix.zero(0, 2))
                .costs(1, 0)
                .bounds(Bounds.uniform(2, 0, 1))
                .build();
        for (double mu : new double[] {10, 1, 0.05}) {
            Vector2 centre = new CentralPath(square, new Region(square))
                    .centre(new Vector2(0.3, 0.9), mu)
                    .orElseThrow();
            assertEquals(0.5 + mu - Math.sqrt(0.25 + mu * mu), centre.x(), 1e-6);
            assertEquals(0.5, centre.y(), 1e-6);
        }
    }

    @Test
    void theCentralPathEndsAtTheOptimumOfAnLpAndOfAQp() {
        assertEnd(3, 1, problem);
        // 3x + 2y − x² − y² is highest at (1.5, 1), inside the region.
        assertEnd(
                1.5,
                1,
                problem.toDraft()
                        .hessian(SparseMatrix.of(new double[] {-2, 0}, new double[] {0, -2}))
                        .build());
    }

    @Test
    void everyEllipseIsInscribed() {
        var random = new Random(5);
        Stream.generate(() -> new Vector2(3 * random.nextDouble(), 3 * random.nextDouble()))
                .filter(region::isInterior)
                .limit(100)
                .forEach(centre -> {
                    SymmetricMatrix2 hessian = region.barrierHessian(centre);
                    for (Vector2 point : hessian.ellipse(centre)) {
                        assertEquals(1, point.minus(centre).dot(hessian.times(point.minus(centre))), 1e-8);
                        assertTrue(region.sides().stream().allMatch(side -> side.slack(point) > -1e-12));
                    }
                });
    }

    @Test
    void aContourOfTheDistanceIsACircle() {
        List<Vector2> curve = new Contours(point -> point.dot(point), new Window(-2, 2, -2, 2), 64).at(1.1);
        assertTrue(curve.size() > 100);
        curve.stream()
                .filter(point -> point != Vector2.GAP)
                .forEach(point -> assertEquals(1.1, point.dot(point), 2e-3));
    }

    @Test
    void theIterationCutsThePathAndLeavesTheAxes() {
        List<Attempt> attempts = List.of(Samples.attempt(problem, "run", 3, 1));
        Chart early = PlaneChart.of(attempts, 1);
        Chart late = PlaneChart.of(attempts, 2);
        assertArrayEquals(new double[] {1}, Samples.series(early, "run").x());
        assertArrayEquals(new double[] {1, 3}, Samples.series(late, "run").x());
        assertEquals(early.x(), late.x());
        Chart swapped = IterateChart.of(problem, List.of(attempts.get(0).trace()), 1, 0, 2);
        assertArrayEquals(new double[] {1, 3}, Samples.series(swapped, "run").y());
    }

    @Test
    void sparsityMarksEachEntryOrItsBlock() {
        Series small = SparsityChart.of(SparseMatrix.of(new double[] {0, 0, 5}, new double[] {7, 0, 0}))
                .series()
                .get(0);
        assertArrayEquals(new double[] {2.5, 3.5, 0.5, 1.5}, small.x(), 0.1);
        assertArrayEquals(new double[] {0.5, 1.5, 1.5, 2.5}, small.y(), 0.1);
        var diagonal = new Triplets();
        IntStream.range(0, 10_000).forEach(k -> diagonal.add(k, k, 1));
        Series large =
                SparsityChart.of(diagonal.toMatrix(10_000, 10_000)).series().get(0);
        assertEquals(2 * 200, large.size());
        assertArrayEquals(large.x(), large.y());
    }

    private Problem withRows(double lower, double upper) {
        return problem.toDraft()
                .rowBounds(Bounds.of(new double[] {lower, -INFINITY}, new double[] {upper, 9}))
                .build();
    }

    private static void assertEnd(double x, double y, Problem solved) {
        List<Vector2> path = new CentralPath(solved, new Region(solved)).points(WIDE);
        assertArrayEquals(new double[] {x, y}, path.get(path.size() - 1).toArray(), 1e-3);
    }

    private static Set<String> rounded(List<Vector2> points) {
        DoubleFunction<String> digits = value -> Style.VALUE.format(Math.round(1e9 * value) / 1e9);
        return points.stream()
                .map(point -> digits.apply(point.x()) + " " + digits.apply(point.y()))
                .collect(Collectors.toSet());
    }
}
