package org.centerpath.ui.analysis.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.centerpath.analysis.runner.SweepRunner;
import org.centerpath.service.budget.TimeBudget;
import org.eclipse.core.runtime.IProgressMonitor;

/** Carries a stop from the screen to a background analysis, and the analysis's progress back. */
final class TaskMonitor implements SweepRunner.Listener {

    private volatile boolean stopped;
    private volatile BooleanSupplier jobIsCancelled = () -> false;
    private volatile Step step = new Step("", 0, 0);
    private final TimeBudget budget;

    /** How far the work has come. */
    record Step(String stage, int done, int total) {}

    /** Starts the clock. */
    TaskMonitor(Optional<Duration> limit) {
        budget = new TimeBudget("The analysis", limit, () -> stopped || jobIsCancelled.getAsBoolean());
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
        budget.check();
    }

    TimeBudget budget() {
        return budget;
    }
}
