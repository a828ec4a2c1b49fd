package org.centerpath.ui.analysis.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.centerpath.analysis.sweep.ParametricModel;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.ui.results.Run;
import org.centerpath.ui.results.RunHeading;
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
                        .orElseGet(Runs::invitation);
    }

    Problem problem() {
        return result.problem();
    }

    /** Such as "diet.mps, run #3 barrier". */
    String title() {
        return RunHeading.title(List.of(run));
    }

    /** The title as a sentence, with a warning if the run is stale. */
    String heading() {
        return title() + (run.isStale() ? ". The model has changed since: solve it again." : ".");
    }

    /**
     * Captures the model in the run's editor, for a sweep of its own parameters. The supplier may be called on any
     * thread, and throws a {@link StopException} if the editor is closed or no longer has the run's model.
     */
    Supplier<ParametricModel> parametric() {
        Optional<Solvable.Snapshot> snapshot =
                run.editor().filter(editor -> !run.isStale()).map(editor -> editor.snapshot());
        return () -> {
            Solvable.Snapshot model = snapshot.orElseThrow(() -> new StopException(
                    Status.INVALID, "To vary a model's own parameter, open the model and solve it as it stands."));
            return (values, checkpoint) -> {
                try {
                    return model.readWith(values, new ReadOptions(false, checkpoint))
                            .problem();
                } catch (ModelException e) {
                    throw new StopException(e.status(), String.valueOf(e.getMessage()));
                }
            };
        };
    }

    /** Selects a variable or constraint in the model's editor. */
    void reveal(Solvable.Element element) {
        run.editor().ifPresent(editor -> editor.reveal(element));
    }

    /** Takes the cursor to any faulty text in the model's editor, and tells whether there is some. */
    boolean revealFault() {
        return run.editor().filter(Solvable::revealFault).isPresent();
    }
}
