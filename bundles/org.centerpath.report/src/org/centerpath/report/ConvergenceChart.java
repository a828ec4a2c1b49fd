package org.centerpath.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.centerpath.core.Iteration;
import org.centerpath.core.Progress;
import org.centerpath.report.Series.Mark;

/** Charts of how solves converge, on a logarithmic scale. Iterations on an auxiliary problem are left out. */
public final class ConvergenceChart {
    /** The id of the column in which a solver gives its theoretical bound on the gap. */
    public static final String THEORY_GAP = "theoryGap";

    /** More points in a series would hardly show at the width of a chart. */
    private static final int MOST_POINTS = 2000;

    /** What is measured. */
    public enum Measure {
        GAP("Relative gap", progress -> progress.gap()),
        PRIMAL_RESIDUAL("Primal residual", progress -> progress.primalResidual()),
        DUAL_RESIDUAL("Dual residual", progress -> progress.dualResidual()),
        MU("Barrier parameter μ", progress -> progress.mu());

        private final String label;
        private final ToDoubleFunction<Progress> value;

        Measure(String label, ToDoubleFunction<Progress> value) {
            this.label = label;
            this.value = value;
        }

        public String label() {
            return label;
        }
    }

    /** What the horizontal axis shows. */
    public enum Against {
        ITERATION,
        TIME;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        private Axis axis() {
            return this == TIME ? Axis.linear("Seconds").between(0, Double.NaN) : Axis.count("Iteration");
        }
    }

    private ConvergenceChart() {}

    /** One measure of several solves. A chart of the gap also has each solver's theoretical bound, as a dashed line. */
    public static Chart of(List<Trace> traces, Measure measure, Against against) {
        var series = new ArrayList<Series>();
        for (Trace trace : traces) {
            List<Iteration> rows = trace.table().iterations();
            series.add(series(trace.label(), Mark.TRACE, trace.colour(), rows, against, measure.value));
            if (measure == Measure.GAP) {
                series.add(bound("", trace.colour(), rows, against));
            }
        }
        series.removeIf(ConvergenceChart::isBlank);
        if (series.stream().anyMatch(line -> line.mark() == Mark.DASHED)) {
            series.add(new Series("Theoretical bound", Mark.DASHED, Series.NEUTRAL, new double[0], new double[0]));
        }
        return chart(measure.label, against, series);
    }

    /** Every measure of one solve. */
    public static Chart of(Trace trace, Against against) {
        List<Iteration> rows = trace.table().iterations();
        var series = new ArrayList<Series>();
        for (Measure measure : Measure.values()) {
            series.add(series(
                    measure.label, Mark.TRACE, trace.colour() + measure.ordinal(), rows, against, measure.value));
        }
        series.add(bound("Bound on the gap", trace.colour(), rows, against));
        series.removeIf(ConvergenceChart::isBlank);
        return chart("Gap, residuals and μ", against, series);
    }

    private static Chart chart(String label, Against against, List<Series> series) {
        return new Chart(label + " against " + against.label(), against.axis(), Axis.logarithmic(label), series);
    }

    private static boolean isBlank(Series line) {
        return Arrays.stream(line.y()).noneMatch(y -> y > 0);
    }

    private static Series bound(String label, int colour, List<Iteration> rows, Against against) {
        return series(label, Mark.DASHED, colour, rows, against, progress -> progress.column(THEORY_GAP));
    }

    private static Series series(
            String label,
            Mark mark,
            int colour,
            List<Iteration> rows,
            Against against,
            ToDoubleFunction<Progress> value) {
        double[] x = rows.stream()
                .mapToDouble(row -> against == Against.TIME ? row.seconds() : row.number())
                .toArray();
        double[] y = rows.stream()
                .mapToDouble(row -> row.progress().phase().isEmpty() ? value.applyAsDouble(row.progress()) : Double.NaN)
                .toArray();
        return new Series(label, mark, colour, x, y).thinned(MOST_POINTS);
    }
}
