package org.centerpath.ui.editor.internal;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/** Work that follows edits in the background: once, a little after the last of them, and never two at a time. */
public final class Chore {
    private static final int DELAY_MILLISECONDS = 350;

    private final Display display = Display.getCurrent();
    private final Runnable timer = this::start;
    private final Supplier<Work> preparation;
    private final Job job;
    private final AtomicReference<Optional<Order>> next = new AtomicReference<>(Optional.empty());
    private volatile int revision;

    /** Runs off the UI thread, and returns what to do on it. That is skipped if there has been another request. */
    @FunctionalInterface
    public interface Work {
        Runnable run(Checkpoint checkpoint);
    }

    private record Order(Work work, int revision) {}

    /** @param preparation called on the UI thread, to capture what the work needs */
    public Chore(String name, Supplier<Work> preparation) {
        this.preparation = preparation;
        job = Job.createSystem(name, (ICoreRunnable)
                monitor -> next.getAndSet(Optional.empty()).ifPresent(this::perform));
    }

    public void request() {
        cancel();
        display.timerExec(DELAY_MILLISECONDS, timer);
    }

    public void cancel() {
        revision++;
        display.timerExec(-1, timer);
    }

    /** Begins without the delay. */
    public void start() {
        cancel();
        next.set(Optional.of(new Order(preparation.get(), revision)));
        job.schedule();
    }

    private void perform(Order order) {
        Runnable sequel;
        try {
            sequel = order.work().run(() -> {
                if (order.revision() != revision) {
                    throw new StopException(Status.CANCELLED, "The work is out of date.");
                }
            });
        } catch (StopException e) {
            return;
        }
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (order.revision() == revision) {
                    sequel.run();
                }
            });
        }
    }
}
