package org.centerpath.ui.results;

import java.util.Optional;
import org.centerpath.ui.results.internal.ResultsContext;
import org.eclipse.swt.widgets.Widget;

/** The runs of the workbench, for views in other bundles. Use it on the UI thread. */
public final class Runs {
    private Runs() {}

    /** The run that the result views show. */
    public static Optional<Run> selected() {
        return ResultsContext.get().runs().selected().map(run -> run);
    }

    /** Calls a listener, until its owner is disposed, when the selection or a run changes. During a solve that is often. */
    public static void onChange(Widget owner, Runnable listener) {
        ResultsContext.get().listeners().add(owner, listener);
    }

    /** What to do when no run is selected, as a sentence. */
    public static String invitation() {
        return ResultsContext.get()
                .models()
                .activeName()
                .map(name -> "To solve " + name + ", press Solve.")
                .orElse("Open a model and press Solve.");
    }

    /** Calls the listeners soon, for a view that has itself turned to another run. */
    public static void refreshViews() {
        ResultsContext.get().changed();
    }
}
