package org.centerpath.method;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.centerpath.core.Bounds;
import org.centerpath.core.DualStart;
import org.centerpath.core.ForwardingContext;
import org.centerpath.core.Outcome;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Sense;
import org.centerpath.core.Solver;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.Triplets;
import org.centerpath.core.Vectors;
import org.centerpath.presolve.Minimization;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FeasibleStartTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final double MU = 3;

    private final List<String> warnings = new ArrayList<>();

    /** Every kind of bound and row, with the multipliers of the central point for MU. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCentralPointIsCentralInTheStandardForm(boolean hasOnlyRanges) {
        double none = hasOnlyRanges ? 9 : INFINITY;
        Bounds bounds = Bounds.of(new double[] {0, -none, -1, -7, 2}, new double[] {none, 5, 4, 2, 2});
        Bounds limits = Bounds.of(new double[] {1, -none, -8, 3, -INFINITY}, new double[] {none, 4, 6, 3, INFINITY});
        SparseMatrix a = SparseMatrix.of(
                new double[] {1, 1, 0, 0, 0},
                new double[] {0, 1, 1, 0, 0},
                new double[] {1, 0, 1, 1, 0},
                new double[] {1, 0, 0, 0, 1},
                new double[] {1, 1, 1, 1, 1});
        double[] x = {1, 2, 0.5, 1, 2};
        double[] y = centralMultipliers(limits, a.times(x));
        double[] c = centralMultipliers(bounds, x);
        a.addTransposeTimes(1, y, c);
        Vectors.add(-1, x, c);
        var q = new Triplets();
        IntStream.range(0, x.length).forEach(j -> q.add(j, j, 1));
        Problem problem = Problem.draft(a)
                .costs(c)
                .hessian(q.toMatrix(5, 5))
                .bounds(bounds)
                .rowBounds(limits)
                .build();

        FeasibleStart start =
                start(problem, x, y, Vectors.filled(5, Double.NaN)).orElseThrow();

        Problem standard = start.form().problem();
        assertArrayEquals(Vectors.filled(standard.variables(), MU), Vectors.product(start.x(), start.z()), 1e-12);
        assertArrayEquals(standard.reducedCosts(new Point(start.x(), start.y())), start.z(), 1e-12);
        assertArrayEquals(y, start.form().restoreFarkas(start.y()));
    }

    /** The model is 3x + 2y with x + y ≤ 4 and x, y ≥ 0, and y is free if its lower bound is infinite. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "MAXIMIZE|0|NaN|NaN|constraint r1 has no dual",
                "MAXIMIZE|0|-1|NaN|the dual of constraint r1 is -1, and must be positive for an upper limit in a maximisation",
                "MINIMIZE|0|0|NaN|the dual of constraint r1 is 0, and must be negative for an upper limit in a minimisation",
                "MAXIMIZE|0|2.5|NaN|the reduced cost of variable x1 is 0.5, and must be negative for a lower limit in a maximisation",
                "MAXIMIZE|0|4|1|the reduced cost of variable x1 is given as 1, but the duals make it -1",
                "MAXIMIZE|-Infinity|4|-1|variable x2 is free, and the papers' form x ≥ 0 has no interior dual for a free variable"
            })
    void saysWhyDualsAreNotStrictlyFeasible(Sense sense, double lower, double dual, double reducedCost, String cause) {
        Problem problem = Problem.draft(SparseMatrix.of(new double[] {1, 1}))
                .sense(sense)
                .costs(3, 2)
                .bounds(Bounds.of(new double[] {0, lower}, Vectors.filled(2, INFINITY)))
                .rowBounds(Bounds.uniform(1, -INFINITY, 4))
                .build();

        assertTrue(start(problem, new double[] {1, 1}, new double[] {dual}, new double[] {reducedCost, Double.NaN})
                .isEmpty());
        assertEquals(
                List.of("The start's duals are not strictly feasible, so only its values were used: " + cause + "."),
                warnings);
    }

    private static double[] centralMultipliers(Bounds limits, double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(k -> limits.isFixed(k)
                        ? -5
                        : MU / (values[k] - limits.lower(k)) - MU / (limits.upper(k) - values[k]))
                .toArray();
    }

    private Optional<FeasibleStart> start(Problem problem, double[] x, double[] y, double[] reducedCosts) {
        var context = new ForwardingContext(new PlainContext(problem, "")) {
            @Override
            public Optional<double[]> start() {
                return Optional.of(x);
            }

            @Override
            public Optional<DualStart> dualStart() {
                return Optional.of(new DualStart(y, reducedCosts));
            }

            @Override
            public void warn(String message) {
                warnings.add(message);
            }
        };
        var starts = new ArrayList<FeasibleStart>();
        Solver reading = (minimisation, inner) -> {
            FeasibleStart.of(minimisation, inner).ifPresent(starts::add);
            return Outcome.Undecided.of(Status.LIMIT, "Only the start was read.");
        };
        new Minimization(problem).solve(reading, context);
        return starts.stream().findFirst();
    }
}
