package org.centerpath.ui.analysis.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.centerpath.service.budget.TimeBudget;
import org.centerpath.ui.results.BackgroundJob;
import org.centerpath.ui.results.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;

/**
 * A progress bar and a Stop button for one piece of background work at a time. The bar reads the progress on a timer,
 * so the work never waits for the screen.
 */
final class TaskBar {
    private static final int TICK_MILLISECONDS = 60;
    private static final int BAR_WIDTH = 110;
    private static final TaskMonitor.Step START = new TaskMonitor.Step("Working", 0, 0);

    private final Composite holder;
    private final ProgressBar bar;
    private final Runnable changed;
    private final BackgroundJob job;
    private final Runnable timer = this::refresh;
    private AtomicReference<TaskMonitor.Step> step = new AtomicReference<>(START);

    /**
     * Takes one cell of a row.
     *
     * @param changed runs when work starts, on each tick, and when it has ended
     * @param failed hears why work ended without a value
     */
    TaskBar(Composite row, Runnable changed, Consumer<String> failed) {
        this.changed = changed;
        job = BackgroundJob.visible(reason -> end(() -> failed.accept(reason)));
        holder = Widgets.group(row, 2);
        bar = new ProgressBar(holder, SWT.SMOOTH);
        GridDataFactory.swtDefaults().hint(BAR_WIDTH, SWT.DEFAULT).applyTo(bar);
        Widgets.button(holder, SWT.PUSH, "Stop", job::stop);
        Widgets.setShown(holder, false);
        holder.addListener(SWT.Dispose, event -> job.cancel());
    }

    boolean isBusy() {
        return job.isBusy();
    }

    /** Such as "Crossover…". */
    String activity() {
        return step.get().stage() + "…";
    }

    /** Starts work in place of any that is under way, and passes its value to {@code done} on the UI thread. */
    <T> void start(String name, Optional<Duration> limit, Function<TaskMonitor, T> work, Consumer<T> done) {
        // Replaced work may still report, so each piece of work has a place of its own to report to.
        var latest = new AtomicReference<>(START);
        step = latest;
        job.start(name, cancellation -> {
            T value = work.apply(
                    new TaskMonitor(new TimeBudget("The analysis", limit, cancellation::isCancelled), latest));
            return () -> end(() -> done.accept(value));
        });
        refresh();
    }

    /** Stops the work under way, and drops its value. */
    void abandon() {
        job.cancel();
        Widgets.setShown(holder, false);
    }

    private void end(Runnable outcome) {
        outcome.run();
        refresh();
    }

    private void refresh() {
        if (holder.isDisposed()) {
            return;
        }
        Widgets.setShown(holder, isBusy());
        TaskMonitor.Step now = step.get();
        bar.setMaximum(Math.max(1, now.total()));
        bar.setSelection(now.done());
        holder.getDisplay().timerExec(isBusy() ? TICK_MILLISECONDS : -1, timer);
        changed.run();
    }
}
