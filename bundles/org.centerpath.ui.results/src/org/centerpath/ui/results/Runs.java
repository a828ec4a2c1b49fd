package org.centerpath.ui.results;

import java.util.Optional;
import org.centerpath.ui.results.internal.Session;
import org.eclipse.swt.widgets.Widget;

/** The runs of the workbench, for views in other bundles. Use it on the UI thread. */
public final class Runs {
    private Runs() {}

    /** The run that the result views show. */
    public static Optional<Run> selected() {
        return Session.get().runs().selected().map(run -> run);
    }

    /** Has a listener run, until its owner is disposed, when the selection or any run changes: often, during a solve. */
    public static void onChange(Widget owner, Runnable listener) {
        Session.get().listeners().add(owner, listener);
    }
}
