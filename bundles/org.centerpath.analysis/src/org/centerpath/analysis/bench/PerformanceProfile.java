package org.centerpath.analysis.bench;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.centerpath.report.Axis;
import org.centerpath.report.Chart;
import org.centerpath.report.Series;

/**
 * The performance profile of Dolan and Moré. If t(p, s) is the cost of solver s on problem p, its ratio is
 * r(p, s) = t(p, s) / min t(p, ·), and ρ(s, τ) is the share of the problems with r(p, s) ≤ τ. A failure has an infinite
 * ratio, so ρ(s, 1) is how often s is best, and ρ(s, τ) rises to the share that s solves.
 */
public final class PerformanceProfile {
    /** The chart runs on beyond the largest ratio by this factor, so that the last step shows. */
    private static final double MARGIN = 1.5;

    private final int problems;

    /** The finite ratios of each solver, in ascending order. */
    private final double[][] ratios;

    /**
     * Computes the ratios.
     *
     * @param costs for each problem, a positive cost for each solver, which is infinite for a failure
     */
    public PerformanceProfile(int solvers, List<double[]> costs) {
        problems = costs.size();
        ratios = new double[solvers][];
        Arrays.setAll(
                ratios,
                s -> costs.stream()
                        .mapToDouble(cost -> cost[s] / Arrays.stream(cost).min().orElseThrow())
                        .filter(Double::isFinite)
                        .sorted()
                        .toArray());
    }

    /** ρ(s, τ) in per cent, or NaN if there are no problems. */
    public double percent(int solver, double factor) {
        return 100.0
                * Arrays.stream(ratios[solver]).filter(ratio -> ratio <= factor).count()
                / problems;
    }

    /** A staircase for each solver. */
    public Chart chart(String title, List<String> labels) {
        double end =
                MARGIN * Arrays.stream(ratios).flatMapToDouble(Arrays::stream).reduce(2, Math::max);
        return new Chart(
                title,
                Axis.logarithmic("factor of the best run").between(1, end),
                Axis.linear("% solved").between(-2, 102),
                IntStream.range(0, ratios.length)
                        .mapToObj(s -> staircase(s, labels.get(s), end))
                        .toList());
    }

    private Series staircase(int solver, String label, double end) {
        double[] steps = DoubleStream.concat(DoubleStream.of(1), Arrays.stream(ratios[solver]))
                .distinct()
                .toArray();
        var x = new double[2 * steps.length];
        var y = new double[x.length];
        for (int k = 0; k < steps.length; k++) {
            x[2 * k] = steps[k];
            x[2 * k + 1] = k + 1 < steps.length ? steps[k + 1] : end;
            Arrays.fill(y, 2 * k, 2 * k + 2, percent(solver, steps[k]));
        }
        return new Series(label, Series.Mark.LINE, solver, x, y);
    }
}
