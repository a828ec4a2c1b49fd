package org.centerpath.cli;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.io.internal.ModelReading;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.service.budget.TimeBudget;

/**
 * {@code centerpath-cbc}, which stands in for cbc. A solve ends with a solution file and the exit code 0, whatever its
 * verdict. A refusal leaves no file and has another code, since some callers heed only the file and others only the code.
 */
final class CbcCommand {
    /** The first argument that the script {@code centerpath-cbc} passes. */
    static final String FLAG = "--cbc";

    /** Pyomo takes the first version in this line for cbc's, and changes signs for one before 2.10.2. */
    private static final String BANNER = "Version: 2.10.8 of cbc's command line, answered by Centerpath";

    private static final String USAGE =
            "Name a model: centerpath-cbc MODEL [max] solve [printingOptions all] solution FILE";
    private static final Set<String> STANDARD_OUTPUT = Set.of("stdout", "-");

    private final Environment environment;

    CbcCommand(Environment environment) {
        this.environment = environment;
    }

    int call(List<String> line) {
        environment.print(BANNER);
        if (AmplCommand.isCalledBy(line)) {
            return new AmplCommand(environment).answer(line.get(0), options -> addAmplOptions(line, options));
        }
        List<CbcArgument> arguments = CbcArgument.split(withImport(line));
        if (arguments.isEmpty()) {
            environment.print(USAGE);
            return ExitCode.SUCCESS;
        }
        try {
            discardSolutions(arguments);
            ClientOptions options = ClientOptions.of(environment);
            return solve(new CbcCall(arguments, options), options);
        } catch (StopException e) {
            environment.complain(e.reason());
            return ExitCode.of(e.status());
        }
    }

    /** The first argument may be the model, with no keyword before it. */
    private static List<String> withImport(List<String> line) {
        boolean beginsWithModel =
                !line.isEmpty() && !line.get(0).startsWith("-") && CbcKeyword.of(line.get(0)) == CbcKeyword.OTHER;
        return beginsWithModel
                ? Stream.concat(Stream.of("import"), line.stream()).toList()
                : line;
    }

    /** Under AMPL's protocol the model states its sense, and the stub names the files. */
    private static void addAmplOptions(List<String> line, ClientOptions options) {
        var call = new CbcCall(CbcArgument.split(line.subList(2, line.size())), options);
        if (call.model().isPresent()
                || call.sense().isPresent()
                || !call.outputs().isEmpty()) {
            throw UsageError.of("Only options may follow -AMPL.");
        }
    }

    private void discardSolutions(List<CbcArgument> arguments) {
        List<String> models = valuesOf(CbcKeyword.IMPORT, arguments);
        for (String file : valuesOf(CbcKeyword.SOLUTION, arguments)) {
            NamedFile solution = ModelReading.attempt(file, () -> environment.file(file));
            if (models.stream().anyMatch(model -> environment.names(model, solution.path()))) {
                throw UsageError.of(file + ": The solution would overwrite the model.");
            }
            if (!STANDARD_OUTPUT.contains(file)) {
                ClientSolve.discard(solution);
            }
        }
    }

    private static List<String> valuesOf(CbcKeyword keyword, List<CbcArgument> arguments) {
        return arguments.stream()
                .filter(argument -> argument.keyword() == keyword)
                .flatMap(argument -> argument.given().stream())
                .toList();
    }

    private int solve(CbcCall call, ClientOptions options) {
        TimeBudget clock = environment.budget("The call", Optional.empty());
        Duration processorAtStart = processorTime();
        String model = call.model().orElseThrow(() -> UsageError.of(USAGE));
        for (String file : call.unusedFiles()) {
            environment.complain("warning: " + file + ": Bases and starts are neither read nor written.");
        }
        if (call.solvesRelaxation()) {
            options.set("relax", "on");
        }
        Result result = ClientSolve.run(model, call.sense(), options, environment);
        if (ExitCode.of(result.status()) == ExitCode.INVALID) {
            throw new StopException(result.status(), result.message());
        }
        var solution = new CbcSolutionFile(result);
        // Callers look for these lines of cbc's log.
        environment.print("");
        environment.print(solution.statusLine());
        if (result.status() == Status.OPTIMAL) {
            printFormatted(
                    "Optimal objective %s - %d iterations time %.3f",
                    solution.objective(), result.iterations(), result.seconds());
        }
        int code = ExitCode.SUCCESS;
        for (CbcCall.Output output : call.outputs()) {
            code = Math.max(code, write(solution, output));
        }
        printFormatted(
                "Total time (CPU seconds): %10.2f   (Wallclock seconds): %10.2f",
                1e-3 * processorTime().minus(processorAtStart).toMillis(), clock.seconds());
        return code;
    }

    private int write(CbcSolutionFile solution, CbcCall.Output output) {
        if (STANDARD_OUTPUT.contains(output.file())) {
            solution.lines(output.printing()).forEach(environment::print);
            return ExitCode.SUCCESS;
        }
        return new OutputFile("solution", environment.file(output.file()), List.of())
                .write(environment, out -> solution.write(output.printing(), out));
    }

    private void printFormatted(String format, Object... values) {
        environment.print(String.format(Locale.ROOT, format, values));
    }

    private static Duration processorTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
    }
}
