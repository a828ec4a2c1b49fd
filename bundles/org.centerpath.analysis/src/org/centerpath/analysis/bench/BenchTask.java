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
        String fingerprint = "";
        try {
            TaskSolver.Input input = solver.read(this);
            fingerprint = Fingerprint.of(input.problem());
            return row(solver.solve(this, input.problem()).withWarnings(input.warnings()), fingerprint);
        } catch (StopException e) {
            boolean isUnreadable = fingerprint.isEmpty() && Refusals.isRefusal(e.status());
            return failure(e.status(), e.reason(), isUnreadable ? Fingerprint.NO_PROBLEM : fingerprint);
        } catch (RuntimeException | OutOfMemoryError e) {
            return failure(Status.FAILED, "The run failed: " + e, fingerprint);
        }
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
