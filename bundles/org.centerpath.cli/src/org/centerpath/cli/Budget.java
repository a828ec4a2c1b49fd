package org.centerpath.cli;

import java.time.Duration;
import java.util.Optional;
import org.centerpath.analysis.Monitor;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;

/** The time limit and the cancellation of a request, shared by a solve and the analyses that follow it. */
final class Budget implements Monitor {
    private final SolveRequest request;
    private final long start = System.nanoTime();

    /** Starts the clock. */
    Budget(SolveRequest request) {
        this.request = request;
    }

    @Override
    public void check() {
        if (request.cancellation().filter(cancelled -> cancelled.getAsBoolean()).isPresent()) {
            throw new StopException(Status.CANCELLED, "It was cancelled.");
        }
        if (left().filter(time -> time.isZero()).isPresent()) {
            throw new StopException(Status.LIMIT, "The time limit was reached.");
        }
    }

    /** Solves an analysis's own linear program in the time that is left, with the default solver if it is installed. */
    Result solve(SolverService service, Problem problem) {
        SolveRequest base = service.solver(SolverService.DEFAULT_SOLVER).isEmpty()
                ? request
                : SolveRequest.defaults()
                        .withThreads(request.threads())
                        .withCancellation(request.cancellation().orElse(() -> false));
        return service.solve(
                problem, left().map(time -> base.withTimeLimit(time)).orElse(base));
    }

    private Optional<Duration> left() {
        return request.timeLimit()
                .map(limit -> limit.minusNanos(System.nanoTime() - start))
                .map(time -> time.isNegative() ? Duration.ZERO : time);
    }
}
