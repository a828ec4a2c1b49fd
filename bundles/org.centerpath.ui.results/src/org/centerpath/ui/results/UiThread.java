package org.centerpath.ui.results;

import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Hands work to the UI thread from any thread. */
public final class UiThread {
    private UiThread() {}

    /** Runs an action later on the UI thread, or never if the workbench has closed. */
    public static void post(Runnable action) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        // SWT disposes of the display under this lock, so that cannot happen between the test and the call.
        synchronized (Device.class) {
            if (!display.isDisposed()) {
                display.asyncExec(action);
            }
        }
    }
}
