package org.centerpath.ui.results.internal;

import java.util.Optional;
import org.centerpath.core.Result;
import org.centerpath.report.Style;
import org.centerpath.report.Summary;
import org.centerpath.report.Trace;
import org.centerpath.ui.results.TablePane;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The selected run's table, which grows by a row for each iteration, under a line on how the run stands. */
public final class ConvergenceView extends ResultView {
    @Override
    Content createContent(Composite parent) {
        Label headline = headline(parent);
        var pane = new TablePane(parent, getSite());
        var latest = new Latest();
        return runs -> {
            if (runs.selected().isEmpty()) {
                return Optional.of("Each iteration of a solve appears here as it happens.\n" + NO_RUN);
            }
            RunEntry run = runs.selected().get();
            Optional<Trace> trace = run.trace();
            if (trace.isEmpty()) {
                return Optional.of(waitingFor(run));
            }
            setText(headline, describe(run));
            if (latest.differs(trace.get())) {
                pane.follow(trace.get().table());
            }
            pane.catchUp();
            return Optional.empty();
        };
    }

    private static String describe(RunEntry run) {
        return run.label() + " on " + run.modelName() + (run.isStale() ? " (changed since)" : "") + ": "
                + run.result().map(ConvergenceView::describe).orElse(run.standing());
    }

    private static String describe(Result result) {
        String effort = " after " + Summary.count(result.iterations(), "iteration");
        if (result.status().isVerdict() && result.objective().isPresent()) {
            return result.status().id() + effort + ", objective "
                    + Style.VALUE.format(result.objective().getAsDouble());
        }
        return result.status().id() + (result.iterations() > 0 ? effort : "") + ". " + result.message();
    }
}
