package org.centerpath.ui.analysis.internal;

import java.time.Duration;
import java.util.Optional;
import org.centerpath.analysis.Explanation;
import org.centerpath.core.Status;
import org.centerpath.service.SolveRequest;
import org.centerpath.ui.results.PageStack;
import org.centerpath.ui.results.Solvers;
import org.centerpath.ui.results.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.ui.IWorkbenchPartSite;

/** Why the selected run is infeasible or unbounded, and how healthy its model is. */
final class ConflictPane implements AnalysisView.Pane {
    private static final String PURPOSE =
            "Why a model is infeasible or unbounded appears here, with advice on the health of any model.";
    private static final int DEFAULT_SECONDS = 60;
    private static final int MOST_SECONDS = 86_400;

    private final Button causeTab;
    private final Button healthTab;
    private final Composite search;
    private final Spinner seconds;
    private final TaskBar task;
    private final PageStack pages;
    private final CausePage cause;
    private final HealthPage health;
    private Optional<FinishedRun> analysed = Optional.empty();
    private boolean started;

    ConflictPane(Composite parent, IWorkbenchPartSite site) {
        Composite row = Widgets.row(parent, 5);
        causeTab = Widgets.button(row, SWT.RADIO, "Cause", this::showChosenPage);
        healthTab = Widgets.button(row, SWT.RADIO, "Health", this::showChosenPage);
        Widgets.paragraph(row);
        search = Widgets.group(row, 3);
        Widgets.label(search, "Time limit (s)");
        seconds = new Spinner(search, SWT.BORDER);
        seconds.setValues(DEFAULT_SECONDS, 0, MOST_SECONDS, 0, 10, DEFAULT_SECONDS);
        seconds.setToolTipText("When the time is up, you get the smallest conflict so far.");
        Widgets.button(
                search,
                SWT.PUSH,
                "Search Again",
                () -> analysed.filter(finished -> !finished.revealFault()).ifPresent(this::explain));
        pages = new PageStack(parent);
        task = new TaskBar(row, this::update, reason -> pages.hint("There is no explanation. " + reason));
        cause = new CausePage(pages.page(), site);
        health = new HealthPage(pages.page(), site);
    }

    @Override
    public Optional<String> refresh(Optional<FinishedRun> selected, boolean isVisible) {
        if (!selected.equals(analysed)) {
            analysed = selected;
            started = false;
            task.abandon();
            cause.clear();
        }
        if (selected.isEmpty()) {
            return Optional.of(FinishedRun.emptyHint(PURPOSE));
        }
        if (isVisible && !started) {
            explain(selected.get());
        }
        update();
        return Optional.empty();
    }

    private void explain(FinishedRun finished) {
        started = true;
        cause.clear();
        causeTab.setEnabled(false);
        healthTab.setEnabled(false);
        SolveRequest request = finished.run().request();
        task.start(
                "Explaining " + finished.run().modelName(),
                Optional.of(Duration.ofSeconds(seconds.getSelection())),
                monitor -> Explanation.of(
                        finished.result(),
                        problem -> monitor.budget().solveAuxiliary(Solvers.service(), problem, request),
                        monitor),
                found -> show(finished, found));
    }

    private void show(FinishedRun finished, Explanation found) {
        cause.show(finished, found);
        health.show(finished, found.health());
        causeTab.setEnabled(hasCause());
        causeTab.setSelection(hasCause());
        healthTab.setEnabled(true);
        healthTab.setSelection(!hasCause());
        int remarks = found.health().remarks().size();
        healthTab.setText(remarks == 0 ? "Health" : "Health (" + remarks + ")");
        healthTab.requestLayout();
        showChosenPage();
    }

    private boolean hasCause() {
        return analysed.map(shown -> shown.result().status())
                .filter(status -> status == Status.INFEASIBLE || status == Status.UNBOUNDED)
                .isPresent();
    }

    private void showChosenPage() {
        pages.show(causeTab.getSelection() ? cause.control() : health.control());
    }

    private void update() {
        Widgets.setShown(search, hasCause() && !task.isBusy());
        if (task.isBusy()) {
            pages.hint(task.activity() + (hasCause() ? "\nStop gives what has been found so far." : ""));
        }
        cause.update();
    }
}
