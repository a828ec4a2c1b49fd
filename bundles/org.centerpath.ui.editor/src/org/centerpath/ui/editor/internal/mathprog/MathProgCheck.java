package org.centerpath.ui.editor.internal.mathprog;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.service.budget.TimeBudget;
import org.centerpath.ui.editor.internal.ModelEditor;
import org.centerpath.ui.results.BackgroundJob;
import org.centerpath.ui.results.DebouncedJob;

/**
 * Checks a model and its data after each pause in typing, in two steps. Parsing is quick and finds most errors.
 * Generation finds the rest, and is given up if it takes long.
 */
final class MathProgCheck {
    private static final Duration GENERATION_LIMIT = Duration.ofSeconds(10);

    private final ModelInputs inputs;
    private final Consumer<Findings> listener;
    private final DebouncedJob parsing = new DebouncedJob("Checking the model", this::prepareParsing, this::giveUp);
    private final BackgroundJob generation = BackgroundJob.hidden(this::giveUp);
    private boolean showsParseError;

    /** The first error, or else the warnings about the model. The size is a few words, and may be empty. */
    record Findings(Optional<ModelException> error, List<Diagnostic> warnings, String size) {
        static final Findings NONE = new Findings(Optional.empty(), List.of(), "");

        static Findings of(ModelException error) {
            return new Findings(Optional.of(error), List.of(), "");
        }
    }

    MathProgCheck(ModelInputs inputs, Consumer<Findings> listener) {
        this.inputs = inputs;
        this.listener = listener;
    }

    void request() {
        generation.cancel();
        parsing.request();
    }

    void cancel() {
        generation.cancel();
        parsing.cancel();
    }

    private BackgroundJob.Work prepareParsing() {
        Optional<MathProgSnapshot> snapshot = inputs.snapshot();
        return cancellation -> {
            if (snapshot.isEmpty()) {
                return () -> show(Findings.NONE, false);
            }
            try {
                snapshot.get().parse(cancellation);
                return () -> generate(snapshot.get());
            } catch (ModelException e) {
                return () -> show(Findings.of(e), true);
            }
        };
    }

    /** An earlier error of generation stays in sight until this step has shown whether it is mended. */
    private void generate(MathProgSnapshot snapshot) {
        if (showsParseError) {
            show(Findings.NONE, false);
        }
        generation.start("Generating the model", cancellation -> {
            Findings findings = findingsOf(
                    snapshot, new TimeBudget("The check", Optional.of(GENERATION_LIMIT), cancellation::isCancelled));
            return () -> show(findings, false);
        });
    }

    private static Findings findingsOf(MathProgSnapshot snapshot, Checkpoint budget) {
        try {
            Model model = snapshot.read(new ReadOptions(false, budget));
            Problem problem = model.problem();
            var warnings = new ArrayList<>(model.warnings());
            snapshot.convexityWarning(problem, budget).ifPresent(warning -> warnings.add(new Diagnostic(warning, "")));
            String size = ModelEditor.size(problem.variables(), problem.constraints());
            return new Findings(Optional.empty(), warnings, size);
        } catch (ModelException e) {
            return Findings.of(e);
        } catch (StopException e) {
            if (e.status() != Status.LIMIT) {
                throw e;
            }
            return new Findings(Optional.empty(), List.of(), "Too large to generate while typing");
        }
    }

    private void giveUp(String reason) {
        var warning = new Diagnostic("The check of the model did not finish.", reason);
        show(new Findings(Optional.empty(), List.of(warning), ""), false);
    }

    private void show(Findings findings, boolean isParseError) {
        showsParseError = isParseError;
        listener.accept(findings);
    }
}
