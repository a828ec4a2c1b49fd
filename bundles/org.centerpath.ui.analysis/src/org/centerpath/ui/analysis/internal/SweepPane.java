package org.centerpath.ui.analysis.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.centerpath.analysis.sweep.ParametricModel;
import org.centerpath.service.SolveRequest;
import org.centerpath.ui.results.PageStack;
import org.centerpath.ui.results.Run;
import org.centerpath.ui.results.Runs;
import org.centerpath.ui.results.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPartSite;

/** Sweeps the selected run's model with that run's solver. Selecting another run neither stops nor clears a sweep. */
final class SweepPane implements AnalysisView.Pane {
    private static final String PURPOSE =
            "What if a right-hand side, bound, cost or parameter changes? Try a range of values, or a table of scenarios, here.";
    private static final long REDRAW_NANOSECONDS = 500_000_000;

    private final SweepForm form;
    private final Button run;
    private final Button resume;
    private final Label status;
    private final TaskBar task;
    private final PageStack pages;
    private final SweepResults results;

    private Optional<FinishedRun> analysed = Optional.empty();
    private Optional<SweepRun> latest = Optional.empty();
    private Optional<Run> swept = Optional.empty();
    private String failure = "";
    private long lastDrawn = System.nanoTime();

    SweepPane(Composite parent, IWorkbenchPartSite site) {
        form = new SweepForm(parent, this::start);
        Composite row = Widgets.row(parent, 6);
        run = Widgets.button(row, SWT.PUSH, "Run", this::start);
        resume = Widgets.button(row, SWT.PUSH, "Resume", () -> latest.ifPresent(this::complete));
        resume.setToolTipText("Solves the scenarios that the last sweep did not reach.");
        status = Widgets.paragraph(row);
        task = new TaskBar(row, this::update, reason -> failure = reason);
        pages = new PageStack(parent);
        results = new SweepResults(row, pages.page(), site, this::subject);
        pages.hint(
                "Choose what to vary and press Run.\nEach scenario gives a row of the table and a point of the chart.");
    }

    @Override
    public Optional<String> refresh(Optional<FinishedRun> selected, boolean isVisible) {
        analysed = selected;
        if (isVisible) {
            selected.ifPresent(shown -> form.setProblem(
                    shown.problem(),
                    () -> shown.run()
                            .editor()
                            .map(editor -> editor.parameters())
                            .orElse(List.of())));
            update();
        }
        return selected.isEmpty() && latest.isEmpty() ? Optional.of(FinishedRun.emptyHint(PURPOSE)) : Optional.empty();
    }

    @Override
    public Optional<Run> subject() {
        return swept;
    }

    private void start() {
        analysed.filter(finished -> !task.isBusy() && !finished.revealFault()).ifPresent(finished -> {
            SweepPlan plan = form.plan();
            String title = finished.title();
            SolveRequest request = finished.run().request();
            Supplier<ParametricModel> model = finished.parametric();
            failure = "";
            task.start(
                    "Preparing a sweep",
                    Optional.empty(),
                    monitor -> {
                        SweepRun prepared = plan.prepare(title, finished.problem(), model, request, monitor);
                        monitor.check();
                        return prepared;
                    },
                    prepared -> {
                        swept = Optional.of(finished.run());
                        complete(prepared);
                        Runs.refreshViews();
                    });
        });
    }

    private void complete(SweepRun sweep) {
        latest = Optional.of(sweep);
        failure = "";
        results.show(sweep);
        pages.show(results.control());
        task.start("Sweeping", Optional.empty(), sweep::complete, results::show);
    }

    private void update() {
        boolean idle = !task.isBusy();
        run.setEnabled(idle && analysed.isPresent());
        Widgets.setShown(
                resume, idle && latest.filter(sweep -> !sweep.isComplete()).isPresent());
        if (idle || System.nanoTime() - lastDrawn > REDRAW_NANOSECONDS) {
            lastDrawn = System.nanoTime();
            latest.ifPresent(results::show);
        }
        Widgets.setText(status, statusText());
    }

    /** Any failure, the last sweep's summary, and the run that the next sweep would use if it is another or stale. */
    private String statusText() {
        String summary = latest.map(sweep -> sweep.summary()).orElse("");
        String next = analysed.filter(shown -> shown.run().isStale() || !summary.startsWith(shown.title() + "."))
                .map(shown -> "Run will use " + shown.heading())
                .orElse("");
        return Stream.of(failure, summary, next).filter(text -> !text.isEmpty()).collect(Collectors.joining("\n"));
    }
}
