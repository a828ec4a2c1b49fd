package org.centerpath.report.convergence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.centerpath.core.Iteration;
import org.centerpath.report.Axis;
import org.centerpath.report.Chart;
import org.centerpath.report.ConvergenceChart.Against;
import org.centerpath.report.Series;
import org.centerpath.report.Series.Mark;
import org.centerpath.report.Style;
import org.centerpath.report.Trace;
import org.centerpath.report.convergence.Quantity.Standard;
import org.centerpath.report.plot.Plot;

/**
 * Charts of quantities against iteration or time. A bound that a solver declares is a dashed line in the colour of
 * what it bounds. Iterations on an auxiliary problem are left out.
 *
 * @param isLogAcross whether the horizontal axis is logarithmic, which leaves no place for iteration 0
 * @param isLogUp whether the vertical axis is logarithmic, or empty to let the quantity and its values decide
 */
public record QuantityChart(Against against, boolean isLogAcross, Optional<Boolean> isLogUp) {
    private static final String BOUND = "Theoretical bound";
    /** The quantities that tend to zero, and are therefore read by their order of magnitude. */
    private static final List<Quantity> ERRORS = List.of(
            Standard.ABSOLUTE_GAP,
            Standard.RELATIVE_GAP,
            Standard.PRIMAL_RESIDUAL,
            Standard.DUAL_RESIDUAL,
            Standard.MU);
    /** A solver's own column gets a logarithmic axis if none of its values is negative and they span this factor. */
    private static final double WIDE_RANGE = 1000;

    /** With a linear horizontal axis, and the vertical scale that suits the quantity. */
    public QuantityChart(Against against) {
        this(against, false, Optional.empty());
    }

    /** One quantity of those solves that have it. */
    public Chart overlay(List<Trace> traces, Quantity quantity) {
        var series = new ArrayList<Series>();
        for (Trace trace : traces) {
            if (quantity.isIn(trace.table())) {
                series.addAll(lines(trace, quantity, trace.label(), trace.colour()));
            }
        }
        boolean suitsLog = ERRORS.contains(quantity)
                || quantity instanceof Quantity.Own own && !own.column().isCount() && isWide(series);
        return chart(quantity.label(), isLogUp.orElse(suitsLog), series);
    }

    /** The absolute gap, the residuals and μ of one solve. */
    public Chart summary(Trace trace) {
        var series = new ArrayList<Series>();
        int colour = trace.colour();
        for (Quantity quantity : ERRORS) {
            if (quantity != Standard.RELATIVE_GAP) {
                series.addAll(lines(trace, quantity, quantity.label(), colour++));
            }
        }
        return chart("Gap, residuals and μ", isLogUp.orElse(true), series);
    }

    private Chart chart(String label, boolean isLogarithmic, List<Series> lines) {
        Axis up = isLogarithmic ? Axis.logarithmic(label) : Axis.linear(label);
        var series = new ArrayList<>(lines);
        series.removeIf(line -> Arrays.stream(line.y()).noneMatch(up::admits));
        if (series.stream().anyMatch(line -> line.mark() == Mark.DASHED)) {
            series.add(new Series(BOUND, Mark.DASHED, Series.NEUTRAL, new double[0], new double[0]));
        }
        return new Chart(label + " against " + against.label(), across(), up, series);
    }

    private Quantity abscissa() {
        return against == Against.TIME ? Standard.SECONDS : Standard.ITERATION;
    }

    private Axis across() {
        String label = abscissa().label();
        if (isLogAcross) {
            return Axis.logarithmic(label);
        }
        return against == Against.TIME ? Axis.linear(label).between(0, Double.NaN) : Axis.count(label);
    }

    /** The line of a quantity, and that of its bound. */
    private List<Series> lines(Trace trace, Quantity quantity, String label, int colour) {
        List<Iteration> rows = trace.table().iterations();
        double[] x = rows.stream().mapToDouble(abscissa()::value).toArray();
        double[] y = values(rows, quantity::value);
        double[] bound = values(rows, quantity.bound());
        var points = new TracePoints(
                trace,
                rows.stream().mapToInt(row -> row.number()).toArray(),
                k -> readings(quantity, x[k], y[k], bound[k]));
        return List.of(
                new Series(label, Mark.TRACE, colour, x, y, points),
                new Series("", Mark.DASHED, colour, x, bound, points));
    }

    private List<String> readings(Quantity quantity, double x, double y, double bound) {
        var lines = new ArrayList<>(List.of(Plot.reading(abscissa().label(), x)));
        if (quantity == Standard.PRIMAL_OBJECTIVE || quantity == Standard.DUAL_OBJECTIVE) {
            // Successive objectives differ only in their later digits.
            lines.add(quantity.label() + ": " + Style.VALUE.format(y));
        } else if (!Double.isNaN(y)) {
            lines.add(Plot.reading(quantity.label(), y));
        }
        if (!Double.isNaN(bound)) {
            lines.add(Plot.reading(BOUND, bound));
        }
        return lines;
    }

    private static double[] values(List<Iteration> rows, ToDoubleFunction<Iteration> value) {
        return rows.stream()
                .mapToDouble(row -> row.progress().phase().isEmpty() ? value.applyAsDouble(row) : Double.NaN)
                .toArray();
    }

    private static boolean isWide(List<Series> series) {
        DoubleSummaryStatistics range = series.stream()
                .flatMapToDouble(line -> Arrays.stream(line.y()))
                .filter(y -> Double.isFinite(y) && y != 0)
                .summaryStatistics();
        return range.getMin() > 0 && range.getMax() >= WIDE_RANGE * range.getMin();
    }
}
