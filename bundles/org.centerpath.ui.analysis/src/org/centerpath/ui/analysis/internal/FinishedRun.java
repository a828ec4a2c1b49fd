package org.centerpath.ui.analysis.internal;

import java.util.Optional;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.ui.results.Run;
import org.centerpath.ui.results.Runs;
import org.centerpath.ui.results.Solvable;

/** What the views analyse: a run that has ended, on a model that could be read. */
record FinishedRun(Run run, Result result) {
    static Optional<FinishedRun> selected() {
        return Runs.selected()
                .flatMap(run -> run.result()
                        .filter(result -> result.problem().variables() > 0)
                        .map(result -> new FinishedRun(run, result)));
    }

    /** The text of an empty view: its purpose, and why there is no run to analyse. */
    static String emptyHint(String purpose) {
        return purpose + "\n"
                + Runs.selected()
                        .map(run -> run.result()
                                .map(result -> "Run " + run.label() + " has no model to look at. " + result.message())
                                .orElse("Run " + run.label() + " has no result yet."))
                        .orElse("Open a model and press Solve.");
    }

    Problem problem() {
        return result.problem();
    }

    /** Such as "diet.mps, run #3 barrier". */
    String title() {
        return run.modelName() + ", run " + run.label();
    }

    /** The title as a sentence, with a warning if the run is stale. */
    String heading() {
        return title() + (run.isStale() ? ". The model has changed since: solve it again." : ".");
    }

    /** Selects a variable or constraint in the model's editor. */
    void reveal(Solvable.Element element) {
        run.editor().ifPresent(editor -> editor.reveal(element));
    }
}
