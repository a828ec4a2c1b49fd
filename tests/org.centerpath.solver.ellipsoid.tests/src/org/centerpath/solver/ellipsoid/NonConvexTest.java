package org.centerpath.solver.ellipsoid;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.ProblemDraft;
import org.centerpath.core.Result;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.Triplets;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.centerpath.testkit.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Local optima of non-convex quadratic programs. The service checks the second-order condition of each. */
class NonConvexTest {
    private static final SolverService SERVICE = SolverService.create();
    private static final SolveRequest REQUEST = SolveRequest.of("ellipsoid");
    private static final double INF = Double.POSITIVE_INFINITY;

    static Stream<SolveRequest> variants() {
        return Stream.of("practical", "paper")
                .flatMap(mode -> Stream.of("mu-bisection", "gamma-search")
                        .map(solver -> REQUEST.with("mode", mode).with("trust-region", solver)));
    }

    @ParameterizedTest
    @MethodSource("variants")
    void leavesTheSaddleAtTheCentre(SolveRequest request) {
        Problem problem = Cases.matching("qp_nonconvex_hidden.*").get(0).problem();
        assertLocal(-12, SERVICE.solve(problem, request));
        assertLocal(-12, SERVICE.solve(problem, request.withStart(0, 0)));
    }

    @ParameterizedTest
    @MethodSource("variants")
    void solvesEveryNonConvexCase(SolveRequest request) {
        for (Cases.Case known : Cases.matching("qp_(nonconvex|max_convex).*")) {
            Result result = SERVICE.solve(known.problem(), request);
            assertEquals(Status.LOCALLY_OPTIMAL, result.status(), known + ": " + result.message());
        }
    }

    /** One direction of negative curvature among many more than the subspace holds, and no gradient to show it. */
    @Test
    void findsTheOneWayOutOfALargeSaddle() {
        int n = 300;
        var q = new Triplets().add(17, 230, 400).add(230, 17, 400);
        for (int j = 0; j < n; j++) {
            q.add(j, j, j == 17 || j == 230 ? 399 : 1 + j);
        }
        Problem problem = Problem.draft(SparseMatrix.zero(0, n))
                .hessian(q.toMatrix(n, n))
                .bounds(Bounds.uniform(n, -1, 1))
                .build();
        assertLocal(-1, SERVICE.solve(problem, REQUEST.withStart(new double[n])));
    }

    @Test
    void theStartChoosesBetweenLocalOptima() {
        Problem problem = Problem.draft(SparseMatrix.zero(0, 1))
                .hessian(SparseMatrix.of(new double[] {-2}))
                .bounds(Bounds.uniform(1, -1, 3))
                .build();
        assertLocal(-1, SERVICE.solve(problem, REQUEST.withStart(-0.8)));
        assertLocal(-9, SERVICE.solve(problem, REQUEST.withStart(1)));
    }

    @ParameterizedTest
    @CsvSource({"practical,30,12", "practical,4,80", "paper,6,10"})
    void reachesALocalOptimumOfRandomProblems(String mode, int count, int n) {
        for (int seed = 0; seed < count; seed++) {
            Result result = SERVICE.solve(random(seed, n), REQUEST.with("mode", mode));
            assertEquals(Status.LOCALLY_OPTIMAL, result.status(), "seed " + seed + ": " + result.message());
        }
    }

    /** An indefinite Q over a box, with equations and inequalities that a random point meets. */
    private static Problem random(long seed, int n) {
        var random = new Random(seed);
        var q = new Triplets().add(0, 0, -30);
        for (int k = 0; k < 3 * n; k++) {
            int i = random.nextInt(n);
            int j = random.nextInt(n);
            int value = random.nextInt(9) - 4;
            q.add(i, j, value).add(j, i, value).add(i, i, 1);
        }
        var rows = new double[n / 3][];
        Arrays.setAll(rows, i -> random.ints(n, -2, 3).asDoubleStream().toArray());
        SparseMatrix a = SparseMatrix.of(rows);
        double[] upper = a.times(random.doubles(n, -1, 2).toArray());
        var lower = new double[upper.length];
        Arrays.setAll(lower, i -> i % 2 == 0 ? upper[i] : -INF);
        return Problem.draft(a)
                .costs(random.doubles(n, -3, 3).toArray())
                .hessian(q.toMatrix(n, n))
                .bounds(Bounds.uniform(n, -1, 2))
                .rowBounds(Bounds.of(lower, upper))
                .build();
    }

    @ParameterizedTest
    @MethodSource("variants")
    void provesInfeasibleAndUnbounded(SolveRequest request) {
        ProblemDraft draft = Problem.draft(SparseMatrix.of(new double[] {1, -2}))
                .hessian(SparseMatrix.of(new double[] {-1, 0}, new double[] {0, 1}))
                .rowBounds(Bounds.uniform(1, 3, 3));
        assertEquals(Status.UNBOUNDED, SERVICE.solve(draft.build(), request).status());
        assertEquals(
                Status.INFEASIBLE,
                SERVICE.solve(draft.bounds(Bounds.uniform(2, 0, 1)).build(), request)
                        .status());
    }

    private static void assertLocal(double objective, Result result) {
        assertEquals(Status.LOCALLY_OPTIMAL, result.status(), result.message());
        assertEquals(objective, result.objective().orElseThrow(), 1e-6);
    }
}
