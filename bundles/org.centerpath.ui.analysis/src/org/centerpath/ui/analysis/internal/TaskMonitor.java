package org.centerpath.ui.analysis.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.centerpath.analysis.Monitor;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.service.SolveRequest;
import org.centerpath.ui.results.Solvers;
import org.eclipse.core.runtime.IProgressMonitor;

/** Stands between a background analysis and the screen: it carries a stop one way, and progress the other. */
final class TaskMonitor implements Monitor {
    private final long start = System.nanoTime();
    private final Optional<Duration> limit;

    private volatile boolean stopped;
    private volatile BooleanSupplier jobIsCancelled = () -> false;
    private volatile Step step = new Step("", 0, 0);

    /** How far the work has come. */
    record Step(String stage, int done, int total) {}

    /** Starts the clock. */
    TaskMonitor(Optional<Duration> limit) {
        this.limit = limit;
    }

    /** Lets the workbench's own progress controls stop the work too. */
    void obey(IProgressMonitor job) {
        jobIsCancelled = job::isCanceled;
    }

    void stop() {
        stopped = true;
    }

    Step step() {
        return step;
    }

    @Override
    public void progress(String stage, int done, int total) {
        step = new Step(stage, done, total);
    }

    @Override
    public void check() {
        if (isStopped()) {
            throw new StopException(Status.CANCELLED, "It was stopped.");
        }
        if (limit.isPresent() && left(limit.get()).isZero()) {
            throw new StopException(Status.LIMIT, "The time limit was reached.");
        }
    }

    /** Solves under the same stop, in the time that is left. */
    Result solve(Problem problem, SolveRequest request) {
        SolveRequest stoppable = request.withCancellation(this::isStopped);
        return Solvers.service()
                .solve(
                        problem,
                        limit.map(all -> stoppable.withTimeLimit(left(all))).orElse(stoppable));
    }

    private boolean isStopped() {
        return stopped || jobIsCancelled.getAsBoolean();
    }

    private Duration left(Duration all) {
        return Duration.ofNanos(Math.max(0, all.toNanos() - (System.nanoTime() - start)));
    }
}
