package org.centerpath.ui.results.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.centerpath.report.ConvergenceChart;
import org.centerpath.report.ConvergenceChart.Against;
import org.centerpath.report.ConvergenceChart.Measure;
import org.centerpath.report.Trace;
import org.centerpath.ui.results.ChartPane;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** One measure of the compared runs, overlaid, or every measure of the selected run. */
public final class ChartView extends ResultView {
    private static final String NOTHING =
            "There is nothing to plot yet. A model that presolve settles takes no iterations.";

    @Override
    Content createContent(Composite parent) {
        Composite bar = bar(parent, 3);
        Combo measures = choice(
                bar,
                Stream.concat(
                        Arrays.stream(Measure.values()).map(measure -> measure.label()),
                        Stream.of("All, for the selected run")));
        new Label(bar, SWT.NONE).setText("against");
        Combo abscissae = choice(bar, Arrays.stream(Against.values()).map(against -> against.label()));
        var pane = new ChartPane(parent, getSite());
        var changes = new ChangeDetector();
        return runs -> {
            if (runs.selected().isEmpty()) {
                return Optional.of("The convergence of the ticked runs is overlaid here.\n" + NO_RUN);
            }
            int measure = measures.getSelectionIndex();
            Against against = Against.values()[abscissae.getSelectionIndex()];
            boolean overlay = measure < Measure.values().length;
            List<Trace> traces = (overlay ? runs.compared().stream() : runs.selected().stream())
                    .flatMap(run -> run.trace().stream())
                    .toList();
            if (changes.update(
                    traces, traces.stream().map(trace -> trace.table().rows()).toList(), measure, against)) {
                pane.show(
                        () -> overlay || traces.isEmpty()
                                ? ConvergenceChart.of(traces, Measure.values()[overlay ? measure : 0], against)
                                : ConvergenceChart.of(traces.get(0), against),
                        NOTHING);
            }
            return Optional.empty();
        };
    }
}
