package org.centerpath.verdict.tests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.Status;

/**
 * The exact answer to a small problem, under a reading of its doubles as fractions. Each variable is x⁺ − x⁻, or just
 * x⁺ if it cannot be negative, and every other limit is an inequality.
 */
final class Oracle {
    private final Problem problem;
    private final DoubleFunction<Fraction> reading;

    /** The variable and the sign of each of the x⁺ and x⁻. */
    private final List<int[]> parts = new ArrayList<>();

    /** Each gᵀx + h ≥ 0, as g followed by h. */
    private final List<double[]> inequalities = new ArrayList<>();

    /** A verdict, with its objective if it is optimal. */
    record Truth(Status status, double objective) {}

    private Oracle(Problem problem, DoubleFunction<Fraction> reading) {
        this.reading = reading;
        this.problem = problem;
        Bounds bounds = problem.bounds();
        for (int j = 0; j < problem.variables(); j++) {
            int variable = j;
            parts.add(new int[] {j, 1});
            if (bounds.lower(j) < 0) {
                parts.add(new int[] {j, -1});
            }
            IntToDoubleFunction unit = k -> k == variable ? 1 : 0;
            limit(unit, 1, bounds.lower(j) == 0 ? Double.NEGATIVE_INFINITY : bounds.lower(j));
            limit(unit, -1, bounds.upper(j));
        }
        for (int i = 0; i < problem.constraints(); i++) {
            int row = i;
            limit(j -> problem.matrix().get(row, j), 1, problem.rowBounds().lower(i));
            limit(j -> problem.matrix().get(row, j), -1, problem.rowBounds().upper(i));
        }
    }

    private void limit(IntToDoubleFunction coefficient, int sign, double side) {
        if (Double.isFinite(side)) {
            int n = problem.variables();
            inequalities.add(IntStream.rangeClosed(0, n)
                    .mapToDouble(j -> sign * (j < n ? coefficient.applyAsDouble(j) : -side))
                    .toArray());
        }
    }

    static Truth ofConvex(Problem problem, DoubleFunction<Fraction> reading) {
        var oracle = new Oracle(problem, reading);
        Optional<Fraction[]> z =
                new CrissCross(oracle.conditions(problem.sense().sign())).solve();
        if (z.isPresent()) {
            return new Truth(Status.OPTIMAL, oracle.objective(z.get()));
        }
        boolean isFeasible = new CrissCross(oracle.conditions(0)).solve().isPresent();
        return new Truth(isFeasible ? Status.UNBOUNDED : Status.INFEASIBLE, Double.NaN);
    }

    /** The least objective over the stationary points of every face of a box [0, u], for any Q with nonzero minors. */
    static Truth ofBox(Problem problem, DoubleFunction<Fraction> reading) {
        var oracle = new Oracle(problem, reading);
        int n = problem.variables();
        double least = Double.POSITIVE_INFINITY;
        for (int face = 0; face < 1 << 2 * n; face++) {
            var method = new CrissCross(oracle.conditions(1));
            // The first n bits let a variable leave 0, and the next n hold it at its upper bound.
            if (BitSet.valueOf(new long[] {face}).stream().allMatch(method::exchange)) {
                Fraction[] z = method.point();
                if (IntStream.range(0, n)
                        .allMatch(j -> problem.bounds().clamp(j, z[j].toDouble()) == z[j].toDouble())) {
                    least = Math.min(least, oracle.objective(z));
                }
            }
        }
        return new Truth(Status.OPTIMAL, least);
    }

    /** The optimality conditions for minimising the objective times a weight, as the rows of M and q. */
    private Fraction[][] conditions(double weight) {
        int p = parts.size();
        int size = p + inequalities.size();
        var system = new Fraction[size][size + 1];
        Arrays.stream(system).forEach(row -> Arrays.fill(row, Fraction.ZERO));
        for (int k = 0; k < p; k++) {
            int j = parts.get(k)[0];
            int sign = parts.get(k)[1];
            system[k][size] = reading.apply(weight * sign * problem.cost(j));
            for (int l = 0; l < p; l++) {
                system[k][l] = reading.apply(
                        weight * sign * parts.get(l)[1] * problem.hessian().get(j, parts.get(l)[0]));
            }
            for (int i = p; i < size; i++) {
                system[i][k] = reading.apply(sign * inequalities.get(i - p)[j]);
                system[k][i] = system[i][k].negated();
            }
        }
        for (int i = p; i < size; i++) {
            system[i][size] = reading.apply(inequalities.get(i - p)[problem.variables()]);
        }
        return system;
    }

    private double objective(Fraction[] z) {
        var x = new Fraction[problem.variables()];
        Arrays.fill(x, Fraction.ZERO);
        for (int k = 0; k < parts.size(); k++) {
            x[parts.get(k)[0]] = x[parts.get(k)[0]].plusProduct(reading.apply(parts.get(k)[1]), z[k]);
        }
        Fraction sum = reading.apply(problem.constant());
        for (int j = 0; j < x.length; j++) {
            Fraction slope = reading.apply(problem.cost(j));
            for (int k = 0; k < x.length; k++) {
                slope = slope.plusProduct(
                        reading.apply(problem.hessian().get(j, k)).times(reading.apply(0.5)), x[k]);
            }
            sum = sum.plusProduct(slope, x[j]);
        }
        return sum.toDouble();
    }
}
