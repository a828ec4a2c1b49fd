package org.centerpath.ui.results.internal;

import java.util.List;
import org.centerpath.ui.results.ResultViews;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** Chooses the view that the user sees when a solve begins. */
final class NewRuns {
    private NewRuns() {}

    /**
     * Brings up Comparison for several runs and Solution for one, and leaves the focus in the editor. A user who has
     * turned to Convergence since first solving the model stays there.
     */
    static void show(IWorkbenchPage page, List<RunEntry> runs) throws ExecutionException {
        IViewPart convergence = page.findView(ResultViews.CONVERGENCE);
        boolean isFirst =
                ResultsContext.get().runs().countAt(runs.get(0).setup().location()) == 1;
        if (runs.size() == 1 && !isFirst && convergence != null && page.isPartVisible(convergence)) {
            return;
        }
        try {
            String id = runs.size() > 1 ? ResultViews.COMPARISON : ResultViews.SOLUTION;
            page.bringToTop(page.showView(id, null, IWorkbenchPage.VIEW_VISIBLE));
        } catch (PartInitException e) {
            throw new ExecutionException("Cannot open the view of the results", e);
        }
    }
}
