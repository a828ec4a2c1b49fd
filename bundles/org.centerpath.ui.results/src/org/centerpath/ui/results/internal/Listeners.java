package org.centerpath.ui.results.internal;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Listeners on the UI thread, each of which lives as long as a widget. One that throws does not stop the others. */
public final class Listeners {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    public void add(Widget owner, Runnable listener) {
        Runnable guarded = () -> {
            if (!owner.isDisposed()) {
                SafeRunner.run(listener::run);
            }
        };
        listeners.add(guarded);
        owner.addListener(SWT.Dispose, event -> listeners.remove(guarded));
    }

    public void fire() {
        listeners.forEach(listener -> listener.run());
    }
}
