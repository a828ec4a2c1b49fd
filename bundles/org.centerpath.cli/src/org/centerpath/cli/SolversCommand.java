package org.centerpath.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.centerpath.core.OptionSpec;
import org.centerpath.report.Json;
import org.centerpath.service.SolverDescriptor;
import org.centerpath.service.SolverService;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code centerpath solvers}. */
@Command(name = "solvers", description = "List the installed solvers and their options.")
final class SolversCommand implements Callable<Integer> {
    private final Environment environment;

    @Option(names = "--json", description = "Print one JSON object a line for each solver.")
    private boolean json;

    SolversCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() {
        for (SolverDescriptor solver : environment.openService().solvers()) {
            if (json) {
                environment.out().println(Json.line(writer -> write(writer, solver)));
            } else {
                print(solver);
            }
        }
        return ExitCode.SUCCESS;
    }

    private void print(SolverDescriptor solver) {
        boolean isDefault = solver.id().equals(SolverService.DEFAULT_SOLVER);
        environment.print(solver.id() + ": " + solver.name() + (isDefault ? " (default)" : ""));
        if (!solver.description().isEmpty()) {
            environment.print("  " + solver.description());
        }
        environment.print("  Takes: "
                + solver.kinds().stream().map(kind -> kind.description() + "s").collect(Collectors.joining(", ")));
        for (OptionSpec option : solver.options()) {
            environment.print("  --set " + option.key() + "=" + option.defaultValue() + "  (" + option.domain() + ")");
            environment.print("      " + option.help());
        }
        environment.print("");
    }

    private static void write(JsonWriter writer, SolverDescriptor solver) throws IOException {
        writer.beginObject().name("id").value(solver.id()).name("name").value(solver.name());
        writer.name("description").value(solver.description());
        Json.strings(
                writer.name("kinds"),
                solver.kinds().stream().map(kind -> kind.id()).toList());
        writer.name("options").beginArray();
        for (OptionSpec option : solver.options()) {
            writer.beginObject()
                    .name("key")
                    .value(option.key())
                    .name("type")
                    .value(option.type().id());
            writer.name("default").value(option.defaultValue());
            Json.number(writer.name("minimum"), option.minimum());
            Json.number(writer.name("maximum"), option.maximum());
            Json.strings(writer.name("choices"), option.choices());
            writer.name("help").value(option.help()).endObject();
        }
        writer.endArray().endObject();
    }
}
