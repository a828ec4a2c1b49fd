package org.centerpath.ui.results.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.centerpath.core.Result;
import org.centerpath.core.text.Plurals;
import org.centerpath.report.ConvergenceTable;
import org.centerpath.report.Style;
import org.centerpath.report.Trace;
import org.centerpath.ui.results.TablePane;
import org.centerpath.ui.results.Widgets;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/**
 * The selected run's table, which grows by a row for each iteration, under a line with the run's status. Its selected
 * row is the {@link MarkedIteration}.
 */
public final class ConvergenceView extends ResultView {
    /** The status line names the run, so the heading is needed only for its warnings. */
    @Override
    List<RunEntry> subject(RunList runs) {
        return runs.selected().filter(run -> run.isStale() || !run.isOfActiveModel()).stream()
                .toList();
    }

    @Override
    Content createContent(Composite parent) {
        Label headline = headline(parent);
        var pane = new TablePane(parent, getSite());
        var changes = new ChangeDetector();
        var markChanges = new ChangeDetector();
        pane.onSelect(row -> ResultsContext.get().runs().selected().ifPresent(run -> {
            run.trace().filter(trace -> row < trace.table().rows()).ifPresent(trace -> {
                MarkedIteration.set(run, trace.table().iteration(row).number());
                // The row is selected already.
                markChanges.update(trace, MarkedIteration.of(run));
            });
        }));
        return runs -> {
            if (runs.selected().isEmpty()) {
                return Optional.of("Each iteration of a solve appears here as it happens.\n" + NO_RUN);
            }
            RunEntry run = runs.selected().get();
            Optional<Trace> trace = run.trace();
            if (trace.isEmpty() || RunState.of(run) == RunState.STARTING) {
                return Optional.of(RunState.describe(run));
            }
            Widgets.setText(headline, describe(run));
            if (changes.update(trace.get())) {
                pane.follow(trace.get().table());
            }
            pane.catchUp();
            Optional<MarkedIteration> mark = MarkedIteration.of(run);
            if (markChanges.update(trace.get(), mark)) {
                mark.ifPresent(marked -> select(pane, trace.get().table(), marked.iteration()));
            }
            return Optional.empty();
        };
    }

    private static void select(TablePane pane, ConvergenceTable table, int iteration) {
        IntStream.range(0, table.rows())
                .filter(row -> table.iteration(row).number() == iteration)
                .findFirst()
                .ifPresent(pane::select);
    }

    private static String describe(RunEntry run) {
        return run.label() + " on " + run.modelName() + ": "
                + run.result().map(ConvergenceView::describe).orElse(run.statusText());
    }

    private static String describe(Result result) {
        String effort = " after " + Plurals.count(result.iterations(), "iteration");
        if (result.status().isVerdict() && result.objective().isPresent()) {
            return result.status().id() + effort + ", objective "
                    + Style.VALUE.format(result.objective().getAsDouble());
        }
        return result.status().id() + (result.iterations() > 0 ? effort : "") + ". " + result.message();
    }
}
