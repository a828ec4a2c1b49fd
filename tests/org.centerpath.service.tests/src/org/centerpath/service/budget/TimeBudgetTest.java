package org.centerpath.service.budget;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.junit.jupiter.api.Test;

class TimeBudgetTest {
    private static final Duration HOUR = Duration.ofHours(1);

    /** System.nanoTime may have any origin, and may wrap around. */
    private final AtomicLong clock = new AtomicLong(Long.MAX_VALUE - 5);

    private final AtomicBoolean cancelled = new AtomicBoolean();
    private final TimeBudget budget = new TimeBudget("The search", Optional.of(HOUR), cancelled::get, clock::get);

    @Test
    void stopsExactlyAtTheLimit() {
        clock.addAndGet(HOUR.toNanos() - 1);
        assertEquals(Optional.empty(), budget.stop());

        clock.incrementAndGet();
        assertEquals(
                Status.LIMIT, assertThrows(StopException.class, budget::check).status());
        assertEquals(3600, budget.seconds(), 1e-9);
    }

    @Test
    void aCancellationWinsOverTheLimit() {
        clock.addAndGet(HOUR.toNanos());
        cancelled.set(true);

        StopException stop = budget.stop().orElseThrow();
        assertEquals(Status.CANCELLED, stop.status());
        assertEquals("The search was cancelled.", stop.reason());
    }

    @Test
    void aRequestGetsTheTimeThatIsLeftAndTheCancellation() {
        clock.addAndGet(Duration.ofMinutes(20).toNanos());
        SolveRequest request = budget.applyTo(SolveRequest.defaults());
        cancelled.set(true);
        assertEquals(Optional.of(Duration.ofMinutes(40)), request.timeLimit());
        assertTrue(request.cancellation().orElseThrow().getAsBoolean());

        clock.addAndGet(HOUR.toNanos());
        assertEquals(Optional.of(Duration.ZERO), budget.applyTo(request).timeLimit());
    }

    @Test
    void withNoLimitOrAHugeOneItNeverRunsOut() {
        var endless = new TimeBudget("", Optional.empty(), () -> false, clock::get);
        var huge = new TimeBudget("", Optional.of(Duration.ofSeconds(Long.MAX_VALUE)), () -> false, clock::get);
        clock.addAndGet(Duration.ofDays(1000).toNanos());

        assertEquals(Optional.empty(), endless.stop());
        assertEquals(Optional.empty(), huge.stop());
        assertEquals(Optional.empty(), endless.applyTo(SolveRequest.defaults()).timeLimit());
    }

    @Test
    void anAuxiliaryProgramGoesToTheDefaultSolverWithinTheBudget() {
        SolverService service = SolverService.create();
        Problem problem = Problem.draft(SparseMatrix.zero(0, 1)).build();
        SolveRequest chosen = SolveRequest.of("other").with("step", "1");

        Result result = budget.solveAuxiliary(service, problem, chosen);
        assertEquals(SolverService.DEFAULT_SOLVER, result.solver());
        assertEquals(Status.OPTIMAL, result.status());
        assertEquals(
                "other",
                budget.solveAuxiliary(SolverService.create(point -> List.of()), problem, chosen)
                        .solver());

        clock.addAndGet(HOUR.toNanos());
        assertEquals(
                Status.LIMIT, budget.solveAuxiliary(service, problem, chosen).status());
    }
}
