package org.centerpath.ui.analysis.internal;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.centerpath.ui.results.PageStack;
import org.centerpath.ui.results.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPartSite;

/** The widgets of the Benchmark view, which start, stop and resume a benchmark. */
final class BenchPane {
    private static final long REDRAW_NANOSECONDS = 500_000_000;

    private final Button setUp;
    private final Button resume;
    private final Label status;
    private final TaskBar task;
    private final PageStack pages;
    private final BenchResults results;
    private Optional<BenchRun> latest = Optional.empty();
    private boolean isPreparing;
    private String failure = "";
    private long lastDrawn = System.nanoTime();

    BenchPane(Composite parent, IWorkbenchPartSite site) {
        Composite row = Widgets.row(parent, 4);
        setUp = Widgets.button(
                row,
                SWT.PUSH,
                "Set Up...",
                () -> BenchDialog.ask(parent.getShell()).ifPresent(this::start));
        resume = Widgets.button(row, SWT.PUSH, "Resume", () -> latest.ifPresent(this::complete));
        resume.setToolTipText("Solves what the last benchmark did not reach.");
        status = Widgets.paragraph(row);
        task = new TaskBar(row, this::update, reason -> failure = reason);
        pages = new PageStack(parent);
        results = new BenchResults(pages.page(), site);
        pages.hint("Which solver, with which options, does best on your models?\n"
                + "Press Set Up to choose files or folders, and the variants to rank on them.");
        update();
    }

    void setFocus() {
        if (!setUp.setFocus()) {
            setUp.getParent().setFocus();
        }
    }

    private void start(BenchPlan plan) {
        failure = "";
        isPreparing = true;
        task.start("Finding a benchmark's models", Optional.empty(), plan::prepare, this::complete);
    }

    private void complete(BenchRun bench) {
        latest = Optional.of(bench);
        failure = "";
        isPreparing = false;
        results.show(bench);
        pages.show(results.control());
        task.start("Running a benchmark", Optional.empty(), bench::complete, results::show);
    }

    private void update() {
        boolean idle = !task.isBusy();
        setUp.setEnabled(idle);
        Widgets.setShown(
                resume, idle && latest.filter(bench -> !bench.isComplete()).isPresent());
        if (idle || System.nanoTime() - lastDrawn > REDRAW_NANOSECONDS) {
            lastDrawn = System.nanoTime();
            latest.ifPresent(results::show);
        }
        String activity = isPreparing
                ? "Finding the models…"
                : latest.map(bench -> bench.activity()).orElse("");
        Widgets.setText(
                status,
                Stream.of(idle ? failure : activity, results.headline())
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining("\n")));
    }
}
