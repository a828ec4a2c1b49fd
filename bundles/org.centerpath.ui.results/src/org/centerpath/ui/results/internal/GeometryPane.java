package org.centerpath.ui.results.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.centerpath.core.Problem;
import org.centerpath.report.Attempt;
import org.centerpath.report.Iterates;
import org.centerpath.report.Trace;
import org.centerpath.report.geometry.IterateChart;
import org.centerpath.report.geometry.PlaneChart;
import org.centerpath.report.geometry.SparsityChart;
import org.centerpath.ui.results.ChartPane;
import org.centerpath.ui.results.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.IWorkbenchPartSite;

/** The widgets of the Geometry view: what to draw, the chart, and a slider over the iterations. */
final class GeometryPane implements ResultView.Content {
    private static final int SPARSITY = 1;
    private static final int COUNTER_WIDTH = 150;
    private static final String NO_ITERATES =
            "These runs kept no iterates. Presolve may have settled the model; turn it off in Solver Options.";

    private final Combo subject;
    private final VariableBox across;
    private final VariableBox up;
    private final ChartPane pane;
    private final Composite footer;
    private final Scale slider;
    private final Label counter;
    private final ChangeDetector runChanges = new ChangeDetector();
    private final ChangeDetector chartChanges = new ChangeDetector();

    GeometryPane(Composite parent, IWorkbenchPartSite site) {
        Composite bar = ResultView.bar(parent, 3);
        subject = ResultView.choice(bar, Stream.of("Iterates", "Sparsity of A"));
        across = new VariableBox(bar, 0, "The variable on the horizontal axis");
        up = new VariableBox(bar, 1, "The variable on the vertical axis");
        pane = new ChartPane(parent, site);
        footer = ResultView.bar(parent, 2);
        slider = new Scale(footer, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(slider);
        slider.addListener(SWT.Selection, event -> ResultsContext.get().changed());
        counter = new Label(footer, SWT.NONE);
        GridDataFactory.swtDefaults().hint(COUNTER_WIDTH, SWT.DEFAULT).applyTo(counter);
    }

    @Override
    public Optional<String> refresh(RunList runs) {
        if (runs.selected().isEmpty()) {
            return Optional.of("The path of the iterates is drawn here, and with two variables the whole problem.\n"
                    + ResultView.NO_RUN);
        }
        RunEntry run = runs.selected().get();
        Optional<Problem> problem = run.result().map(result -> result.problem());
        if (problem.isEmpty() || problem.get().variables() == 0) {
            return Optional.of(problem.isEmpty() ? ResultView.waitingFor(run) : "This run has no model to draw.");
        }
        List<Attempt> attempts = runs.compared().stream()
                .filter(other -> other.fingerprint().equals(run.fingerprint()))
                .sorted(Comparator.comparing(other -> other == run))
                .flatMap(other -> other.attempt().stream())
                .toList();
        if (runChanges.update(attempts)) {
            int last = attempts.stream()
                    .mapToInt(attempt -> attempt.result().iterations())
                    .max()
                    .orElse(0);
            slider.setMaximum(Math.max(1, last));
            slider.setPageIncrement(Math.max(1, last / 10));
            slider.setSelection(slider.getMaximum());
            slider.setEnabled(last > 0);
            across.offer(problem.get().variableNames());
            up.offer(problem.get().variableNames());
        }
        draw(problem.get(), attempts);
        return Optional.empty();
    }

    private void draw(Problem problem, List<Attempt> attempts) {
        boolean sparsity = subject.getSelectionIndex() == SPARSITY;
        boolean isPlanar = PlaneChart.canDraw(problem);
        int iteration = slider.getSelection();
        int x = across.index();
        int y = up.index();
        if (!chartChanges.update(attempts, sparsity, iteration, x, y)) {
            return;
        }
        across.setVisible(!sparsity && !isPlanar);
        up.setVisible(!sparsity && !isPlanar);
        footer.setVisible(!sparsity);
        Widgets.setText(
                counter,
                slider.getEnabled() ? "Iteration " + iteration + " of " + slider.getMaximum() : "No iterations");
        if (sparsity) {
            pane.show(() -> SparsityChart.of(problem.matrix()), "The model's constraints have no coefficients.");
        } else if (isPlanar) {
            pane.show(() -> PlaneChart.of(attempts, iteration), NO_ITERATES);
        } else {
            List<Trace> traces =
                    attempts.stream().map(attempt -> attempt.trace()).toList();
            pane.show(
                    () -> IterateChart.of(problem, traces, x, y, iteration),
                    Iterates.areKeptFor(problem.variables())
                            ? NO_ITERATES
                            : "The model is too large for its iterates to be kept.");
        }
    }
}
