package org.centerpath.ui.results.internal;

import java.util.Optional;
import org.centerpath.core.Result;
import org.centerpath.core.text.Plurals;
import org.centerpath.report.Style;
import org.centerpath.report.Trace;
import org.centerpath.ui.results.TablePane;
import org.centerpath.ui.results.Widgets;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The selected run's table, which grows by a row for each iteration, under a line with the run's status. */
public final class ConvergenceView extends ResultView {
    @Override
    Content createContent(Composite parent) {
        Label headline = headline(parent);
        var pane = new TablePane(parent, getSite());
        var changes = new ChangeDetector();
        return runs -> {
            if (runs.selected().isEmpty()) {
                return Optional.of("Each iteration of a solve appears here as it happens.\n" + NO_RUN);
            }
            RunEntry run = runs.selected().get();
            Optional<Trace> trace = run.trace();
            if (trace.isEmpty()) {
                return Optional.of(waitingFor(run));
            }
            Widgets.setText(headline, describe(run));
            if (changes.update(trace.get())) {
                pane.follow(trace.get().table());
            }
            pane.catchUp();
            return Optional.empty();
        };
    }

    private static String describe(RunEntry run) {
        return run.label() + " on " + run.modelName() + (run.isStale() ? " (changed since)" : "") + ": "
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
