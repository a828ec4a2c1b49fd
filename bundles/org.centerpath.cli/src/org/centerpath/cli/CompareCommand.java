package org.centerpath.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.centerpath.core.Problem;
import org.centerpath.core.ProblemKind;
import org.centerpath.core.Result;
import org.centerpath.core.StopException;
import org.centerpath.io.Model;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.report.Attempt;
import org.centerpath.report.Comparison;
import org.centerpath.report.ConvergenceTable;
import org.centerpath.report.Iterates;
import org.centerpath.report.Json;
import org.centerpath.report.Reports;
import org.centerpath.report.RunLabel;
import org.centerpath.report.Summary;
import org.centerpath.report.Table;
import org.centerpath.report.Tables;
import org.centerpath.report.Trace;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverDescriptor;
import org.centerpath.service.SolverService;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code centerpath compare}. Solvers run one after another, so that none slows another. */
@Command(name = "compare", description = "Solve one model with several solvers, and show the runs side by side.")
final class CompareCommand implements Callable<Integer> {
    private static final int DIFFERENCES_SHOWN = 10;

    private final Environment environment;

    @Parameters(paramLabel = "FILE", description = "A model, plain or compressed.")
    private String file = "";

    @Option(
            names = "--solver",
            paramLabel = "ID",
            description = "An algorithm; repeat it (default: all that take the model).")
    private List<String> solvers = new ArrayList<>();

    @Mixin
    private final RunOptions run = new RunOptions();

    @Mixin
    private final ModelOptions models = new ModelOptions();

    @Option(names = "--json", description = "Print one JSON object a line for each solver, and nothing else.")
    private boolean json;

    @Option(names = "--report", paramLabel = "OUT.html", description = "Write a page with tables and charts.")
    private @Nullable NamedFile report;

    CompareCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() {
        SolverService service = environment.openService();
        List<String> ids = solvers.isEmpty()
                ? service.solvers().stream().map(solver -> solver.id()).toList()
                : solvers.stream().distinct().toList();
        try {
            List<SolveRequest> requests = requests(service, ids);
            return compare(service, models.open(file, environment).read(new ModelConsole(environment, json)), requests);
        } catch (StopException e) {
            if (json) {
                ids.forEach(id -> new JsonPrinter(environment).refuse(file, id, e));
            } else {
                environment.complain(e.reason());
            }
            return ExitCode.of(e.status());
        }
    }

    /** A setting goes to the solvers that declare its option. If none does, it goes to all, so that it is refused. */
    private List<SolveRequest> requests(SolverService service, List<String> ids) {
        List<SolveRequest> requests = ids.stream()
                .map(id -> run.applyTo(
                                SolveRequest.of(id),
                                key -> declares(service, id, key)
                                        || ids.stream().noneMatch(any -> declares(service, any, key)))
                        .withCancellation(environment.cancelled()))
                .toList();
        if (requests.isEmpty()) {
            throw UsageError.of("No solver is installed.");
        }
        requests.forEach(request -> UsageError.throwIfPresent(service.objection(request)));
        OutputFile.report(report).ifPresent(output -> output.check(List.of(file), environment));
        return requests;
    }

    private static boolean declares(SolverService service, String id, String key) {
        return service.solver(id).stream()
                .flatMap(solver -> solver.options().stream())
                .anyMatch(option -> option.key().equals(key));
    }

    private int compare(SolverService service, Model model, List<SolveRequest> requests) {
        say(file);
        say(Summary.describe(model.problem()));
        say("");
        var attempts = new ArrayList<Attempt>();
        int code = ExitCode.SUCCESS;
        for (SolveRequest request : suitable(service, model.problem(), requests)) {
            Attempt attempt = solve(service, model, request, attempts.size());
            attempts.add(attempt);
            code = Math.max(code, ExitCode.of(attempt.result().status()));
        }
        if (!json) {
            print(attempts);
        }
        return Math.max(code, OutputFile.writeReport(report, environment, () -> Reports.comparing(file, attempts)));
    }

    /** Leaves out the solvers that do not take the problem, unless they were asked for or none takes it. */
    private List<SolveRequest> suitable(SolverService service, Problem problem, List<SolveRequest> requests) {
        if (!solvers.isEmpty()) {
            return requests;
        }
        ProblemKind kind = SolverService.kindOf(problem);
        Map<Boolean, List<SolveRequest>> takes = requests.stream()
                .collect(Collectors.partitioningBy(request ->
                        service.solver(request.solver()).orElseThrow().kinds().contains(kind)));
        if (takes.get(true).isEmpty()) {
            return requests;
        }
        takes.get(false)
                .forEach(request ->
                        say(request.solver() + ": left out. It does not take a " + kind.description() + "."));
        return takes.get(true);
    }

    private Attempt solve(SolverService service, Model model, SolveRequest request, int colour) {
        SolverDescriptor solver = service.solver(request.solver()).orElseThrow();
        String label =
                RunLabel.of(solver.id(), solver.options(), request.settings()).text();
        var trace = new Trace(
                label,
                colour,
                new ConvergenceTable(solver.columns()),
                report == null ? Iterates.none() : Reports.iterates(model.problem()));
        Result result =
                service.solve(model.problem(), request.withListener(trace)).withWarnings(ModelOptions.warnings(model));
        if (json) {
            environment.out().println(Json.result(file, result));
        }
        say(result.solver() + ": " + result.status().id() + ". " + result.message());
        return new Attempt(trace, result);
    }

    private void print(List<Attempt> attempts) {
        attempts.stream()
                .flatMap(attempt -> attempt.result().warnings().stream())
                .distinct()
                .forEach(warning -> say("Warning: " + warning));
        var comparison = new Comparison(attempts);
        environment.print(comparison.runs());
        say("");
        say(comparison.conclusion());
        Table differences = comparison.differences();
        environment.print(Tables.select(
                differences,
                IntStream.range(0, Math.min(differences.rows(), DIFFERENCES_SHOWN))
                        .toArray()));
    }

    private void say(String line) {
        if (!json) {
            environment.print(line);
        }
    }
}
