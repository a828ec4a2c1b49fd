package org.centerpath.ui.results.internal;

import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Moves work off the UI thread, and its outcome back. */
public final class Background {
    private Background() {}

    /** Computes a value in a system job. Neither consumer is called if the owner has been disposed meanwhile. */
    public static <T> void compute(Widget owner, Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        Job.createSystem("Centerpath view", monitor -> {
                    try {
                        T value = work.call();
                        onUiThread(owner, () -> done.accept(value));
                    } catch (Exception | LinkageError | InternalError | OutOfMemoryError e) {
                        onUiThread(owner, () -> failed.accept(e));
                    }
                })
                .schedule();
    }

    /** Runs later on the UI thread, unless the workbench has closed. */
    static void onUiThread(Runnable work) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        // Disposal takes the same lock.
        synchronized (Device.class) {
            if (!display.isDisposed()) {
                display.asyncExec(work);
            }
        }
    }

    private static void onUiThread(Widget owner, Runnable work) {
        onUiThread(() -> {
            if (!owner.isDisposed()) {
                work.run();
            }
        });
    }
}
