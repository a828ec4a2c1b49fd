package org.centerpath.service.budget;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;

/** One time limit and one cancellation for work that may include several solves. The clock starts at construction. */
public final class TimeBudget implements Checkpoint {
    private final String work;
    private final Optional<Duration> limit;
    private final BooleanSupplier cancelled;
    private final LongSupplier nanoTime;
    private final long start;

    /** Takes the work's name as the subject of a sentence, such as "The solve". */
    public TimeBudget(String work, Optional<Duration> limit, BooleanSupplier cancelled) {
        this(work, limit, cancelled, System::nanoTime);
    }

    TimeBudget(String work, Optional<Duration> limit, BooleanSupplier cancelled, LongSupplier nanoTime) {
        this.work = work;
        this.limit = limit;
        this.cancelled = cancelled;
        this.nanoTime = nanoTime;
        start = nanoTime.getAsLong();
    }

    /** The time spent so far. */
    public double seconds() {
        return 1e-9 * (nanoTime.getAsLong() - start);
    }

    /** Why the work must end now, if it must. A cancellation wins over the time limit. */
    public Optional<StopException> stop() {
        if (cancelled.getAsBoolean()) {
            return Optional.of(new StopException(Status.CANCELLED, work + " was cancelled."));
        }
        return limit.isPresent() && left(limit.get()).isZero()
                ? Optional.of(new StopException(Status.LIMIT, "The time limit was reached."))
                : Optional.empty();
    }

    @Override
    public void check() {
        Optional<StopException> stop = stop();
        if (stop.isPresent()) {
            throw stop.get();
        }
    }

    /** The request with this budget's cancellation, and with the time that is left as its limit. */
    public SolveRequest applyTo(SolveRequest request) {
        SolveRequest cancellable = request.withCancellation(cancelled);
        return limit.isPresent() ? cancellable.withTimeLimit(left(limit.get())) : cancellable;
    }

    /**
     * Solves, within this budget, a linear program that an analysis has built. The solver that the user chose may be
     * slow at such a program or refuse it, so it is used only if the default solver is not installed.
     */
    public Result solveAuxiliary(SolverService service, Problem problem, SolveRequest chosen) {
        boolean hasDefault = service.solver(SolverService.DEFAULT_SOLVER).isPresent();
        return service.solve(
                problem, applyTo(hasDefault ? SolveRequest.defaults().withThreads(chosen.threads()) : chosen));
    }

    private Duration left(Duration whole) {
        Duration left = whole.minusNanos(nanoTime.getAsLong() - start);
        return left.isNegative() ? Duration.ZERO : left;
    }
}
