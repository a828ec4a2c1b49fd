package org.centerpath.service.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.centerpath.core.Bounds;
import org.centerpath.core.Expression;
import org.centerpath.core.Problem;
import org.centerpath.core.ProblemKind;
import org.centerpath.core.Result;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.centerpath.testkit.Cases;
import org.centerpath.testkit.Planted;
import org.centerpath.testkit.SolverContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolverServiceTest {
    private final SolverService service = SolverService.create();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "qp_nonconvex_diagonal.qps",
                "qp_nonconvex_hidden.qps",
                "qp_nonconvex_bilinear.qps",
                "qp_max_convex.qps"
            })
    void refusesANonConvexObjective(String file) {
        Result result = service.solve(Cases.matching(file).get(0).problem());
        assertEquals(Status.UNSUPPORTED, result.status());
        assertTrue(result.message().contains("non-convex"), result.message());
    }

    @Test
    void convexityDoesNotDependOnUnits() {
        assertEquals(ProblemKind.NONCONVEX_QUADRATIC, SolverService.kindOf(quadratic(1e6, 0, -1e-12)));
        assertEquals(ProblemKind.NONCONVEX_QUADRATIC, SolverService.kindOf(quadratic(1e8, 1.01, 1e-8)));
        assertEquals(ProblemKind.CONVEX_QUADRATIC, SolverService.kindOf(quadratic(1e8, 1, 1e-8)));
    }

    @Test
    void warnsOfAHessianThatIsConvexUpToRounding() {
        Result result = service.solve(quadratic(1, 1.000001, 1));
        assertEquals(0, result.optimum().objective(), 1e-7);
        assertTrue(result.warnings().get(0).contains("slightly indefinite"));
    }

    @Test
    void aWrongSolverOptionOrStartIsInvalid() {
        for (SolveRequest request : List.of(
                SolveRequest.of("simplex"),
                SolveRequest.defaults().with("tolerance", "1"),
                SolveRequest.defaults().withStart(1))) {
            assertEquals(Status.INVALID, service.solve(Fake.problem(), request).status());
        }
    }

    @Test
    void aLimitKeepsTheBestPoint() {
        Problem problem = Planted.optimum(1, Planted.Shape.linear(30, 40)).problem();
        Result result = service.solve(problem, SolveRequest.defaults().with("max-iterations", "2"));
        assertEquals(Status.LIMIT, result.status());
        assertEquals(2, result.iterations());
        assertTrue(result.solution().orElseThrow().accuracy().worst() > 1e-7);
        assertThrows(IllegalStateException.class, result::optimum);
        assertEquals(
                Status.LIMIT,
                service.solve(problem, SolveRequest.defaults().withTimeLimit(Duration.ZERO))
                        .status());
    }

    @Test
    void anInterruptCancels() {
        Thread.currentThread().interrupt();
        Result result = service.solve(Fake.problem());
        assertTrue(Thread.interrupted());
        assertEquals(Status.CANCELLED, result.status());
    }

    @Test
    void solvesAProblemWithNoVariables() {
        var model = Problem.builder("empty").minimize(Expression.of(7));
        assertEquals(7, service.solve(model.build()).optimum().objective());
        model.constraint("never", Expression.of(0)).atLeast(1);
        assertEquals(Status.INFEASIBLE, service.solve(model.build()).status());
    }

    @Test
    void solvesOnSeveralThreadsAtOnce() {
        IntStream.range(0, 32)
                .parallel()
                .mapToObj(seed -> Planted.optimum(seed, Planted.Shape.linear(40, 60)))
                .forEach(planted ->
                        SolverContract.assertResult("optimal", planted.objective(), service.solve(planted.problem())));
    }

    private static Problem quadratic(double first, double cross, double second) {
        return Problem.draft(SparseMatrix.zero(0, 2))
                .hessian(SparseMatrix.of(new double[] {first, cross}, new double[] {cross, second}))
                .bounds(Bounds.uniform(2, 0, 1))
                .build();
    }
}
