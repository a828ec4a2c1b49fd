package org.centerpath.ui.results;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Heap;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Runs work off the UI thread, one piece at a time, and hands the outcome of the latest piece to the UI thread. Call
 * its methods on the UI thread, and {@link #cancel} it when the widgets that the outcome touches are disposed.
 */
public final class BackgroundJob {
    private static final String STOPPED = "It was stopped.";

    private final boolean isVisible;
    private final Consumer<String> onFailure;
    private final ISchedulingRule mutex = new Mutex();
    private Optional<Job> current = Optional.empty();

    /** Runs off the UI thread, and returns its outcome: the action that the UI thread is to take. */
    @FunctionalInterface
    public interface Work {
        Runnable run(Cancellation cancellation);
    }

    /** A checkpoint that can also be polled, as a {@code SolveRequest} needs. */
    @FunctionalInterface
    public interface Cancellation extends Checkpoint {
        boolean isCancelled();

        @Override
        default void check() {
            if (isCancelled()) {
                throw new StopException(Status.CANCELLED, STOPPED);
            }
        }
    }

    private BackgroundJob(boolean isVisible, Consumer<String> onFailure) {
        this.isVisible = isVisible;
        this.onFailure = onFailure;
    }

    /**
     * A job that the workbench's progress controls do not show.
     *
     * @param onFailure is told on the UI thread, in a sentence, why work ended without an outcome: it threw a {@link
     *     StopException}, ran out of memory or has a bug. A bug is logged too.
     */
    public static BackgroundJob hidden(Consumer<String> onFailure) {
        return new BackgroundJob(false, onFailure);
    }

    /** Like {@link #hidden}, but the workbench's progress controls show the job and can {@link #stop} it. */
    public static BackgroundJob visible(Consumer<String> onFailure) {
        return new BackgroundJob(true, onFailure);
    }

    /** Cancels any earlier work, and starts this work as soon as the earlier work has returned. */
    public void start(String name, Work work) {
        cancel();
        var outcome = new AtomicReference<Runnable>(() -> onFailure.accept(STOPPED));
        Job job = Job.create(name, (IProgressMonitor monitor) -> outcome.set(attempt(name, work, monitor::isCanceled)));
        job.setSystem(!isVisible);
        job.setRule(mutex);
        // The listener is called even if the job is stopped before it runs.
        job.addJobChangeListener(IJobChangeListener.onDone(event -> UiThread.post(() -> {
            if (current.equals(Optional.of(job))) {
                current = Optional.empty();
                outcome.get().run();
            }
        })));
        current = Optional.of(job);
        job.schedule();
    }

    /** Whether work has been started, and has neither been cancelled nor had its outcome handed over. */
    public boolean isBusy() {
        return current.isPresent();
    }

    /** Asks the work to end early. Its outcome, or its failure, is still handed over. */
    public void stop() {
        current.ifPresent(job -> job.cancel());
    }

    /** Asks the work to end early, and drops its outcome or failure. */
    public void cancel() {
        stop();
        current = Optional.empty();
    }

    /** Cancels, and blocks until no work is running. This is for brief work whose side effects must be over. */
    public void cancelAndWait() {
        cancel();
        try {
            for (Job job : Job.getJobManager().find(null)) {
                if (job.getRule() == mutex) {
                    job.join();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Runnable attempt(String name, Work work, Cancellation cancellation) {
        try {
            return work.run(cancellation);
        } catch (StopException e) {
            return () -> onFailure.accept(e.reason());
        } catch (OutOfMemoryError e) {
            return () -> onFailure.accept("It ran out of memory. " + Heap.advice());
        } catch (RuntimeException | LinkageError | InternalError e) {
            // Java2D throws the two errors on a machine that lacks its libraries or fonts.
            ILog.of(BackgroundJob.class).error(name + " failed.", e);
            return () -> onFailure.accept("It failed: " + e);
        }
    }

    /** Jobs that share an instance of this rule never run at the same time. */
    private static final class Mutex implements ISchedulingRule {
        @Override
        public boolean contains(@Nullable ISchedulingRule rule) {
            return rule == this;
        }

        @Override
        public boolean isConflicting(@Nullable ISchedulingRule rule) {
            return rule == this;
        }
    }
}
