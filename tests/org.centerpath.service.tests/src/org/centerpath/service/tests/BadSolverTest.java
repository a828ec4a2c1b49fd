package org.centerpath.service.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.centerpath.core.Outcome;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Solver;
import org.centerpath.core.Status;
import org.centerpath.service.SolverService;
import org.junit.jupiter.api.Test;

class BadSolverTest {
    @Test
    void aSolverSeesAMinimisationAndItsDualsAreTurnedBack() {
        Result result = solve((problem, context) -> {
            assertArrayEquals(new double[] {-3, -1}, problem.costs());
            return Fake.optimal(4, 0, -3);
        });
        assertEquals(12, result.optimum().objective());
        assertEquals(3, result.optimum().dual(0));
    }

    @Test
    void falseClaimsAreDowngraded() {
        assertEquals(
                Status.INACCURATE,
                solve((problem, context) -> Fake.optimal(0, 4, -1)).status());
        assertEquals(
                Status.INACCURATE,
                solve((problem, context) -> new Outcome.Infeasible(new double[] {-1}))
                        .status());
        assertEquals(
                Status.INACCURATE,
                solve((problem, context) -> new Outcome.Unbounded(new double[2], new double[] {1, 0}))
                        .status());
    }

    @Test
    void brokenRepliesFail() {
        assertFailure("not finite", solve((problem, context) -> Fake.optimal(Double.NaN, 0, -3)));
        assertFailure(
                "com.example: The solver returned vectors of the wrong size",
                solve((problem, context) -> Fake.optimal(4, 0)));
    }

    @Test
    void anExceptionIsReportedByName() {
        assertFailure(
                "com.example: The solver failed: java.lang.IllegalStateException: Oops", solve((problem, context) -> {
                    throw new IllegalStateException("Oops");
                }));
    }

    @Test
    void aMessageIsNamedOnceWhateverItsWordsAndNotForABuiltInSolver() {
        Solver solver = (problem, context) -> Outcome.Undecided.of(Status.FAILED, "Keine Lösung.");
        assertEquals(
                "Solver fake of plug-in com.example: Keine Lösung.",
                solve(solver).message());

        SolverService builtIn = Fake.service(Fake.element("org.centerpath.solver.fake", () -> solver));
        assertEquals(
                "Keine Lösung.", builtIn.solve(Fake.problem(), Fake.REQUEST).message());
    }

    @Test
    void aClassThatDoesNotLoadIsReportedByName() {
        SolverService service = Fake.service(Fake.element("com.example", () -> {
            throw new ClassNotFoundException("Fake");
        }));
        assertFailure("com.example: The solver could not be loaded", service.solve(Fake.problem(), Fake.REQUEST));
    }

    @Test
    void aSolverThatIgnoresTheTimeLimitIsAbandoned() {
        var gate = new Semaphore(0);
        SolverService service = Fake.service((problem, context) -> {
            gate.acquireUninterruptibly();
            return Fake.optimal(4, 0, -3);
        });
        Result result = service.solve(Fake.problem(), Fake.REQUEST.withTimeLimit(Duration.ofMillis(500)));
        gate.release();
        assertEquals(Status.LIMIT, result.status());
    }

    @Test
    void aSaddleIsNoLocalOptimumAndALocalOneIsNotCalledOptimal() {
        var model = Problem.builder("saddle");
        Problem saddle = model.minimize(model.variable("x", -1, 1).times(model.variable("y", -1, 1)))
                .build();
        assertEquals(
                Status.INACCURATE,
                Fake.service((problem, context) -> Fake.optimal(0, 0))
                        .solve(saddle, Fake.REQUEST)
                        .status());
        assertEquals(
                Status.LOCALLY_OPTIMAL,
                Fake.service((problem, context) -> Fake.optimal(1, -1))
                        .solve(saddle, Fake.REQUEST)
                        .status());
    }

    private static Result solve(Solver solver) {
        return Fake.service(solver).solve(Fake.problem(), Fake.REQUEST);
    }

    private static void assertFailure(String cause, Result result) {
        assertEquals(Status.FAILED, result.status());
        assertTrue(result.message().contains(cause), result.message());
    }
}
