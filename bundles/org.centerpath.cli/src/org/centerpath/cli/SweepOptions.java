package org.centerpath.cli;

import java.util.ArrayList;
import java.util.List;
import org.centerpath.analysis.Parameter;
import org.centerpath.analysis.sweep.Reading;
import org.centerpath.analysis.sweep.Scenarios;
import org.centerpath.analysis.sweep.Sweep;
import org.centerpath.core.Problem;
import org.centerpath.core.StopException;
import org.centerpath.io.FileText;
import org.centerpath.io.internal.ModelReading;
import org.centerpath.io.internal.NamedFile;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what a sweep changes and reports. */
final class SweepOptions {
    private static final int DEFAULT_POINTS = 11;

    @Option(
            names = "--vary",
            paramLabel = "KIND:NAME",
            description =
                    "What to vary: rhs, rhs-lower or rhs-upper of a constraint; cost, lower or upper of a variable;"
                            + " param of a MathProg model.")
    private @Nullable String vary;

    @Option(names = "--from", paramLabel = "A", description = "Its first value.")
    private @Nullable Double from;

    @Option(names = "--to", paramLabel = "B", description = "Its last value.")
    private @Nullable Double to;

    @Option(
            names = "--points",
            paramLabel = "N",
            description = "How many evenly spaced values (default: " + DEFAULT_POINTS + ").")
    private @Nullable Integer points;

    @Option(
            names = "--scenarios",
            paramLabel = "TABLE.csv",
            description = "Instead of --vary: a KIND:NAME at the head of each column, and a scenario in each row.")
    private @Nullable NamedFile table;

    @Option(
            names = "--show",
            paramLabel = "NAME",
            description = "Report a variable, or dual:CONSTRAINT; repeat it (default: all of up to 20 variables).")
    private List<String> shown = new ArrayList<>();

    /**
     * The sweep of a model that the flags ask for.
     *
     * @throws StopException with status {@code invalid}
     */
    Sweep of(ModelInput input, ModelConsole console) {
        try {
            if (input.translator().isPresent()) {
                return Sweep.of(input.parametric(console), this::scenarios, shown, console.checkpoint("The sweep"));
            }
            Problem problem = input.readToSweep(console);
            List<Reading> readings = Reading.parseAll(problem, shown);
            return new Sweep(problem, scenarios(problem), readings);
        } catch (IllegalArgumentException e) {
            throw UsageError.of(String.valueOf(e.getMessage()));
        }
    }

    /** Refuses an output that would overwrite the table of scenarios. */
    void check(OutputFile output) {
        output.checkDiffersFrom(table, "names the table of scenarios.");
    }

    private Scenarios scenarios(Problem problem) {
        NamedFile file = table;
        String parameter = vary;
        Double first = from;
        Double last = to;
        Integer count = points;
        if (file != null && parameter == null && first == null && last == null && count == null) {
            return Scenarios.table(
                    problem,
                    file.name(),
                    ModelReading.attempt(file.name(), () -> FileText.read(file.source()))
                            .text());
        }
        if (file != null || parameter == null || first == null || last == null) {
            throw new IllegalArgumentException(
                    "Give either --vary KIND:NAME --from A --to B, or --scenarios TABLE.csv.");
        }
        return Scenarios.range(
                Parameter.parse(problem, parameter), first, last, count == null ? DEFAULT_POINTS : count);
    }
}
