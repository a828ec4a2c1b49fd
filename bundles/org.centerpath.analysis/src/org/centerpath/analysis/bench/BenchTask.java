package org.centerpath.analysis.bench;

import java.util.ArrayList;
import org.centerpath.analysis.internal.Refusals;
import org.centerpath.analysis.internal.rows.Fingerprint;
import org.centerpath.analysis.runner.Variant;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;

/**
 * One model under one variant. It holds only names and numbers, so it can be solved anywhere.
 *
 * @param number its place in the benchmark, from 1
 */
public record BenchTask(int number, BenchModel model, Variant variant, BenchSettings settings) {
    /** Reads the model and solves it. A failure of any kind is a row like any other. */
    public BenchRow solve(TaskSolver solver) {
        try {
            return solve(solver.read(this), solver);
        } catch (RuntimeException | OutOfMemoryError e) {
            return unread(e);
        }
    }

    /** Solves the model as it was read, perhaps in another process. */
    public BenchRow solve(TaskSolver.Input input, TaskSolver solver) {
        String fingerprint = "";
        try {
            fingerprint = Fingerprint.of(input.problem());
            return row(solver.solve(this, input.problem()).withWarnings(input.warnings()), fingerprint);
        } catch (RuntimeException | OutOfMemoryError e) {
            return failure(e, fingerprint);
        }
    }

    /** The row of this task if reading its model throws. */
    public BenchRow unread(Throwable thrown) {
        return failure(thrown, "");
    }

    private BenchRow failure(Throwable thrown, String fingerprint) {
        if (thrown instanceof StopException stop) {
            boolean isUnreadable = fingerprint.isEmpty() && Refusals.isRefusal(stop.status());
            return failure(stop.status(), stop.reason(), isUnreadable ? Fingerprint.NO_PROBLEM : fingerprint);
        }
        return failure(Status.FAILED, "The run failed: " + thrown, fingerprint);
    }

    private BenchRow row(Result result, String fingerprint) {
        var remarks = new ArrayList<>(result.warnings());
        if (result.status() != Status.OPTIMAL) {
            remarks.add(0, result.message());
        }
        double objective = result.status().isVerdict() ? result.objective().orElse(Double.NaN) : Double.NaN;
        return new BenchRow(
                this,
                result.status(),
                objective,
                result.iterations(),
                result.seconds(),
                String.join(" ", remarks),
                fingerprint);
    }

    private BenchRow failure(Status status, String message, String fingerprint) {
        return new BenchRow(this, status, Double.NaN, 0, 0, message, fingerprint);
    }
}
