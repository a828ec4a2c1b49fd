package org.centerpath.presolve.internal.rules;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.centerpath.core.Bounds;
import org.centerpath.core.Outcome;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.Triplets;
import org.centerpath.core.Vectors;
import org.centerpath.core.Verifier;
import org.centerpath.presolve.internal.Equilibration;
import org.centerpath.presolve.internal.Postsolve;
import org.centerpath.presolve.internal.WorkingProblem;

/** A small problem written out in full, for one rule to reduce. Variables are non-negative unless bounded otherwise. */
final class Example {
    static final double INF = Double.POSITIVE_INFINITY;

    private static final double CLOSE = 1e-12;

    private final double[] costs;
    private final double[] lower;
    private final double[] upper;
    private final List<double[]> rows = new ArrayList<>();
    private SparseMatrix hessian;

    private Example(double[] costs) {
        this.costs = costs;
        lower = new double[costs.length];
        upper = Vectors.filled(costs.length, INF);
        hessian = SparseMatrix.zero(costs.length, costs.length);
    }

    static Example minimise(double... costs) {
        return new Example(costs);
    }

    static double[] of(double... values) {
        return values;
    }

    static PivotPolicy pivots(WorkingProblem model) {
        return new PivotPolicy(model, Equilibration.geometric(model.original.matrix()));
    }

    /** The lower side, the coefficients and the upper side. */
    Example row(double... row) {
        rows.add(row);
        return this;
    }

    Example bounds(int column, double low, double high) {
        lower[column] = low;
        upper[column] = high;
        return this;
    }

    Example hessian(double[]... q) {
        hessian = SparseMatrix.of(q);
        return this;
    }

    Reduced after(Consumer<WorkingProblem> rule) {
        var entries = new Triplets();
        var low = new double[rows.size()];
        var high = new double[rows.size()];
        for (int i = 0; i < low.length; i++) {
            low[i] = rows.get(i)[0];
            high[i] = rows.get(i)[costs.length + 1];
            for (int j = 0; j < costs.length; j++) {
                entries.add(i, j, rows.get(i)[j + 1]);
            }
        }
        Problem problem = Problem.draft(entries.toMatrix(low.length, costs.length))
                .costs(costs)
                .hessian(hessian)
                .rowBounds(Bounds.of(low, high))
                .bounds(Bounds.of(lower, upper))
                .build();
        var model = new WorkingProblem(problem);
        rule.accept(model);
        return new Reduced(problem, new Postsolve(model));
    }

    /** The checks on a reduction. Each claim must hold on the reduced problem and, restored, on the original. */
    record Reduced(Problem original, Postsolve postsolve) {
        Reduced hasSize(int rowCount, int columnCount) {
            assertEquals(rowCount, postsolve.reduced().constraints(), "rows");
            assertEquals(columnCount, postsolve.reduced().variables(), "columns");
            return this;
        }

        void isUntouched() {
            assertEquals(original, postsolve.reduced());
        }

        void restoresOptimum(double[] x, double[] y, double[] expectedX, double[] expectedY) {
            Point point = postsolve.point(new Point(x, y));
            assertArrayEquals(expectedX, point.x(), CLOSE, () -> "x = " + Arrays.toString(point.x()));
            assertArrayEquals(expectedY, point.y(), CLOSE, () -> "y = " + Arrays.toString(point.y()));
            assertEquals(original.objective(point.x()), postsolve.reduced().objective(x), CLOSE);
            holds(Status.OPTIMAL, new Outcome.Optimal(new Point(x, y)), new Outcome.Optimal(point));
        }

        void restoresFarkas(double[] y, double[] expected) {
            double[] restored = postsolve.farkas(y);
            assertArrayEquals(expected, restored, CLOSE, () -> "y = " + Arrays.toString(restored));
            holds(Status.INFEASIBLE, new Outcome.Infeasible(y), new Outcome.Infeasible(restored));
        }

        void restoresRay(double[] x, double[] ray, double[] expected) {
            double[] restored = postsolve.ray(ray);
            assertArrayEquals(expected, restored, CLOSE, () -> "ray = " + Arrays.toString(restored));
            Point origin =
                    postsolve.point(new Point(x, new double[postsolve.reduced().constraints()]));
            holds(Status.UNBOUNDED, new Outcome.Unbounded(x, ray), new Outcome.Unbounded(origin.x(), restored));
        }

        private void holds(Status status, Outcome reduced, Outcome restored) {
            assertEquals(
                    status,
                    new Verifier(postsolve.reduced(), CLOSE).judge(reduced).status(),
                    "reduced");
            assertEquals(status, new Verifier(original, CLOSE).judge(restored).status(), "restored");
        }
    }
}
