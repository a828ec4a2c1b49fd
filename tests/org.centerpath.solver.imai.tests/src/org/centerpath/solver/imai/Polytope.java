package org.centerpath.solver.imai;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.Sense;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Vectors;
import org.centerpath.service.SolveRequest;

/**
 * A random problem (8.1), max eᵀx subject to Ax ≤ 10000 and x ≥ 0, with its optimum found by trying every vertex.
 *
 * @param vertex the optimal x
 */
public record Polytope(Problem problem, double[] vertex) {
    private static final double LIMIT = 10_000;

    public static Polytope random(long seed, int n) {
        Problem problem = problem(seed, n);
        double[] best = new double[n];
        for (int active = 0; active < 1 << 2 * n; active++) {
            if (Integer.bitCount(active) == n) {
                double[] x = vertex(problem, active);
                boolean feasible = Arrays.stream(x).allMatch(value -> value > -1e-9)
                        && Arrays.stream(problem.matrix().times(x)).allMatch(value -> value < LIMIT + 1e-6);
                best = feasible && problem.objective(x) > problem.objective(best) ? x : best;
            }
        }
        return new Polytope(problem, best);
    }

    public static Problem problem(long seed, int n) {
        var random = new Random(seed);
        var rows = new double[n][];
        Arrays.setAll(rows, i -> random.ints(n, 1, 1001).asDoubleStream().toArray());
        return Problem.draft(SparseMatrix.of(rows))
                .sense(Sense.MAXIMIZE)
                .costs(Vectors.filled(n, 1))
                .rowBounds(Bounds.uniform(n, Double.NEGATIVE_INFINITY, LIMIT))
                .build();
    }

    /** The start and the bound of §8. */
    public static SolveRequest request(int n) {
        return SolveRequest.of("imai").withStart(Vectors.filled(n, 1.0 / n)).with("bound", "10000");
    }

    public double optimum() {
        return problem.objective(vertex);
    }

    public List<String> slackRows() {
        double[] activities = problem.matrix().times(vertex);
        return names(problem.constraintNames(), i -> activities[i] < LIMIT - 1e-6);
    }

    public List<String> positiveVariables() {
        return names(problem.variableNames(), j -> vertex[j] > 1e-9);
    }

    private static List<String> names(List<String> all, IntPredicate test) {
        return IntStream.range(0, all.size())
                .filter(test)
                .mapToObj(i -> all.get(i))
                .toList();
    }

    /** Solves the n inequalities in a bit set as equations, by Gauss–Jordan elimination. */
    private static double[] vertex(Problem problem, int active) {
        int n = problem.variables();
        double[][] rows = IntStream.range(0, 2 * n)
                .filter(i -> (active >> i & 1) == 1)
                .mapToObj(i -> equation(problem, i))
                .toArray(size -> new double[size][]);
        for (int j = 0; j < n; j++) {
            int column = j;
            Arrays.sort(rows, j, n, Comparator.comparingDouble(row -> -Math.abs(row[column])));
            rows[j] = Vectors.scaled(1 / rows[j][j], rows[j]);
            for (int i = 0; i < n; i++) {
                Vectors.add(i == j ? 0 : -rows[i][j], rows[j], rows[i]);
            }
        }
        return Arrays.stream(rows).mapToDouble(row -> row[n]).toArray();
    }

    private static double[] equation(Problem problem, int i) {
        int n = problem.variables();
        var row = new double[n + 1];
        if (i < n) {
            row[i] = 1;
        } else {
            Arrays.setAll(row, j -> j < n ? problem.matrix().get(i - n, j) : LIMIT);
        }
        return row;
    }
}
