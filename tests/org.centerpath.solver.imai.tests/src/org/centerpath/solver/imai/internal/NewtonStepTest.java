package org.centerpath.solver.imai.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.centerpath.core.Bounds;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.Workers;
import org.centerpath.linalg.interior.DualPoint;
import org.centerpath.linalg.interior.InteriorPoint;
import org.centerpath.linalg.interior.LowerBound;
import org.centerpath.linalg.interior.Metric;
import org.centerpath.linalg.interior.NewtonPlane;
import org.centerpath.linalg.interior.Potential;
import org.centerpath.presolve.EqualityForm;
import org.centerpath.presolve.Minimization;
import org.centerpath.presolve.Scaling;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.centerpath.solver.imai.Polytope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The two ways to solve (3.1), the basis and the ellipsoid, each against the formula as the paper prints it. */
class NewtonStepTest {
    private static final int N = 8;
    private static final int M = 2 * N;

    private final Problem problem =
            new EqualityForm(new Scaling(new Minimization(Polytope.problem(3, N)).problem()).problem()).problem();

    private InteriorPoint randomPoint(long seed) {
        double[] x = Arrays.copyOf(new Random(seed).doubles(N, 0.001, 0.02).toArray(), M);
        System.arraycopy(problem.matrix().times(x), 0, x, N, N);
        return new InteriorPoint(problem, x);
    }

    private NewtonPlane plane(InteriorPoint point, double mu) {
        try (var workers = new Workers(1)) {
            var metric = new Metric(point, problem.hessian(), workers, Checkpoint.NONE);
            metric.factorize(mu);
            return metric.plane(DualPoint.of(problem, point.x(), new double[N]));
        }
    }

    /** Hξ = −η, tested along each edge direction with H in the sum-of-squares form (1.2). */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void bothSolvesMeetTheNewtonEquation(int seed) {
        InteriorPoint point = randomPoint(seed);
        double gap = 100;
        var penalty = new Potential(point, problem.costs(), M + 1, gap / (M + 1));
        var basis = new BasisForm(point, Checkpoint.NONE);
        basis.pivotToNearest();
        double[] xi = WoodburyNewton.step(point, plane(point, 0.3), penalty.mu());
        for (int place : basis.places()) {
            var unit = new double[M];
            unit[place] = 1;
            double[] edge = basis.extend(unit);
            double slope = Vectors.dot(penalty.gradient(), edge);
            assertEquals(
                    -slope, Vectors.dot(factors(point, gap, xi), factors(point, gap, edge)), 1e-7 * Math.abs(slope));
        }
        assertArrayEquals(xi, new BasisNewton(penalty, basis, Checkpoint.NONE).step(), 1e-5 * Vectors.normInf(xi));
    }

    private double[] factors(InteriorPoint point, double gap, double[] v) {
        double cost = Vectors.dot(problem.costs(), v) / gap;
        double[] changes = point.relativeChanges(v);
        return DoubleStream.concat(
                        DoubleStream.of(M * cost - Arrays.stream(changes).sum()),
                        Arrays.stream(changes).map(change -> cost - change))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void theClosedFormInvertsTheBasisHessian(int seed) {
        var random = new Random(seed);
        double[] w = random.doubles(N, -1, 2).toArray();
        double[] v = random.doubles(N, -1, 1).toArray();
        var product = new double[N];
        for (int i = 0; i < N + 2; i++) {
            double[] d = Vectors.scaled(i < N ? 1 : i == N ? Math.sqrt(M - N) : M, w);
            for (int k = 0; k < N; k++) {
                d[k] -= i == k || i == N + 1 ? 1 : 0;
            }
            Vectors.add(Vectors.dot(d, v), d, product);
        }
        assertArrayEquals(v, new BasisHessian(w, M).solve(product), 1e-9);
    }

    /** The basis is the greedy one if no exchange would bring in a nearer inequality. */
    @Test
    void pivotsKeepTheNearestIndependentInequalities() {
        InteriorPoint point = randomPoint(0);
        var basis = new BasisForm(point, Checkpoint.NONE);
        for (int k = 0; k < 4; k++) {
            double[] step = WoodburyNewton.step(point, plane(point, 1), 0.5);
            point.move(
                    new Potential(point, problem.costs(), M + 1, 0.5)
                            .along(step)
                            .minimiser(),
                    step);
            basis.pivotToNearest();
            int[] nearest = IntStream.range(0, M)
                    .boxed()
                    .sorted(Comparator.comparingDouble(j -> distance(point, j)))
                    .limit(N)
                    .mapToInt(j -> j)
                    .sorted()
                    .toArray();
            assertArrayEquals(
                    nearest,
                    Arrays.stream(basis.places())
                            .map(place -> basis.variable(place))
                            .sorted()
                            .toArray());
        }
        assertTrue(basis.pivots() > 0);
    }

    private double distance(InteriorPoint point, int j) {
        double square = j < N
                ? 1
                : IntStream.range(0, N)
                        .mapToDouble(k -> Math.pow(problem.matrix().get(j - N, k), 2))
                        .sum();
        return point.slack(j, point.nearSide(j)) / Math.sqrt(square);
    }

    /** Problem (2.7), written out as a linear program in the weights. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void theCombinationOfDualSolutionsIsTheBestThereIs(int seed) {
        int p = 5;
        InteriorPoint point = randomPoint(seed);
        var random = new Random(seed);
        var combination = new DualCombination(point, p);
        var rows = new double[M + 1][p];
        var gaps = new double[p];
        var duals = new ArrayList<DualPoint>();
        for (int k = 0; k < p; k++) {
            DualPoint dual =
                    DualPoint.of(problem, point.x(), random.doubles(N, -3, -1).toArray());
            assertTrue(combination.add(dual));
            duals.add(dual);
            gaps[k] = LowerBound.gap(point, dual);
            for (int j = 0; j < M; j++) {
                rows[j][k] = point.nearSide(j) * dual.z()[j];
            }
        }
        Arrays.fill(rows[M], 1);
        var lower = new double[M + 1];
        double[] upper = Vectors.filled(M + 1, Double.POSITIVE_INFINITY);
        lower[M] = 1;
        upper[M] = 1;
        Problem weights = Problem.draft(SparseMatrix.of(rows))
                .costs(gaps)
                .bounds(Bounds.uniform(p, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
                .rowBounds(Bounds.of(lower, upper))
                .build();
        double best = SolverService.create()
                .solve(weights, SolveRequest.of("imai"))
                .optimum()
                .objective();
        assertEquals(best, LowerBound.gap(point, combination.improve(duals.get(0))), 1e-5 * gaps[0]);
    }

    /** Theorem 2.1 at the minimiser of F, where the fitted μ must be that of its c₀. */
    @Test
    void theMinimiserGivesTheDualSolutionOfTheoremTwoOne() {
        InteriorPoint point = randomPoint(1);
        double c0 = -100;
        double mu = 0;
        for (int k = 0; k < 30; k++) {
            mu = (point.objective() - c0) / (M + 1);
            double[] step = WoodburyNewton.step(point, plane(point, mu), mu);
            point.move(
                    Math.min(
                            2,
                            new Potential(point, problem.costs(), M + 1, mu)
                                    .along(step)
                                    .minimiser()),
                    step);
        }
        var ellipsoid = new OptimalEllipsoid(point, plane(point, 1));
        assertEquals(mu, ellipsoid.mu(), 1e-9 * mu);
        assertEquals(0, ellipsoid.decrement(), 1e-7);
        DualPoint dual = new BasisForm(point, Checkpoint.NONE).dualLine(mu).at(1);
        assertEquals(c0 + mu, point.objective() - LowerBound.gap(point, dual), 1e-7);
    }
}
