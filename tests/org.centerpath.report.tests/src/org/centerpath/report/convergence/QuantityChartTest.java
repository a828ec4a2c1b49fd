package org.centerpath.report.convergence;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.centerpath.core.ColumnSpec;
import org.centerpath.core.Iteration;
import org.centerpath.core.Progress;
import org.centerpath.report.Axis.Scale;
import org.centerpath.report.Cell;
import org.centerpath.report.Chart;
import org.centerpath.report.ConvergenceChart.Against;
import org.centerpath.report.ConvergenceTable;
import org.centerpath.report.Iterates;
import org.centerpath.report.Samples;
import org.centerpath.report.Series;
import org.centerpath.report.Style;
import org.centerpath.report.Trace;
import org.centerpath.report.convergence.Quantity.Standard;
import org.junit.jupiter.api.Test;

class QuantityChartTest {
    private final QuantityChart charts = new QuantityChart(Against.ITERATION);

    /** The gap halves while the objective passes through zero, where the relative gap and its bound have a spike. */
    @Test
    void theAbsoluteGapAndItsBoundFallWhereTheRelativeOnesRise() {
        Trace trace = trace(
                k -> {
                    double objective = 100 - 100 * k;
                    double gap = 8 >> k;
                    return Progress.of(objective, objective - gap)
                            .withColumn("theoryGap", 1.5 * gap / (1 + Math.abs(objective)));
                },
                "theoryGap");
        assertEquals(Optional.of(Standard.ABSOLUTE_GAP), Quantity.bounded(trace.table()));
        Chart chart = charts.overlay(List.of(trace), Standard.ABSOLUTE_GAP);
        assertArrayEquals(new double[] {8, 4, 2}, chart.series().get(0).y());
        assertArrayEquals(new double[] {12, 6, 3}, chart.series().get(1).y(), 1e-14);
        assertEquals(
                List.of("run", "Iteration: 1", "Absolute gap: 4", "Theoretical bound: 6"),
                chart.series().get(0).readout().at(1));
    }

    @Test
    void theFirstBoundWithAValueNamesTheTheoremsQuantity() {
        IntFunction<Progress> row = k -> Progress.of(1, 0)
                .withColumn("theoryGap", 2)
                .withColumn("sigma", 0.1)
                .withColumn("theorySigma", 0.5)
                .withColumn("theoryOfNothing", 1);
        Trace trace = trace(row, "theoryOfNothing", "theoryMu", "sigma", "theorySigma", "theoryGap");
        Quantity sigma = Quantity.bounded(trace.table()).orElseThrow();
        assertEquals("sigma", sigma.id());
        assertEquals(0.5, charts.overlay(List.of(trace), sigma).series().get(1).y()[0]);
        assertEquals(Optional.empty(), Quantity.bounded(trace(row, "sigma").table()));
    }

    @Test
    void everyNumericColumnIsAQuantityWithTheTablesValues() {
        Trace trace = trace(
                k -> Progress.of(1, 2)
                        .withResiduals(3, 4)
                        .withMu(5)
                        .withSteps(6, 7)
                        .withColumn("own", 8),
                "own");
        ConvergenceTable table = trace.table();
        List<Quantity> quantities = Quantity.of(List.of(table)).stream()
                .filter(quantity -> quantity != Standard.ABSOLUTE_GAP)
                .toList();
        assertEquals(
                table.columns().stream()
                        .filter(column -> column.style() != Style.TEXT)
                        .count(),
                quantities.size());
        for (Quantity quantity : quantities) {
            assertEquals(
                    table.cell(2, table.indexOf(quantity.id())), new Cell.Numeric(quantity.value(table.iteration(2))));
        }
    }

    @Test
    void columnsThatShareOnlyAnIdAreNotOverlaid() {
        Trace first = trace(k -> Progress.of(1, 0).withColumn("potential", k), "potential");
        var table = new ConvergenceTable(List.of(new ColumnSpec("potential", "ln F", false, "")));
        table.add(first.table().iteration(1));
        List<Trace> traces = List.of(first, first, new Trace("other", 1, table, Iterates.none()));
        List<Quantity> all =
                Quantity.of(traces.stream().map(trace -> trace.table()).toList());
        assertEquals(List.of("potential", "ln F"), Quantity.names(all).subList(Standard.values().length, all.size()));
        assertEquals(
                List.of("other"),
                charts.overlay(traces, all.get(all.size() - 1)).series().stream()
                        .map(series -> series.label())
                        .toList());
    }

    @Test
    void aSolversColumnIsLogarithmicOnlyIfItIsPositiveAndWide() {
        assertEquals(Scale.LOGARITHMIC, scaleOf(1, 1e-5, 0));
        assertEquals(Scale.LINEAR, scaleOf(0.05, 0.01, 0.02));
        assertEquals(Scale.LINEAR, scaleOf(1e6, 1, -3));
    }

    @Test
    void aMethodWithNoDualObjectiveIsChartedByWhatItHas() {
        Trace barrier = trace(k -> Progress.of(k, Double.NaN).withMu(1));
        Trace gradient = trace(k -> Progress.of(k, Double.NaN));
        assertEquals(Standard.MU, Quantity.progress(List.of(barrier.table())));
        assertEquals(Standard.PRIMAL_OBJECTIVE, Quantity.progress(List.of(gradient.table())));
    }

    @Test
    void aRingMarksAnIterationOrSaysThatItIsOnlyNear() {
        Trace trace = Samples.attempt(Samples.problem(), "run", 3, 1).trace();
        Chart chart = charts.overlay(List.of(trace), Standard.ABSOLUTE_GAP);
        assertArrayEquals(
                new double[] {1},
                Samples.series(TracePoints.marked(chart, trace, 2), "iteration 2")
                        .y());
        assertEquals(
                Series.Mark.RING,
                Samples.series(TracePoints.marked(chart, trace, 1), "iteration 0, nearest to 1")
                        .mark());
        assertTrue(TracePoints.marked(chart, trace(k -> Progress.of(1, 0)), 2).series().stream()
                .noneMatch(series -> series.mark() == Series.Mark.RING));
    }

    private Scale scaleOf(double... values) {
        Trace trace = trace(k -> Progress.of(1, 0).withColumn("own", values[k]), "own");
        return charts.overlay(
                        List.of(trace), new Quantity.Own(trace.table().own().get(0)))
                .y()
                .scale();
    }

    /** Three iterations of a solver with these columns. */
    private static Trace trace(IntFunction<Progress> row, String... columns) {
        var table = new ConvergenceTable(
                Stream.of(columns).map(id -> new ColumnSpec(id, id, false, "")).toList());
        IntStream.range(0, 3).forEach(k -> table.add(new Iteration(k, 0.25 * k, row.apply(k))));
        return new Trace("run", 0, table, Iterates.none());
    }
}
