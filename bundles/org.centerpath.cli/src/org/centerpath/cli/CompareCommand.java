package org.centerpath.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.centerpath.analysis.runner.Variant;
import org.centerpath.bench.start.StartFile;
import org.centerpath.core.Problem;
import org.centerpath.core.ProblemKind;
import org.centerpath.core.Result;
import org.centerpath.core.StopException;
import org.centerpath.io.Model;
import org.centerpath.io.internal.ModelReading;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.report.Attempt;
import org.centerpath.report.Comparison;
import org.centerpath.report.ConvergenceTable;
import org.centerpath.report.Iterates;
import org.centerpath.report.Json;
import org.centerpath.report.Reports;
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
@Command(
        name = "compare",
        description = "Solve one model with several solvers or settings, and show the runs side by side.")
final class CompareCommand implements Callable<Integer> {
    private static final int DIFFERENCES_SHOWN = 10;

    private final Environment environment;

    @Parameters(paramLabel = "FILE", description = "A model, plain or compressed.")
    private String file = "";

    @Mixin
    private final VariantOptions variants = new VariantOptions();

    @Option(names = "--start", paramLabel = "FILE", description = "Start every run from these values, as solve does.")
    private @Nullable NamedFile start;

    @Mixin
    private final ModelOptions models = new ModelOptions();

    @Option(names = "--json", description = "Print one JSON object a line for each run, and nothing else.")
    private boolean json;

    @Option(names = "--report", paramLabel = "OUT.html", description = "Write a page with tables and charts.")
    private @Nullable NamedFile report;

    CompareCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() {
        SolverService service = environment.openService();
        List<Variant> runs = List.of(Variant.of(""));
        try {
            runs = variants.typed(service); // A refusal of the settings is reported for each of these.
            runs = variants.checked(service, environment);
            OutputFile.report(report).ifPresent(output -> {
                output.check(List.of(file), environment);
                output.checkDiffersFrom(start, "would overwrite the start file.");
            });
            return compare(service, models.open(file, environment).read(new ModelConsole(environment, json)), runs);
        } catch (StopException e) {
            if (json) {
                runs.forEach(variant -> printJson(variant, JsonPrinter.refusal(variant.solver(), e)));
            } else {
                environment.complain(e.reason());
            }
            return ExitCode.of(e.status());
        }
    }

    private int compare(SolverService service, Model model, List<Variant> runs) {
        NamedFile named = start;
        Optional<StartFile> values =
                named == null ? Optional.empty() : Optional.of(StartFile.read(named, model.problem()));
        say(file);
        say(Summary.describe(model.problem()));
        say("");
        var attempts = new ArrayList<Attempt>();
        int code = ExitCode.SUCCESS;
        for (Variant variant : suitable(service, model.problem(), runs)) {
            SolveRequest plain = variants.request(variant).withCancellation(environment.cancelled());
            SolveRequest request = values.map(point -> point.applyTo(plain)).orElse(plain);
            Attempt attempt = solve(service, model, variant, request, attempts.size());
            attempts.add(attempt);
            code = Math.max(code, ExitCode.of(attempt.result().status()));
        }
        if (!json) {
            print(attempts);
        }
        return Math.max(code, OutputFile.writeReport(report, environment, () -> Reports.comparing(file, attempts)));
    }

    /** Leaves out the solvers that do not take the problem, unless they were asked for or none takes it. */
    private List<Variant> suitable(SolverService service, Problem problem, List<Variant> runs) {
        if (variants.areChosen()) {
            return runs;
        }
        ProblemKind kind = SolverService.kindOf(problem);
        Map<Boolean, List<Variant>> takes = runs.stream()
                .collect(Collectors.partitioningBy(variant ->
                        service.solver(variant.solver()).orElseThrow().kinds().contains(kind)));
        if (takes.get(true).isEmpty()) {
            return runs;
        }
        takes.get(false)
                .forEach(variant ->
                        say(variant.solver() + ": left out. It does not take a " + kind.description() + "."));
        return takes.get(true);
    }

    private Attempt solve(SolverService service, Model model, Variant variant, SolveRequest request, int colour) {
        SolverDescriptor solver = service.solver(variant.solver()).orElseThrow();
        var trace = new Trace(
                variant.runLabel(solver.options()).text(),
                colour,
                new ConvergenceTable(solver.columns()),
                report == null ? Iterates.none() : Reports.iterates(model.problem()));
        Result result =
                service.solve(model.problem(), request.withListener(trace)).withWarnings(ModelReading.warnings(model));
        if (json) {
            printJson(variant, result);
        }
        say(variant.label() + ": " + result.status().id() + ". " + result.message());
        return new Attempt(trace, result);
    }

    private void printJson(Variant variant, Result result) {
        environment.out().println(Json.result(file, result, writer -> {
            writer.name("label").value(variant.label()).name("options").beginObject();
            for (Map.Entry<String, String> setting : variant.settings().entrySet()) {
                writer.name(setting.getKey()).value(setting.getValue());
            }
            writer.endObject();
        }));
    }

    /** A warning that only some of the runs give names them. */
    private void printWarnings(List<Attempt> attempts) {
        var sources = new LinkedHashMap<String, Set<String>>();
        for (Attempt attempt : attempts) {
            for (String warning : attempt.result().warnings()) {
                sources.computeIfAbsent(warning, first -> new LinkedHashSet<>())
                        .add(attempt.trace().label());
            }
        }
        sources.forEach((warning, runs) -> say(
                "Warning: " + warning + (runs.size() < attempts.size() ? " [" + String.join("; ", runs) + "]" : "")));
    }

    private void print(List<Attempt> attempts) {
        printWarnings(attempts);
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
