package org.centerpath.ui.results.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Supplier;
import org.centerpath.core.Iteration;
import org.centerpath.core.IterationListener;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.report.Attempt;
import org.centerpath.report.ConvergenceTable;
import org.centerpath.report.convergence.IterateWriter;
import org.centerpath.service.SolveRequest;
import org.centerpath.ui.results.BackgroundJob;
import org.centerpath.ui.results.Solvers;

/**
 * Writes every iterate of a finished run. A run keeps only some of its points and none of their duals, so its problem is
 * solved again. Each iteration must repeat the recorded one, and the replay ends where the run did.
 */
final class IterateReplay implements IterationListener {
    private final ConvergenceTable recorded;
    private final IterateWriter writer;
    private Optional<IOException> failure = Optional.empty();
    private boolean hasDeparted;
    private int rows;

    private IterateReplay(ConvergenceTable recorded, IterateWriter writer) {
        this.recorded = recorded;
        this.writer = writer;
    }

    /**
     * Writes the file of {@code solve --iterates}, and closes the stream.
     *
     * @param request that of the run, with no time limit
     * @throws StopException if the replay is cancelled, or does not repeat the run
     */
    static void write(Attempt run, SolveRequest request, BackgroundJob.Cancellation cancellation, OutputStream out)
            throws IOException {
        Problem problem = run.result().problem();
        try (var writer =
                new IterateWriter(problem, new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)))) {
            var replay = new IterateReplay(run.trace().table(), writer);
            Result result = Solvers.service()
                    .solve(
                            problem,
                            request.withListener(replay)
                                    .withCancellation(() -> cancellation.isCancelled() || replay.isOver()));
            cancellation.check();
            replay.checkComplete(result);
        }
    }

    @Override
    public synchronized void iterated(Iteration iteration, Supplier<Point> iterate) {
        if (isOver()) {
            return;
        }
        hasDeparted = !repeats(iteration, recorded.iteration(rows++));
        try {
            writer.add(iteration, iterate);
        } catch (IOException e) {
            failure = Optional.of(e);
        }
    }

    private synchronized boolean isOver() {
        return hasDeparted || failure.isPresent() || rows == recorded.rows();
    }

    private synchronized void checkComplete(Result result) throws IOException {
        if (failure.isPresent()) {
            throw failure.get();
        }
        if (hasDeparted || rows < recorded.rows()) {
            throw new StopException(
                    Status.FAILED,
                    "The solver did not repeat this run's iterations. " + (hasDeparted ? "" : result.message() + " ")
                            + "Solve the model again, and export the new run.");
        }
    }

    private static boolean repeats(Iteration again, Iteration first) {
        return again.number() == first.number()
                && again.progress().phase().equals(first.progress().phase())
                && Double.compare(
                                again.progress().primalObjective(),
                                first.progress().primalObjective())
                        == 0
                && Double.compare(
                                again.progress().dualObjective(),
                                first.progress().dualObjective())
                        == 0;
    }
}
