package org.centerpath.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.centerpath.analysis.bench.Bench;
import org.centerpath.analysis.bench.BenchModel;
import org.centerpath.analysis.bench.BenchRow;
import org.centerpath.analysis.bench.BenchRunner;
import org.centerpath.analysis.bench.BenchSummary;
import org.centerpath.analysis.bench.Grade;
import org.centerpath.analysis.runner.Tasks;
import org.centerpath.analysis.runner.Variant;
import org.centerpath.bench.BenchFiles;
import org.centerpath.bench.BenchModels;
import org.centerpath.bench.BenchSolver;
import org.centerpath.core.StopException;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code centerpath bench}. */
@Command(
        name = "bench",
        sortOptions = false,
        description = "Solve many models with several solvers or settings, and rank them.",
        footer =
                "%nEach solve has 60 seconds unless --time-limit says otherwise. Answers are checked against a reference.csv beside the models, and the exit code is 6 if one is wrong.")
final class BenchCommand implements Callable<Integer> {
    private final Environment environment;

    @Parameters(arity = "1..*", paramLabel = "FILE|FOLDER", description = "A model, or a folder of models.")
    private List<String> arguments = new ArrayList<>();

    @Mixin
    private final VariantOptions variants = new VariantOptions();

    @Option(names = "--relax", description = "Drop integer, semi-continuous and SOS conditions.")
    private boolean relax;

    @Option(
            names = "--out",
            paramLabel = "ROWS.csv",
            description = "Write the rows here as they finish, and resume from it.")
    private @Nullable NamedFile out;

    @Option(
            names = "--report",
            paramLabel = "OUT.html",
            description = "Write a page with performance profiles and tables.")
    private @Nullable NamedFile report;

    @Option(names = "--json", description = "Print one JSON object a line for each solve, and nothing else.")
    private boolean json;

    @Mixin
    private final SparkOptions spark = new SparkOptions();

    BenchCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() {
        SolverService service = environment.openService();
        var solver = new BenchSolver(files(), service, environment.cancelled());
        try {
            List<Variant> runs = variants.checked(service, environment);
            SolveRequest common = variants.request(runs.get(0));
            return run(new Bench(models(solver), runs, BenchSolver.settings(common, relax)), solver);
        } catch (StopException e) {
            SolvePrinter.of(json, environment).refuse(arguments.get(0), "", e);
            return ExitCode.of(e.status());
        }
    }

    private BenchFiles files() {
        return BenchFiles.ofCommand(environment.locate());
    }

    /** Finds the models, and refuses outputs that would overwrite an input. */
    private List<BenchModel> models(BenchSolver solver) {
        UsageError.throwIfPresent(MathProgFiles.advice("solve", arguments, environment)
                .map(advice -> "bench takes a MathProg model's data file from the column data of reference.csv."));
        var finder = new BenchModels(files(), model -> isReadable(model, solver));
        List<BenchModel> models = finder.find(arguments);
        Stream.concat(OutputFile.of("--out", out, ".csv").stream(), OutputFile.report(report).stream())
                .forEach(output -> {
                    models.forEach(model -> output.check(List.of(model.file()), environment));
                    finder.referenceTables()
                            .forEach(table -> output.checkDiffersFrom(table, "names the reference table."));
                });
        return models;
    }

    private boolean isReadable(BenchModel model, BenchSolver solver) {
        NamedFile rows = out;
        if (rows != null && environment.names(model.file(), rows.path())) {
            return false;
        }
        return solver.givesProblem(model, relax, warning -> environment.complain("warning: " + warning));
    }

    /** Returns the exit code. A limit or a failure is a finding of the benchmark, and leaves it at 0. */
    private int run(Bench bench, BenchSolver solver) {
        Optional<NamedFile> rowFile = OutputFile.of("--out", out, ".csv").map(OutputFile::file);
        var runner = new BenchRunner(
                bench,
                rowFile.map(NamedFile::path),
                rowFile.map(NamedFile::name).orElse(""),
                solver);
        var printer = new BenchPrinter(environment, bench, json);
        Optional<Tasks<BenchRow>> remote = spark.tasks(
                bench.tasks().size(),
                bench.settings().threads(),
                environment,
                printer,
                cluster -> cluster.bench(bench, solver));
        int code = ResumableRun.attempt(
                "The benchmark",
                rowFile.isPresent(),
                environment,
                () -> remote.ifPresentOrElse(tasks -> runner.run(tasks, printer), () -> runner.run(printer)));
        BenchSummary summary = runner.summary();
        printer.finish(summary);
        code = Math.max(code, OutputFile.writeReport(report, environment, summary::page));
        code = Math.max(code, summary.has(Grade.UNREADABLE) ? ExitCode.INVALID : ExitCode.SUCCESS);
        return summary.has(Grade.WRONG) ? ExitCode.WRONG_ANSWER : code;
    }
}
