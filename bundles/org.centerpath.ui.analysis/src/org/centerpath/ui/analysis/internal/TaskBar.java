package org.centerpath.ui.analysis.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.centerpath.core.Heap;
import org.centerpath.core.StopException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;

/**
 * Runs one piece of background work at a time, with a progress bar and a Stop button while it lasts. It looks at the
 * job on a timer, so the work never waits for the screen.
 */
final class TaskBar {
    private static final int TICK_MILLISECONDS = 60;
    private static final int BAR_WIDTH = 110;

    private final Composite holder;
    private final ProgressBar bar;
    private final Runnable changed;
    private final Consumer<String> failed;
    private Optional<TaskMonitor> current = Optional.empty();

    /**
     * Takes one cell of a row.
     *
     * @param changed runs when work starts, on each tick, and when it has ended
     * @param failed hears why work ended without a value
     */
    TaskBar(Composite row, Runnable changed, Consumer<String> failed) {
        this.changed = changed;
        this.failed = failed;
        holder = new Composite(row, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(holder);
        bar = new ProgressBar(holder, SWT.SMOOTH);
        GridDataFactory.swtDefaults().hint(BAR_WIDTH, SWT.DEFAULT).applyTo(bar);
        Widgets.button(holder, SWT.PUSH, "Stop", () -> current.ifPresent(monitor -> monitor.stop()));
        Widgets.setShown(holder, false);
        holder.addListener(SWT.Dispose, event -> current.ifPresent(monitor -> monitor.stop()));
    }

    boolean isBusy() {
        return current.isPresent();
    }

    /** Such as "Crossover…". */
    String activity() {
        return current.map(monitor -> monitor.step().stage())
                        .filter(stage -> !stage.isEmpty())
                        .orElse("Working")
                + "…";
    }

    /** Starts work in place of any under way, and hands its value on in the UI thread. */
    <T> void start(String name, Optional<Duration> limit, Function<TaskMonitor, T> work, Consumer<T> done) {
        abandon();
        var monitor = new TaskMonitor(limit);
        var ending = new AtomicReference<Runnable>(() -> failed.accept("It was stopped."));
        Job job = Job.create(name, (IProgressMonitor progress) -> {
            monitor.obey(progress);
            ending.set(attempt(() -> work.apply(monitor), done));
        });
        current = Optional.of(monitor);
        Widgets.setShown(holder, true);
        job.schedule();
        follow(job, monitor, ending);
    }

    /** Stops the work under way, and drops its value. */
    void abandon() {
        current.ifPresent(monitor -> monitor.stop());
        current = Optional.empty();
        Widgets.setShown(holder, false);
    }

    /** Does the work, and returns what the UI thread is to do about it. */
    private <T> Runnable attempt(Supplier<T> work, Consumer<T> done) {
        try {
            T value = work.get();
            return () -> done.accept(value);
        } catch (StopException e) {
            return () -> failed.accept(e.reason());
        } catch (OutOfMemoryError e) {
            return () -> failed.accept("It ran out of memory. " + Heap.advice());
        } catch (RuntimeException e) {
            ILog.of(TaskBar.class).error("An analysis failed.", e);
            return () -> failed.accept("It failed: " + e);
        }
    }

    private void follow(Job job, TaskMonitor monitor, AtomicReference<Runnable> ending) {
        if (holder.isDisposed() || !current.equals(Optional.of(monitor))) {
            return;
        }
        if (job.getState() == Job.NONE) {
            abandon();
            ending.get().run();
        } else {
            TaskMonitor.Step step = monitor.step();
            bar.setMaximum(Math.max(1, step.total()));
            bar.setSelection(step.done());
            holder.getDisplay().timerExec(TICK_MILLISECONDS, () -> follow(job, monitor, ending));
        }
        changed.run();
    }
}
