package org.centerpath.report.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Triplets;
import org.centerpath.report.Attempt;
import org.centerpath.report.Chart;
import org.centerpath.report.Iterates;
import org.centerpath.report.Samples;
import org.centerpath.report.Series;
import org.centerpath.report.Series.Mark;
import org.centerpath.report.Trace;
import org.centerpath.report.plot.Figure;
import org.junit.jupiter.api.Test;

/** The names in the pictures of a problem, and the detail that a zoom brings. */
class NamesTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @Test
    void eachEdgeRunsBetweenItsVerticesAndStatesItsLimit() {
        Chart chart = figure(Samples.problem()).whole();
        assertEquals(List.of("wood", "café", "x ≥ 0", "x ≤ 3", "y ≥ 0"), labels(chart, Mark.EDGE));
        assertArrayEquals(new double[] {3, 1.5}, Samples.series(chart, "wood").x(), 1e-12);
        assertEquals(
                List.of("café: x + 3 y ≤ 9"),
                Samples.series(chart, "café").readout().at(0));
        assertEquals("−2.5 x − y", Side.expression(new Vector2(-2.5, -1), "x", "y"));
    }

    @Test
    void aLimitThatMissesTheRegionOrOnlyTouchesItIsDrawnWhole() {
        assertEquals(List.of("wood"), labels(withWood(-INFINITY, 50), Mark.LIMIT));
        assertEquals(List.of("wood ≥ 0"), labels(withWood(0, 4), Mark.LIMIT));
    }

    @Test
    void anEquationIsOneLine() {
        Chart chart = withWood(4, 4);
        assertEquals(List.of("wood"), labels(chart, Mark.EDGE));
        assertEquals(
                List.of("wood: x + y = 4"),
                Samples.series(chart, "wood").readout().at(0));
    }

    @Test
    void theConstraintsOfAnEmptyRegionDifferInColourAndKeepWhatTheyAllowOnTheirLeft() {
        Chart chart = withWood(20, INFINITY);
        assertEquals(List.of("wood", "café", "x ≥ 0", "x ≤ 3", "y ≥ 0"), labels(chart, Mark.LIMIT));
        assertEquals(
                4,
                List.of("wood", "café", "x ≥ 0", "run").stream()
                        .map(label -> Samples.series(chart, label).colour())
                        .distinct()
                        .count());
        // Going right along x + y = 20, the points with x + y ≥ 20 are on the left.
        assertTrue(Samples.series(chart, "wood").x()[0]
                < Samples.series(chart, "wood").x()[1]);
        assertTrue(Samples.series(chart, "café").x()[0]
                > Samples.series(chart, "café").x()[1]);
    }

    @Test
    void aContradictionWithNoLineIsNamedInTheLegend() {
        Problem problem = Problem.draft(SparseMatrix.zero(2, 2))
                .rowBounds(Bounds.of(new double[] {1, 0}, new double[] {2, 2}))
                .constraintNames(List.of("void", "idle"))
                .build();
        assertEquals(
                List.of("No point meets void, which has no coefficients"),
                labels(figure(problem).whole(), Mark.LINE));
    }

    @Test
    void anUnboundedRegionFillsAnyWindowAndIsNotTakenForEmptyOutsideIt() {
        Figure figure = figure(Samples.problem()
                .toDraft()
                .rowBounds(Bounds.uniform(2, 1, INFINITY))
                .build());
        Chart home = figure.whole();
        Chart far = figure.part().apply(home.x().between(-5, 5), home.y().between(1000, 2000));
        assertTrue(Samples.series(far, "x ≤ 3").y()[1] >= 2000);
        assertTrue(Samples.series(far, "Feasible region").size() > 0);
        Chart beside = figure.part().apply(home.x().between(50, 60), home.y());
        assertEquals(List.of(), labels(beside, Mark.LINE));
    }

    @Test
    void aPathFromFarAwayDoesNotStretchTheWindow() {
        Attempt near = Samples.attempt(Samples.problem(), "run", 3, 1);
        Iterates approach = Iterates.of(IntStream.range(0, 100)
                .mapToObj(k -> new Iterates.Entry(k, new double[] {100 - k, 100 - k}))
                .toList());
        var far = new Attempt(new Trace("run", 0, near.trace().table(), approach), near.result());
        assertEquals(
                PlaneChart.of(List.of(near), 99).x(),
                PlaneChart.of(List.of(far), 99).x());
    }

    @Test
    void zoomingIntoASparsityPatternResolvesItsBlocks() {
        var diagonal = new Triplets();
        IntStream.range(0, 1000).forEach(k -> diagonal.add(k, k, k + 1));
        Problem problem = Problem.draft(diagonal.toMatrix(1000, 1000)).build();
        Figure figure = SparsityChart.figure(problem);
        Chart whole = figure.whole();
        List<String> rows = problem.constraintNames();
        assertEquals(
                "Constraint: " + rows.get(5) + " to " + rows.get(9),
                whole.series().get(0).readout().at(2).get(0));
        Series near = figure.part()
                .apply(whole.x().between(500.5, 510.5), whole.y().between(505.5, 400))
                .series()
                .get(0);
        assertEquals(2 * 5, near.size());
        assertEquals(
                List.of(
                        "Constraint: " + rows.get(500),
                        "Variable: " + problem.variableNames().get(500),
                        "Coefficient: 501"),
                near.readout().at(0));
    }

    private static Chart withWood(double lower, double upper) {
        return figure(Samples.problem()
                        .toDraft()
                        .rowBounds(Bounds.of(new double[] {lower, -INFINITY}, new double[] {upper, 9}))
                        .build())
                .whole();
    }

    private static Figure figure(Problem problem) {
        return PlaneChart.figure(List.of(Samples.attempt(problem, "run", 3, 1)), 9);
    }

    private static List<String> labels(Chart chart, Mark mark) {
        return chart.series().stream()
                .filter(series -> series.mark() == mark)
                .map(series -> series.label())
                .toList();
    }
}
