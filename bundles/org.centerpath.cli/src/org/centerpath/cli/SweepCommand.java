package org.centerpath.cli;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.centerpath.analysis.runner.SweepRunner;
import org.centerpath.analysis.runner.Tasks;
import org.centerpath.analysis.sweep.Sweep;
import org.centerpath.analysis.sweep.SweepDigest;
import org.centerpath.analysis.sweep.SweepRow;
import org.centerpath.cli.cluster.MathProgInput;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code centerpath sweep}. Each thread solves one scenario at a time, and the time limit is for each scenario. */
@Command(
        name = "sweep",
        sortOptions = false,
        description = "Solve a model over a range of one number, or under a table of scenarios.")
final class SweepCommand implements Callable<Integer> {
    private final Environment environment;

    @Parameters(paramLabel = "FILE", description = "A model, plain or compressed.")
    private String file = "";

    @Mixin
    private final SweepOptions options = new SweepOptions();

    @Option(
            names = "--out",
            paramLabel = "OUT.csv",
            description = "Write the rows here as they finish, and resume from it.")
    private @Nullable NamedFile out;

    @Option(names = "--report", paramLabel = "OUT.html", description = "Write a page with charts and the table.")
    private @Nullable NamedFile report;

    @Option(names = "--json", description = "Print one JSON object a line for each scenario, and nothing else.")
    private boolean json;

    @Mixin
    private final BasisOption basis = new BasisOption();

    @Mixin
    private final SolverOptions solver = new SolverOptions();

    @Mixin
    private final ModelOptions models = new ModelOptions();

    @Mixin
    private final SparkOptions spark = new SparkOptions();

    SweepCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() {
        SolverService service = environment.openService();
        try {
            SolveRequest request = solver.request(service, environment);
            rowFile().ifPresent(output -> check(output));
            OutputFile.report(report).ifPresent(output -> check(output));
            ModelInput input = models.open(file, environment);
            return run(options.of(input, new ModelConsole(environment, json)), input, service, request);
        } catch (StopException e) {
            SolvePrinter.of(json, environment).refuse(file, solver.id(), e);
            return ExitCode.of(e.status());
        }
    }

    private Optional<OutputFile> rowFile() {
        return OutputFile.of("--out", out, ".csv");
    }

    private void check(OutputFile output) {
        options.check(output);
        output.check(List.of(file), environment);
    }

    /** Returns the exit code. An infeasible or unbounded scenario is an answer like any other, and leaves it at 0. */
    private int run(Sweep sweep, ModelInput input, SolverService service, SolveRequest request) {
        sweep.scenarios().warnings().forEach(environment::complain);
        Optional<NamedFile> rowFile = rowFile().map(output -> output.file());
        var runner = new SweepRunner(
                sweep,
                rowFile.map(NamedFile::path),
                rowFile.map(NamedFile::name).orElse(""),
                request.solver(),
                request.settings(),
                basis.isWanted());
        var printer = new SweepPrinter(environment, sweep, json, rowFile);
        SolveRequest single =
                basis.applyTo(request.withPurpose(SolveRequest.Purpose.VALUES)).withThreads(1);
        Optional<MathProgInput> mathProg =
                input.translator().map(translator -> new MathProgInput(input.source(), translator, input.relax()));
        Optional<Tasks<SweepRow>> remote = spark.tasks(
                sweep.scenarios().size(),
                request.threads(),
                environment,
                printer,
                cluster -> cluster.sweep(sweep, mathProg, single));
        int code = ResumableRun.attempt(
                "The sweep",
                rowFile.isPresent(),
                environment,
                () -> remote.ifPresentOrElse(
                        tasks -> runner.run(tasks, printer),
                        () -> runner.run(problem -> service.solve(problem, single), request.threads(), printer)));
        SweepDigest digest = runner.digest();
        printer.finish(digest.summary());
        for (Status status : digest.counts().keySet()) {
            code = Math.max(code, status.isVerdict() ? ExitCode.SUCCESS : ExitCode.of(status));
        }
        return Math.max(code, OutputFile.writeReport(report, environment, () -> digest.page(file)));
    }
}
