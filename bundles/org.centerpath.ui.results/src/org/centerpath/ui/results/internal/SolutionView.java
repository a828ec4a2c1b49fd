package org.centerpath.ui.results.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.centerpath.core.Result;
import org.centerpath.report.Narrative;
import org.centerpath.report.Summary;
import org.centerpath.ui.results.Runs;
import org.centerpath.ui.results.Solvable.Element;
import org.centerpath.ui.results.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;

/** The selected run's result in words, beside its variables, constraints and findings. A row reveals its name in the editor. */
public final class SolutionView extends ResultView {
    private static final int[] SHARES = {36, 64};

    @Override
    Content createContent(Composite parent) {
        SashForm sash = Widgets.sash(parent, SWT.HORIZONTAL);
        var summary = new SummaryPane(sash);
        var tables = new SolutionPane(sash, getSite(), SolutionView::reveal);
        sash.setWeights(SHARES);
        var changes = new ChangeDetector();
        return runs -> {
            if (runs.selected().isEmpty()) {
                return Optional.of("The answer appears here, with each variable and constraint.\n" + NO_RUN);
            }
            RunEntry run = runs.selected().get();
            Optional<Result> result = run.result();
            if (result.isEmpty()) {
                return Optional.of(waitingFor(run));
            }
            if (changes.update(result.get(), run.isStale(), run.modelName())) {
                List<Summary.Line> lines = lines(run, result.get());
                summary.show(
                        lines.stream().filter(SolutionView::isWarning).toList(),
                        Narrative.of(result.get()),
                        lines.stream().filter(line -> !isWarning(line)).toList());
                sash.setMaximizedControl(tables.show(result.get(), run.origins()) ? null : summary.control());
            }
            return Optional.empty();
        };
    }

    private static boolean isWarning(Summary.Line line) {
        return line.label().equals("Warning");
    }

    private static List<Summary.Line> lines(RunEntry run, Result result) {
        var lines = new ArrayList<Summary.Line>();
        if (run.isStale()) {
            lines.add(new Summary.Line("Stale", "The model has changed since this run."));
        }
        Narrative.interiorPoint(result).ifPresent(note -> lines.add(new Summary.Line("Interior point", note)));
        lines.addAll(Summary.of(result, run.setup().label().named("").text()));
        lines.add(new Summary.Line(
                "Model",
                run.modelName() + (run.fingerprint().isEmpty() ? "" : ". " + Summary.describe(result.problem()))));
        run.progress().presolveLine().ifPresent(lines::add);
        return lines;
    }

    /** Selects in the editor the first of these elements that the model has. */
    static void reveal(List<Element> candidates) {
        Runs.selected()
                .flatMap(run -> run.editor())
                .ifPresent(editor -> candidates.stream().anyMatch(editor::reveal));
    }
}
