package org.centerpath.ui.results.internal;

import java.util.List;
import java.util.function.Consumer;
import org.centerpath.io.Diagnostic;
import org.centerpath.report.Summary.Line;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** The latest solve: its summary, above a table that grows by a row for each iteration. */
public final class ConvergenceView extends ViewPart {
    /** Rows that arrive within this time are drawn together. */
    private static final int REFRESH_MILLISECONDS = 100;

    private @Nullable Panes panes;
    private @Nullable SolveJob followed;

    private record Panes(SummaryPane summary, TablePane table) {}

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        var summary = new SummaryPane(parent);
        summary.show(List.of(new Line("No solve yet", "Open a model with File > Open, then press Solve.")));
        panes = new Panes(summary, new TablePane(parent));
    }

    /** Shows a scheduled job until it ends or another takes its place, which cancels it. */
    void follow(SolveJob job, Consumer<Diagnostic> onError) {
        abandonJob();
        followed = job;
        if (panes != null) {
            panes.table().show(job.table());
        }
        refresh(job, onError);
        refreshButtons();
    }

    private void refresh(SolveJob job, Consumer<Diagnostic> onError) {
        Panes shown = panes;
        if (job != followed || shown == null) {
            return;
        }
        // Asked first, so that the last refresh comes after the last row.
        boolean over = job.isOver();
        shown.summary().show(job.summary());
        shown.table().catchUp();
        if (over) {
            followed = null;
            job.error().ifPresent(onError);
            refreshButtons();
        } else {
            getSite().getShell().getDisplay().timerExec(REFRESH_MILLISECONDS, () -> refresh(job, onError));
        }
    }

    /** The toolbar does not know that Stop depends on a job. */
    private void refreshButtons() {
        getSite()
                .getService(IEventBroker.class)
                .post(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
    }

    private void abandonJob() {
        if (followed != null) {
            followed.cancel();
        }
        followed = null;
    }

    @Override
    public void setFocus() {
        if (panes != null) {
            panes.summary().setFocus();
        }
    }

    @Override
    public void dispose() {
        abandonJob();
        super.dispose();
    }
}
