package org.centerpath.cli;

import java.util.List;
import java.util.Optional;
import org.centerpath.core.StopException;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.report.SolutionFormat;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where a {@link PointAnswer} goes. */
final class PointOptions {
    @Option(names = "--json", description = "Print one JSON object on a line, and nothing else.")
    private boolean json;

    @Option(names = "--solution", paramLabel = "OUT", description = "Write the point to OUT.json, OUT.csv or OUT.xlsx.")
    private @Nullable NamedFile solution;

    ModelConsole console(Environment environment) {
        return new ModelConsole(environment, json);
    }

    /** Refuses a file that could not be written, before any time is spent on the model. */
    void check(String model, Environment environment) {
        solution().ifPresent(output -> output.check(List.of(model), environment));
    }

    /** Prints and writes an answer, and returns the exit code. */
    int deliver(PointAnswer answer, String description, Environment environment) {
        if (json) {
            environment.out().println(answer.json());
        } else {
            var printer = new TextPrinter(environment);
            environment.print(answer.file());
            environment.print(description);
            if (answer.status().isVerdict()) {
                answer.tables().forEach(printer::print);
            }
            printer.print(answer.summary());
        }
        int written = solution()
                .map(output -> output.write(
                        environment,
                        out -> answer.write(
                                SolutionFormat.of(output.file().name()).orElseThrow(), out)))
                .orElse(ExitCode.SUCCESS);
        return Math.max(ExitCode.of(answer.status()), written);
    }

    /** Reports a file or a flag that gave no problem, and returns the exit code. */
    int refuse(String file, String solver, StopException reason, Environment environment) {
        SolvePrinter.of(json, environment).refuse(file, solver, reason);
        return ExitCode.of(reason.status());
    }

    private Optional<OutputFile> solution() {
        return OutputFile.of("--solution", solution, ".json", ".csv", ".xlsx");
    }
}
