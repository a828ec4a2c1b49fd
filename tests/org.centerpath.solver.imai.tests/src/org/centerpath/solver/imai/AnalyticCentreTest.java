package org.centerpath.solver.imai;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import org.centerpath.core.Bounds;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.junit.jupiter.api.Test;

/** §6. */
class AnalyticCentreTest {
    private static final double INF = Double.POSITIVE_INFINITY;

    private static Optional<double[]> centre(double[] row, double lower, double upper, Bounds bounds) {
        return AnalyticCentre.of(
                Problem.draft(SparseMatrix.of(row))
                        .rowBounds(Bounds.uniform(1, lower, upper))
                        .bounds(bounds)
                        .build(),
                Checkpoint.NONE);
    }

    @Test
    void aSimplexSharesItsBudgetEqually() {
        double[] row = {1, 20, 3000};
        Bounds positive = Bounds.uniform(3, 0, INF);
        assertArrayEquals(
                new double[] {3, 0.15, 0.001}, centre(row, -INF, 12, positive).orElseThrow(), 1e-10);
        assertArrayEquals(
                new double[] {4, 0.2, 4 / 3e3}, centre(row, 12, 12, positive).orElseThrow(), 1e-10);
    }

    @Test
    void freeAndFixedVariablesAddNoInequality() {
        Bounds bounds = Bounds.of(new double[] {-INF, 5, 0}, new double[] {INF, 5, 2});
        assertArrayEquals(
                new double[] {97, 5, 1},
                centre(new double[] {1, 1, 1}, 100, 106, bounds).orElseThrow(),
                1e-9);
    }

    @Test
    void thereIsNoneWithoutAnInteriorOrAnEnd() {
        Bounds positive = Bounds.uniform(2, 0, INF);
        assertTrue(centre(new double[] {1, 1}, -INF, -1, positive).isEmpty());
        assertTrue(centre(new double[] {1, 1}, -INF, 0, positive).isEmpty());
        assertTrue(centre(new double[] {1, -1}, -INF, 1, positive).isEmpty());
        assertTrue(centre(new double[] {1, 1}, 1, 1, Bounds.uniform(2, 0, 0.5)).isEmpty());
        assertTrue(centre(new double[] {1, 1}, 2, 1, positive).isEmpty());
    }

    @Test
    void theCentreSolvesItsEquations() {
        for (int seed = 0; seed < 10; seed++) {
            Problem problem = Polytope.problem(seed, 15);
            double[] x = AnalyticCentre.of(problem, Checkpoint.NONE).orElseThrow();
            double[] pulls = Arrays.stream(problem.matrix().times(x))
                    .map(activity -> 1 / (10_000 - activity))
                    .toArray();
            for (int j = 0; j < x.length; j++) {
                assertEquals(1, x[j] * problem.matrix().dot(j, pulls), 1e-9);
            }
        }
    }
}
