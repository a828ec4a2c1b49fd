package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.centerpath.ui.results.BackgroundJob;
import org.centerpath.ui.results.DebouncedJob;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;

/** The rules of all background work in the workbench. */
class BackgroundJobTest {
    private final List<String> events = new CopyOnWriteArrayList<>();
    private final BackgroundJob job = BackgroundJob.hidden(events::add);

    @Test
    void workRunsOffTheUiThreadAndItsOutcomeOnIt() {
        job.start("Test", cancellation -> {
            events.add("off: " + (Display.getCurrent() == null));
            return () -> events.add("on: " + (Display.getCurrent() != null));
        });
        assertTrue(job.isBusy());
        assertEvents("off: true", "on: true");
    }

    @Test
    void newWorkCancelsTheOldWaitsForItAndDropsItsOutcome() {
        startUntilCancelled();
        job.start("Test", cancellation -> {
            events.add("second began");
            return () -> events.add("second outcome");
        });
        assertEvents("began", "returned", "second began", "second outcome");
    }

    @Test
    void stoppedWorkStillHandsOverItsOutcome() {
        startUntilCancelled();
        job.stop();
        assertEvents("began", "returned", "outcome");
    }

    @Test
    void workThatStopsAtACheckpointIsReportedAsStopped() {
        job.start("Test", cancellation -> {
            while (true) {
                cancellation.check();
            }
        });
        job.stop();
        assertEvents("It was stopped.");
    }

    @Test
    void cancelAndWaitReturnsAfterTheWork() {
        startUntilCancelled();
        job.cancelAndWait();
        assertEquals(List.of("began", "returned"), events);
        assertFalse(job.isBusy());
        assertEvents("began", "returned");
    }

    @Test
    void lackOfMemoryIsExplained() {
        job.start("Test", cancellation -> {
            throw new OutOfMemoryError();
        });
        Workbench.await(() -> !job.isBusy());
        assertTrue(events.get(0).startsWith("It ran out of memory. Raise Java's heap"), events.toString());
    }

    @Test
    void aBurstOfRequestsRunsOnce() {
        var debounced = new DebouncedJob(
                "Test",
                () -> {
                    events.add("prepared");
                    return cancellation -> () -> events.add("outcome");
                },
                events::add);
        debounced.request();
        debounced.request();
        debounced.request();
        assertEquals(List.of(), events);
        Workbench.await(() -> events.contains("outcome"));
        assertEvents("prepared", "outcome");
    }

    private void startUntilCancelled() {
        job.start("Test", cancellation -> {
            events.add("began");
            while (!cancellation.isCancelled()) {
                Thread.onSpinWait();
            }
            events.add("returned");
            return () -> events.add("outcome");
        });
        Workbench.await(() -> events.contains("began"));
    }

    private void assertEvents(String... expected) {
        Workbench.await(() -> !job.isBusy());
        Workbench.settle();
        assertEquals(List.of(expected), events);
    }
}
