package org.centerpath.ui.results.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.centerpath.core.Problem;
import org.centerpath.report.Attempt;
import org.centerpath.report.Iterates;
import org.centerpath.report.Trace;
import org.centerpath.report.geometry.IterateChart;
import org.centerpath.report.geometry.PlaneChart;
import org.centerpath.report.geometry.SparsityChart;
import org.centerpath.report.plot.Figure;
import org.centerpath.ui.results.ChartPane;
import org.centerpath.ui.results.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.IWorkbenchPartSite;

/** The widgets of the Geometry view: what to draw, a slider over the iterations, and the chart. */
final class GeometryPane implements ResultView.Content {
    private static final int SPARSITY = 1;

    private final Combo subject;
    private final VariableBox across;
    private final VariableBox up;
    private final ChartPane pane;
    private final Composite variables;
    private final Scale slider;
    private final Label counter;
    private final ChangeDetector problemChanges = new ChangeDetector();
    private final ChangeDetector markChanges = new ChangeDetector();
    private final ChangeDetector runChanges = new ChangeDetector();
    private final ChangeDetector chartChanges = new ChangeDetector();

    GeometryPane(Composite parent, IWorkbenchPartSite site) {
        Composite bar = ResultView.bar(parent, 3);
        subject = ResultView.choice(bar, Stream.of("Iterates", "Sparsity of A"));
        slider = Widgets.stretch(new Scale(bar, SWT.HORIZONTAL));
        slider.setToolTipText("The paths are drawn up to this iteration.");
        slider.addListener(SWT.Selection, event -> ResultsContext.get().changed());
        counter = new Label(bar, SWT.RIGHT);
        variables = Widgets.row(parent, 2);
        across = new VariableBox(variables, 0, "The variable on the horizontal axis");
        up = new VariableBox(variables, 1, "The variable on the vertical axis");
        pane = new ChartPane(parent, site);
        pane.offerWholePaths();
        pane.onClick(hit -> MarkedIteration.follow(hit, site.getPage()));
    }

    /** The compared runs of the selected run's problem, with the selected run last. */
    static List<RunEntry> drawn(RunList runs) {
        return runs.selected().stream()
                .flatMap(run -> runs.compared().stream()
                        .filter(other -> other.fingerprint().equals(run.fingerprint()))
                        .sorted(Comparator.comparing(other -> other == run)))
                .toList();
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
            return Optional.of(problem.isEmpty() ? ResultView.waitingFor(run) : RunState.describe(run));
        }
        List<Attempt> attempts =
                drawn(runs).stream().flatMap(other -> other.attempt().stream()).toList();
        if (problemChanges.update(run.fingerprint())) {
            pane.resetZoom();
            across.offer(problem.get().variableNames());
            up.offer(problem.get().variableNames());
        }
        if (runChanges.update(Set.copyOf(attempts))) {
            resetSlider(attempts);
        }
        Optional<MarkedIteration> mark = MarkedIteration.of(run);
        if (markChanges.update(mark)) {
            mark.ifPresent(marked -> slider.setSelection(Math.max(slider.getSelection(), marked.iteration())));
        }
        draw(run, problem.get(), attempts);
        return Optional.empty();
    }

    private void resetSlider(List<Attempt> attempts) {
        int last = attempts.stream()
                .mapToInt(attempt -> attempt.result().iterations())
                .max()
                .orElse(0);
        slider.setMaximum(Math.max(1, last));
        slider.setPageIncrement(Math.max(1, last / 10));
        slider.setSelection(slider.getMaximum());
        slider.setEnabled(last > 0);
        // The counter keeps the width of its longest text, so that the slider stays still under the pointer.
        Widgets.setText(counter, counterText());
        counter.setLayoutData(new GridData(counter.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT));
        counter.requestLayout();
    }

    private String counterText() {
        return slider.getEnabled()
                ? "Iteration " + slider.getSelection() + " of " + slider.getMaximum()
                : "No iterations";
    }

    private void draw(RunEntry run, Problem problem, List<Attempt> attempts) {
        boolean sparsity = subject.getSelectionIndex() == SPARSITY;
        boolean isPlanar = PlaneChart.canDraw(problem);
        int iteration = slider.getSelection();
        int x = across.index();
        int y = up.index();
        if (!chartChanges.update(attempts, sparsity, iteration, x, y, MarkedIteration.of(run))) {
            return;
        }
        Widgets.setShown(variables, !sparsity && !isPlanar);
        slider.setVisible(!sparsity);
        counter.setVisible(!sparsity);
        Widgets.setText(counter, counterText());
        if (sparsity) {
            pane.showFigure(() -> SparsityChart.figure(problem), "The model's constraints have no coefficients.");
            return;
        }
        List<Trace> traces = attempts.stream().map(attempt -> attempt.trace()).toList();
        Supplier<Figure> figure = isPlanar
                ? () -> PlaneChart.figure(attempts, iteration)
                : () -> Figure.of(IterateChart.of(problem, traces, x, y, iteration));
        pane.showFigure(MarkedIteration.ringed(figure, run), whyNoIterates(run, problem));
    }

    private static String whyNoIterates(RunEntry run, Problem problem) {
        if (!Iterates.areKeptFor(problem.variables())) {
            return "The model is too large for its iterates to be kept.";
        }
        return RunState.of(run) == RunState.ITERATED ? "The run has no iterate to draw." : RunState.describe(run);
    }
}
