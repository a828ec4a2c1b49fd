package org.centerpath.ui.results;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Display;

/**
 * A hidden {@link BackgroundJob} that follows edits: it runs once, after a pause in the requests. Create it and call
 * its methods on the UI thread.
 */
public final class DebouncedJob {
    /** Longer than the gap between two keystrokes in steady typing. */
    private static final int DELAY_MILLISECONDS = 350;

    private final Display display = Display.getCurrent();
    private final Runnable timer = this::start;
    private final String name;
    private final Supplier<BackgroundJob.Work> preparation;
    private final BackgroundJob job;

    /**
     * @param preparation is called on the UI thread before each run, to capture what the work needs
     * @param onFailure is told why work ended without an outcome, as in {@link BackgroundJob#hidden}
     */
    public DebouncedJob(String name, Supplier<BackgroundJob.Work> preparation, Consumer<String> onFailure) {
        this.name = name;
        this.preparation = preparation;
        job = BackgroundJob.hidden(onFailure);
    }

    /** Cancels any work under way, and starts anew once no further request has come for a moment. */
    public void request() {
        cancel();
        display.timerExec(DELAY_MILLISECONDS, timer);
    }

    /** Cancels any work under way, and starts anew without the delay. */
    public void start() {
        cancel();
        job.start(name, preparation.get());
    }

    /** Withdraws the request, stops any work under way at its next checkpoint, and drops its outcome. */
    public void cancel() {
        display.timerExec(-1, timer);
        job.cancel();
    }
}
