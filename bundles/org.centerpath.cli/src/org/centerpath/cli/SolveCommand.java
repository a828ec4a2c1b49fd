package org.centerpath.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.centerpath.bench.start.StartFile;
import org.centerpath.core.IterationListener;
import org.centerpath.core.Result;
import org.centerpath.core.StopException;
import org.centerpath.io.Model;
import org.centerpath.io.internal.ModelReading;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.report.Attempt;
import org.centerpath.report.ConvergenceTable;
import org.centerpath.report.RunLabel;
import org.centerpath.report.Trace;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverDescriptor;
import org.centerpath.service.SolverService;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code centerpath solve}. */
@Command(name = "solve", description = "Solve each model, and verify the answer on it.")
final class SolveCommand implements Callable<Integer> {
    private final Environment environment;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A model, plain or compressed.")
    private List<String> files = new ArrayList<>();

    @Option(
            names = "--solver",
            paramLabel = "ID",
            description = "The algorithm (default: " + SolverService.DEFAULT_SOLVER + ").")
    private @Nullable String solver;

    @Option(
            names = "--configuration",
            paramLabel = "NAME",
            description = "Use this run configuration of a .problem file; --set and --start win over it.")
    private @Nullable String configuration;

    @Mixin
    private final RunOptions run = new RunOptions();

    @Mixin
    private final ModelOptions models = new ModelOptions();

    @Mixin
    private final BasisOption basis = new BasisOption();

    @Option(names = "--json", description = "Print one JSON object a line for each file, and nothing else.")
    private boolean json;

    @Mixin
    private final OutputOptions outputs = new OutputOptions();

    @Option(
            names = "--start",
            paramLabel = "FILE",
            description = "Start from these values: a file of --solution, or lines of a name and a value.")
    private @Nullable NamedFile start;

    SolveCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() {
        SolverService service = environment.openService();
        SolvePrinter printer = SolvePrinter.of(json, environment);
        SolveRequest request;
        try {
            request = request(service);
        } catch (StopException e) {
            for (String file : json ? files : files.subList(0, 1)) {
                printer.refuse(file, solverId(), e);
            }
            return ExitCode.INVALID;
        }
        int code = ExitCode.SUCCESS;
        for (String file : files) {
            code = Math.max(code, solve(file, service, request, printer));
        }
        return code;
    }

    /** Finds every fault in the flags before any time is spent on a model. */
    private SolveRequest request(SolverService service) {
        if (solver != null && configuration != null) {
            throw UsageError.of("A run configuration names its solver. Leave --solver out.");
        }
        SolveRequest request = withFlags(SolveRequest.of(solverId()));
        if (configuration == null) {
            UsageError.throwIfPresent(service.objection(request));
        }
        UsageError.throwIfPresent(MathProgFiles.advice("solve", files, environment));
        outputs.check(files, start, environment);
        return request;
    }

    private String solverId() {
        String id = solver;
        return id == null ? SolverService.DEFAULT_SOLVER : id;
    }

    private SolveRequest withFlags(SolveRequest base) {
        return run.applyTo(base).withPurpose(outputs.purpose(!json)).withCancellation(environment.cancelled());
    }

    private int solve(String file, SolverService service, SolveRequest request, SolvePrinter printer) {
        var console = new ModelConsole(environment, json);
        Model model;
        SolveRequest started;
        Optional<IteratesFile> iterates;
        try {
            model = models.open(file, environment).read(console);
            String name = configuration;
            NamedFile values = start;
            SolveRequest chosen = request;
            if (name != null) {
                chosen = withFlags(Configurations.request(name, model, file));
                UsageError.throwIfPresent(service.objection(chosen));
            }
            boolean readsValues =
                    model.origin().filter(origin -> origin.readsValues()).isPresent();
            if (readsValues && chosen.purpose() != SolveRequest.Purpose.BASIS) {
                chosen = chosen.withPurpose(SolveRequest.Purpose.EXACT_VALUES);
            }
            started = values == null
                    ? chosen
                    : StartFile.read(values, model.problem()).applyTo(chosen);
            iterates = outputs.openIterates(model.problem());
        } catch (StopException e) {
            printer.refuse(file, solverId(), e);
            return ExitCode.of(e.status());
        }
        SolverDescriptor descriptor = service.solver(started.solver()).orElseThrow();
        IterationListener printing = printer.begin(file, model.problem(), descriptor);
        RunLabel label = RunLabel.of(started.solver(), descriptor.options(), started.settings());
        var trace = new Trace(
                label.text(), 0, new ConvergenceTable(descriptor.columns()), outputs.iterates(model.problem()));
        IterationListener listener = (iteration, iterate) -> {
            trace.iterated(iteration, iterate);
            printing.iterated(iteration, iterate);
            iterates.ifPresent(rows -> rows.iterated(iteration, iterate));
        };
        BasisOption.Ranged ranged =
                basis.solveAndRange(service, model.problem(), started.withListener(listener), environment);
        int streamed = iterates.map(rows -> rows.finish(environment)).orElse(ExitCode.SUCCESS);
        AfterSolve after = AfterSolve.run(file, model, ranged.result(), console);
        Result result = ranged.result().withWarnings(after.warnings()).withWarnings(ModelReading.warnings(model));
        List<String> failure =
                after.failure().map(stop -> stop.reason()).stream().toList();
        // A script that reads only the JSON must learn of the failure too.
        printer.end(file, json ? result.withWarnings(failure) : result, ranged.sensitivity());
        failure.forEach(environment::complain);
        return Math.max(
                Math.max(ExitCode.of(result.status()), Math.max(streamed, after.exitCode())),
                outputs.write(file, model, new Attempt(trace, result), ranged.sensitivity(), environment));
    }
}
