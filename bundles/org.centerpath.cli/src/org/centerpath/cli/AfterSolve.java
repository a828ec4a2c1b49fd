package org.centerpath.cli;

import java.util.List;
import java.util.Optional;
import org.centerpath.core.Result;
import org.centerpath.core.StopException;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.Model;
import org.centerpath.io.internal.ModelReading;

/**
 * How the statements after a model's {@code solve} ended.
 *
 * @param failure why they did not reach their end, which takes nothing from the verdict
 */
record AfterSolve(List<String> warnings, Optional<StopException> failure) {
    /** Runs the statements, if the model has any and the result is an optimum. */
    static AfterSolve run(String file, Model model, Result result, ModelConsole console) {
        if (model.origin().isEmpty() || ExitCode.of(result.status()) != ExitCode.SUCCESS) {
            return new AfterSolve(List.of(), Optional.empty());
        }
        try {
            List<Diagnostic> warnings = ModelReading.attempt(
                    file, () -> model.origin().get().afterSolve(result, console.checkpoint("The model's output")));
            return new AfterSolve(
                    warnings.stream().map(warning -> warning.toString()).toList(), Optional.empty());
        } catch (StopException e) {
            var failure = new StopException(e.status(), "The statements after solve did not finish. " + e.reason());
            return new AfterSolve(List.of(), Optional.of(failure));
        } finally {
            console.finish();
        }
    }

    int exitCode() {
        return failure.map(stop -> ExitCode.of(stop.status())).orElse(ExitCode.SUCCESS);
    }
}
