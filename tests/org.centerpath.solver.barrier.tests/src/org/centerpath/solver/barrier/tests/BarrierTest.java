package org.centerpath.solver.barrier.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.centerpath.core.Bounds;
import org.centerpath.core.Expression;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Solution;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.Triplets;
import org.centerpath.core.Variable;
import org.centerpath.core.Vectors;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.centerpath.testkit.Planted;
import org.centerpath.testkit.SolverContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BarrierTest {
    private final SolverService service = SolverService.create();

    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void findsWhatWasPlantedInAnyUnits(int seed) {
        var shape = new Planted.Shape(seed * 7 % 61, 1 + seed * 11 % 67, seed % 2 == 1);
        // Finishing would hide a fault of the method.
        SolveRequest request =
                SolveRequest.defaults().with("vertex", "off").with("presolve", seed % 3 == 0 ? "off" : "on");
        for (Planted planted : List.of(
                Planted.optimum(seed, shape), Planted.infeasible(seed, shape), Planted.unbounded(seed, shape))) {
            assertSolves(planted, request);
            assertSolves(planted.maximized().rescaled(seed, 8), request);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ordering,minimum-degree",
        "ordering,nested-dissection",
        "correctors,0",
        "correctors,8",
        "tolerance,1e-10"
    })
    void solvesALargerProblemUnderEachOption(String key, String value) {
        assertSolves(
                Planted.optimum(1, Planted.Shape.linear(600, 900)),
                SolveRequest.defaults().with(key, value));
    }

    /** A row that demands slightly more than the optimum leaves a problem only just infeasible. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void provesInfeasibilityInTwiceTheIterationsOfAnOptimum(int seed) {
        Planted planted = Planted.optimum(seed, Planted.Shape.linear(300, 500));
        Problem problem = planted.problem();
        int m = problem.constraints();
        double[] lower = Arrays.copyOf(problem.rowBounds().lowers(), m + 1);
        double[] upper = Arrays.copyOf(problem.rowBounds().uppers(), m + 1);
        lower[m] = Double.NEGATIVE_INFINITY;
        upper[m] = planted.objective() - problem.constant() - 1e-4 * Math.abs(planted.objective());
        var entries = new Triplets().add(0, 0, problem.matrix()).add(m, 0, SparseMatrix.of(problem.costs()));
        Result result = service.solve(Problem.draft(entries.toMatrix(m + 1, problem.variables()))
                .costs(problem.costs())
                .bounds(problem.bounds())
                .rowBounds(Bounds.of(lower, upper))
                .build());
        assertEquals(Status.INFEASIBLE, result.status());
        assertEquals(List.of(), result.findings());
        assertTrue(result.iterations() <= 2 * service.solve(problem).iterations(), result.iterations() + " iterations");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void idleBoundsChangeNeitherTheAnswerNorMuchOfTheWork(int seed) {
        Planted planted = Planted.optimum(seed, new Planted.Shape(200, 400, seed % 2 == 0));
        Problem problem = planted.problem();
        Bounds idle = Bounds.of(
                Arrays.stream(problem.bounds().lowers())
                        .map(bound -> Math.max(bound, -1e9))
                        .toArray(),
                Arrays.stream(problem.bounds().uppers())
                        .map(bound -> Math.min(bound, 1e9))
                        .toArray());
        SolveRequest request = SolveRequest.defaults().with("presolve", "off").with("vertex", "off");
        Result result = service.solve(problem.toDraft().bounds(idle).build(), request);
        SolverContract.assertResult("optimal", planted.objective(), result);
        assertTrue(
                result.iterations() <= 5 + service.solve(problem, request).iterations(),
                result.iterations() + " iterations");
        assertTrue(Vectors.normInf(result.optimum().point().x()) < 1e7);
    }

    /** The line nearest to points in the maximum norm: three dense columns, whose AAᵀ would take 6 GB. */
    @Test
    void denseColumnsDoNotFillTheFactor() {
        var model = Problem.builder("fit");
        var slope = model.freeVariable("slope");
        var level = model.freeVariable("level");
        var error = model.variable("error");
        int points = 20_000;
        for (int k = 0; k <= points; k++) {
            double t = (double) k / points;
            model.constraint("over" + k, level.plus(t, slope).minus(error)).atMost(t * t);
            model.constraint("under" + k, level.plus(t, slope).plus(error)).atLeast(t * t);
        }
        Solution best = service.solve(model.minimize(error).build()).optimum();
        assertEquals(0.125, best.objective(), 1e-7);
        assertEquals(1, best.value(slope), 1e-6);
    }

    /** Powers of a small number span 60 orders of magnitude within one row. */
    @Test
    void negligibleEntriesDoNotUpsetTheScaling() {
        var model = Problem.builder("powers");
        List<Variable> x = IntStream.range(0, 20)
                .mapToObj(j -> model.freeVariable("x" + j))
                .toList();
        for (int k = 1; k <= 200; k++) {
            double t = k / 1000.0;
            model.constraint(
                            "t" + k,
                            Expression.sum(IntStream.range(0, 20)
                                    .mapToObj(j -> x.get(j).times(Math.pow(t, j)))
                                    .toList()))
                    .atLeast(0);
        }
        Result result = service.solve(model.minimize(
                        Expression.sum(x.stream().map(v -> v.minus(1).squared()).toList()))
                .build());
        assertEquals(0, result.optimum().objective(), 1e-7);
        assertTrue(result.iterations() < 30, result.iterations() + " iterations");
    }

    /** The convex sequence nearest to an arch. Its duals are far larger than any least-squares start suggests. */
    @Test
    void recoversFromAStartThatIsTooSmall() {
        var model = Problem.builder("convex fit");
        int n = 2000;
        List<Variable> x =
                IntStream.range(0, n).mapToObj(k -> model.freeVariable("x" + k)).toList();
        var squares = new ArrayList<Expression>();
        double variance = 0;
        for (int k = 0; k < n; k++) {
            double arch = Math.sin(Math.PI * k / (n - 1));
            squares.add(x.get(k).minus(arch).squared());
            variance += Math.pow(arch - 1 / Math.tan(Math.PI / (2 * (n - 1))) / n, 2);
            if (k >= 2) {
                model.constraint("bend" + k, x.get(k).minus(2, x.get(k - 1)).plus(x.get(k - 2)))
                        .atLeast(0);
            }
        }
        // The best convex fit to a symmetric concave arch is its mean.
        assertEquals(
                variance,
                service.solve(model.minimize(Expression.sum(squares)).build())
                        .optimum()
                        .objective(),
                1e-6 * variance);
    }

    /** The model is large enough for every loop to be shared among the threads. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void repeatsExactlyOnSeveralThreads(boolean quadratic) {
        Planted planted = Planted.optimum(3, new Planted.Shape(300, 65_000, quadratic));
        SolveRequest request = SolveRequest.defaults().withThreads(3).with("vertex", "off");
        Result first = service.solve(planted.problem(), request);
        SolverContract.assertResult("optimal", planted.objective(), first);
        assertArrayEquals(
                first.optimum().point().x(),
                service.solve(planted.problem(), request).optimum().point().x());
    }

    @ParameterizedTest
    @CsvSource({"9.5,Infinity,on", "9.5,Infinity,off", "-Infinity,-2.5,on", "-Infinity,-2.5,off"})
    void aRowOutOfReachOfItsBoundsNeedsNoIteration(double lower, double upper, String presolve) {
        var model = Problem.builder("reach");
        Variable x = model.variable("x", 0, 3);
        Variable y = model.variable("y", -1, 3);
        model.constraint("mild", x.minus(y)).atMost(1);
        model.constraint("far", x.plus(2, y)).between(lower, upper);
        Result result =
                service.solve(model.minimize(x).build(), SolveRequest.defaults().with("presolve", presolve));
        assertEquals(Status.INFEASIBLE, result.status());
        assertEquals(0, result.iterations());
        assertArrayEquals(
                new double[] {0, lower > 0 ? 1 : -1}, result.certificate().orElseThrow());
    }

    private void assertSolves(Planted planted, SolveRequest request) {
        SolverContract.assertResult(
                planted.status().id(), planted.objective(), service.solve(planted.problem(), request));
    }
}
