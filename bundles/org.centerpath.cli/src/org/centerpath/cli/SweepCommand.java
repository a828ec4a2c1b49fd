package org.centerpath.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.centerpath.analysis.sweep.Sweep;
import org.centerpath.analysis.sweep.SweepDigest;
import org.centerpath.analysis.sweep.SweepFile;
import org.centerpath.analysis.sweep.SweepRow;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code centerpath sweep}. The threads each solve a scenario of their own, and the time limit is for each. */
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
    private @Nullable Path out;

    @Option(names = "--report", paramLabel = "OUT.html", description = "Write a page with charts and the table.")
    private @Nullable Path report;

    @Option(names = "--json", description = "Print one JSON object a line for each scenario, and nothing else.")
    private boolean json;

    @Mixin
    private final BasisOption basis = new BasisOption();

    @Mixin
    private final SolverOptions solver = new SolverOptions();

    @Mixin
    private final ModelOptions models = new ModelOptions();

    SweepCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() {
        SolverService service = environment.openService();
        try {
            SolveRequest request = solver.request(service, environment);
            OutputFile.of("--out", out, ".csv").ifPresent(output -> check(output));
            OutputFile.report(report).ifPresent(output -> check(output));
            Model model = models.read(file, environment);
            model.warnings().forEach(warning -> environment.complain(warning.toString()));
            return new Run(service, request, options.of(model.problem())).complete();
        } catch (StopException e) {
            (json ? new JsonPrinter(environment) : new TextPrinter(environment)).refuse(file, solver.id(), e);
            return ExitCode.of(e.status());
        }
    }

    private void check(OutputFile output) {
        if (options.reads(output)) {
            throw new StopException(
                    Status.INVALID, output.file() + ": " + output.flag() + " names the table of scenarios.");
        }
        output.objection(List.of(file)).ifPresent(objection -> {
            throw new StopException(Status.INVALID, objection);
        });
    }

    /** One sweep, with everything that hears of its rows. */
    private final class Run {
        private final SolverService service;
        private final SolveRequest request;
        private final Sweep sweep;
        private final SweepDigest digest;
        private final SweepPrinter printer;

        Run(SolverService service, SolveRequest request, Sweep sweep) {
            this.service = service;
            this.request = request;
            this.sweep = sweep;
            digest = new SweepDigest(sweep);
            SweepPrinter.Mode plain = out == null ? SweepPrinter.Mode.TABLE : SweepPrinter.Mode.SILENT;
            printer = new SweepPrinter(environment, sweep, json ? SweepPrinter.Mode.JSON : plain);
        }

        /** An infeasible or unbounded scenario is an answer like any other, and leaves the exit code at 0. */
        int complete() {
            Path target = out;
            int code = target == null ? solve(number -> false, row -> show(row)) : solveInto(target);
            printer.finish(digest.summary());
            for (Status status : digest.counts().keySet()) {
                code = Math.max(code, status.isVerdict() ? ExitCode.SUCCESS : ExitCode.of(status));
            }
            int written = OutputFile.report(report)
                    .map(output -> output.write(
                            environment, stream -> digest.page(file).write(stream)))
                    .orElse(ExitCode.SUCCESS);
            return Math.max(code, written);
        }

        private int solveInto(Path target) {
            String settings = request.solver() + new TreeMap<>(request.settings()) + (basis.isWanted() ? " basis" : "");
            try (SweepFile rows = SweepFile.open(target, sweep, settings)) {
                if (rows.rows() > 0) {
                    environment.complain(target + " already has " + rows.rows() + " of the rows. Resuming.");
                    rows.replay(row -> show(row));
                }
                return solve(number -> rows.has(number), row -> {
                    try {
                        rows.append(row);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                    show(row);
                });
            } catch (IOException e) {
                throw unwritable(target, e);
            } catch (UncheckedIOException e) {
                throw unwritable(target, e.getCause());
            }
        }

        private StopException unwritable(Path target, IOException cause) {
            // The file system's own exceptions say little more than a path. The others are worded for a user.
            String message = cause instanceof FileSystemException
                    ? ModelException.unwritable(target.toString(), cause).getMessage()
                    : target + " could not be written. " + cause.getMessage();
            return new StopException(Status.INVALID, String.valueOf(message));
        }

        private int solve(IntPredicate isDone, Consumer<SweepRow> sink) {
            SolveRequest single = basis.applyTo(request.withPurpose(SolveRequest.Purpose.VALUES))
                    .withThreads(1);
            try {
                sweep.run(problem -> service.solve(problem, single), request.threads(), isDone, sink, printer);
                return ExitCode.SUCCESS;
            } catch (StopException e) {
                environment.complain("The sweep was cancelled." + (out == null ? "" : " Run it again to resume."));
                return ExitCode.of(e.status());
            }
        }

        private void show(SweepRow row) {
            digest.add(row);
            printer.add(row);
        }
    }
}
