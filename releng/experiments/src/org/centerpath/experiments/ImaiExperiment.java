package org.centerpath.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.Progress;
import org.centerpath.core.Result;
import org.centerpath.core.Sense;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.Vectors;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;

/** §8 of Imai's paper: iterations and pivots on the random problems (8.1), beside 3√n and n^1.5. */
final class ImaiExperiment implements Experiment {
    private static final int[] SIZES = {10, 20, 40, 80};
    private static final int CASES = 10;
    private static final int LARGEST_ENTRY = 1000;
    private static final double RIGHT_HAND_SIDE = 10_000;

    @Override
    public void run(SolverService service, Consumer<MarkdownTable> output) {
        var table = new MarkdownTable(
                "Means over ten problems (8.1) of each size, stopping at an optimal basis",
                "n",
                "3√n",
                "iterations, `canonical`",
                "iterations, `basis`",
                "iterations, `newton`",
                "n^1.5",
                "pivots, `canonical`");
        for (int n : SIZES) {
            Means canonical = measure(service, n, "canonical");
            table.add(
                    n,
                    3 * Math.sqrt(n),
                    canonical.iterations,
                    measure(service, n, "basis").iterations,
                    measure(service, n, "newton").iterations,
                    Math.pow(n, 1.5),
                    canonical.pivots);
        }
        output.accept(table);
    }

    private record Means(double iterations, double pivots) {}

    /** The paper's start x = e/n, its bound of 10000 and its p = 5. */
    private static Means measure(SolverService service, int n, String rule) {
        var rows = new ArrayList<Progress>();
        SolveRequest request = SolveRequest.of("imai")
                .with(Map.of("mode", "paper", "lower-bound", rule, "p", "5", "bound", "10000", "inactive", "off"))
                .withStart(Vectors.filled(n, 1.0 / n))
                .withListener((iteration, iterate) -> rows.add(iteration.progress()));
        double iterations = 0;
        double pivots = 0;
        for (int seed = 0; seed < CASES; seed++) {
            Result result = service.solve(problem(seed, n), request);
            if (result.status() != Status.OPTIMAL) {
                throw new IllegalStateException("Problem " + seed + " of size " + n + ": " + result.message());
            }
            iterations += result.iterations();
            pivots += rows.get(rows.size() - 1).column("pivots");
        }
        return new Means(iterations / CASES, pivots / CASES);
    }

    /** max eᵀx subject to Ax ≤ 10000 and x ≥ 0, with whole numbers from 1 to 1000 in the square matrix A. */
    private static Problem problem(long seed, int n) {
        var random = new Random(seed);
        var rows = new double[n][];
        Arrays.setAll(
                rows, i -> random.ints(n, 1, LARGEST_ENTRY + 1).asDoubleStream().toArray());
        return Problem.draft(SparseMatrix.of(rows))
                .sense(Sense.MAXIMIZE)
                .costs(Vectors.filled(n, 1))
                .rowBounds(Bounds.uniform(n, Double.NEGATIVE_INFINITY, RIGHT_HAND_SIDE))
                .build();
    }
}
