package org.centerpath.ui.analysis.internal;

import java.util.List;
import org.centerpath.core.Status;
import org.centerpath.ui.results.Runs;
import org.centerpath.ui.results.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.menus.WorkbenchWindowControlContribution;
import org.eclipse.ui.statushandlers.StatusManager;

/** Links on the toolbar to the analyses that suit the status of the selected run, if that is of the model in the editor. */
public final class AnalysisLinks extends WorkbenchWindowControlContribution {
    private static final String WHAT_IF = link(AnalysisView.SWEEP, "What if?");
    private static final String HEALTH = link(AnalysisView.CONFLICT, "Health");
    private static final String OPTIMAL = link(AnalysisView.SENSITIVITY, "Sensitivity") + WHAT_IF + HEALTH;
    private static final String INFEASIBLE = link(AnalysisView.CONFLICT, "Why is it infeasible?") + WHAT_IF;
    private static final String UNBOUNDED = link(AnalysisView.CONFLICT, "Why is it unbounded?") + WHAT_IF;

    @Override
    @NonNullByDefault({})
    protected Control createControl(Composite parent) {
        Composite holder = Widgets.column(parent);
        var links = new Link(holder, SWT.NONE);
        // A toolbar measures a control only once.
        int width = 0;
        for (String text : List.of(OPTIMAL, INFEASIBLE, UNBOUNDED)) {
            links.setText(text);
            width = Math.max(width, links.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
        }
        GridDataFactory.swtDefaults().grab(false, true).hint(width, SWT.DEFAULT).applyTo(links);
        links.addListener(SWT.Selection, event -> open(event.text));
        Runnable refresh = () -> links.setText(FinishedRun.selected()
                .filter(analysed -> analysed.run().isOfActiveModel())
                .map(analysed -> of(analysed.result().status()))
                .orElse(""));
        refresh.run();
        Runs.onChange(links, refresh);
        return holder;
    }

    private static String of(Status status) {
        return switch (status) {
            case OPTIMAL -> OPTIMAL;
            case INFEASIBLE -> INFEASIBLE;
            case UNBOUNDED -> UNBOUNDED;
            default -> HEALTH + WHAT_IF;
        };
    }

    private static String link(String view, String text) {
        return "    <a href=\"" + view + "\">" + text + "</a>";
    }

    private void open(String view) {
        if (FinishedRun.selected().filter(FinishedRun::revealFault).isPresent()) {
            return;
        }
        try {
            getWorkbenchWindow().getActivePage().showView(view);
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
        }
    }
}
