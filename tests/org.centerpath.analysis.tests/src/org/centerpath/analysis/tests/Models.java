package org.centerpath.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.centerpath.analysis.Basis;
import org.centerpath.analysis.Change;
import org.centerpath.analysis.Monitor;
import org.centerpath.analysis.Parameter;
import org.centerpath.analysis.Vertex;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Sense;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.core.Vectors;
import org.centerpath.report.Table;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;

/** The solver and the small models that the tests share. */
final class Models {
    static final double INF = Double.POSITIVE_INFINITY;

    static final Monitor STOPPED = () -> {
        throw new StopException(Status.LIMIT, "Out of time.");
    };

    private static final SolverService SERVICE = SolverService.create();

    private Models() {}

    static Result solve(Problem problem) {
        return SERVICE.solve(problem, SolveRequest.defaults().withThreads(1));
    }

    static Basis basis(Problem problem) {
        Vertex vertex = Vertex.of(solve(problem), Monitor.SILENT);
        assertTrue(
                vertex.basis().isPresent(),
                () -> vertex.result() + " " + vertex.result().warnings());
        return vertex.basis().get();
    }

    /** max 3x + 5y with x ≤ 4, 2y ≤ 12 and 3x + 2y ≤ 18, whose optimum is 36 at (2, 6). */
    static Problem plant() {
        return Problem.draft(SparseMatrix.of(new double[] {1, 0}, new double[] {0, 2}, new double[] {3, 2}))
                .sense(Sense.MAXIMIZE)
                .costs(3, 5)
                .rowBounds(Bounds.of(new double[] {-INF, -INF, -INF}, new double[] {4, 12, 18}))
                .variableNames(List.of("doors", "windows"))
                .constraintNames(List.of("metal", "wood", "glass"))
                .build();
    }

    /** A random LP with every kind of limit. Its data are real numbers, so its optimum is unique and not degenerate. */
    static Problem generic(int seed, Sense sense) {
        var random = new SplittableRandom(seed);
        int m = 3 + random.nextInt(3);
        int n = m + random.nextInt(1, 4);
        var rows = new double[m][];
        Arrays.setAll(rows, i -> random.doubles(n, -2, 2).toArray());
        SparseMatrix a = SparseMatrix.of(rows);
        double[] x = random.doubles(n, -3, 3).toArray();
        double[] y = random.doubles(m, -2, 2).toArray();
        double[] costs = random.doubles(n, -2, 2).toArray();
        // Each multiplier has a limit to press on, so the dual is feasible as well as the primal.
        Bounds bounds = around(x, costs, random);
        a.addTransposeTimes(1, y, costs);
        return Problem.draft(a)
                .sense(sense)
                .costs(Vectors.scaled(sense.sign(), costs))
                .bounds(bounds)
                .rowBounds(around(a.times(x), y, random))
                .build();
    }

    private static Bounds around(double[] levels, double[] multipliers, SplittableRandom random) {
        double[] lower = levels.clone();
        double[] upper = levels.clone();
        for (int k = 0; k < levels.length; k++) {
            int kind = random.nextInt(k == 0 ? 0 : 1, 4);
            if (kind > 0) {
                lower[k] -= kind > 1 && multipliers[k] < 0 ? INF : random.nextDouble(0.5, 2);
                upper[k] += kind > 1 && multipliers[k] > 0 ? INF : random.nextDouble(0.5, 2);
            }
        }
        return Bounds.of(lower, upper);
    }

    static Problem changed(Problem problem, Parameter parameter, double value) {
        return Change.apply(problem, List.of(new Change(parameter, value)));
    }

    static List<String> row(Table table, int row) {
        return IntStream.range(0, table.columns().size())
                .mapToObj(c -> table.display(row, c))
                .toList();
    }
}
