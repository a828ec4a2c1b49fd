package org.centerpath.ui.analysis.internal;

import java.util.concurrent.atomic.AtomicReference;
import org.centerpath.analysis.runner.SweepRunner;
import org.centerpath.core.StopException;
import org.centerpath.service.budget.TimeBudget;

/** Holds a background analysis to its budget, and leaves its latest progress for the UI thread to read. */
record TaskMonitor(TimeBudget budget, AtomicReference<Step> latest) implements SweepRunner.Listener {
    /** How far the work has come. */
    record Step(String stage, int done, int total) {}

    boolean isCancelled() {
        try {
            check();
            return false;
        } catch (StopException e) {
            return true;
        }
    }

    @Override
    public void check() {
        budget.check();
    }

    @Override
    public void progress(String stage, int done, int total) {
        latest.set(new Step(stage, done, total));
    }
}
