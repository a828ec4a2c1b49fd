package org.centerpath.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.centerpath.analysis.AnalysisFormats;
import org.centerpath.analysis.Monitor;
import org.centerpath.analysis.Sensitivity;
import org.centerpath.core.Heap;
import org.centerpath.core.Problem;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.io.workbook.copy.WorkbookCopy;
import org.centerpath.report.Attempt;
import org.centerpath.report.Iterates;
import org.centerpath.report.Reports;
import org.centerpath.report.SolutionFormat;
import org.centerpath.report.TableFiles;
import org.centerpath.service.SolveRequest;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags for the files that a solve writes. */
final class OutputOptions {
    @Option(
            names = "--solution",
            paramLabel = "OUT",
            description = "Write values, duals and reduced costs to OUT.json, OUT.csv or OUT.xlsx.")
    private @Nullable NamedFile solution;

    @Option(names = "--log", paramLabel = "OUT", description = "Write the convergence table to OUT.csv or OUT.xlsx.")
    private @Nullable NamedFile log;

    @Option(
            names = "--iterates",
            paramLabel = "OUT.csv",
            description = "Write the values and duals of every iterate, as the solve goes.")
    private @Nullable NamedFile iterates;

    @Option(names = "--report", paramLabel = "OUT.html", description = "Write a page with tables and charts.")
    private @Nullable NamedFile report;

    @Option(
            names = "--workbook",
            paramLabel = "OUT",
            description = "Write a copy of a Solver workbook, with the optimum in its cells and Answer and Sensitivity"
                    + " reports.")
    private @Nullable NamedFile workbook;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    private Optional<WorkbookCopy> copy = Optional.empty();

    /** Refuses files that could not be written, as far as can be told in advance. */
    void check(List<String> models, @Nullable NamedFile start, Environment environment) {
        Stream.of(solution(), log(), iterateFile(), OutputFile.report(report), workbook())
                .flatMap(output -> output.stream())
                .forEach(output -> output.check(models, environment));
        solution().ifPresent(output -> output.checkDiffersFrom(log, "and --log need a file each."));
        iterateFile().ifPresent(output -> {
            output.checkDiffersFrom(solution, "and --solution need a file each.");
            output.checkDiffersFrom(log, "and --log need a file each.");
        });
        // The solution may overwrite the start file, since it can serve as the next start.
        Stream.of(log(), iterateFile(), OutputFile.report(report), workbook())
                .flatMap(output -> output.stream())
                .forEach(output -> output.checkDiffersFrom(start, "would overwrite the start file."));
        workbook().ifPresent(output -> {
            output.checkDiffersFrom(solution, "and --solution need a file each.");
            output.checkDiffersFrom(log, "and --log need a file each.");
            copy = Optional.of(planCopy(models.get(0), output.file(), environment));
        });
    }

    /** What the files and the printed result need of a solve. */
    SolveRequest.Purpose purpose(boolean printsValues) {
        if (workbook != null) {
            return SolveRequest.Purpose.BASIS;
        }
        return printsValues || solution != null || report != null
                ? SolveRequest.Purpose.VALUES
                : SolveRequest.Purpose.VERDICT;
    }

    /** The store for those iterates that the report draws. */
    Iterates iterates(Problem problem) {
        return report == null ? Iterates.none() : Reports.iterates(problem);
    }

    /**
     * Begins the file of {@code --iterates}, if one was asked for.
     *
     * @throws StopException with status {@code invalid}
     */
    Optional<IteratesFile> openIterates(Problem problem) {
        return iterateFile().map(output -> new IteratesFile(output.file(), problem));
    }

    /** Writes what was asked for, and returns an exit code. One file's failure does not stop the others. */
    int write(String file, Model model, Attempt attempt, Optional<Sensitivity> sensitivity, Environment environment) {
        IntStream.Builder codes = IntStream.builder();
        solution()
                .ifPresent(output -> codes.add(output.write(environment, out -> {
                    SolutionFormat format =
                            SolutionFormat.of(output.file().name()).orElseThrow();
                    if (sensitivity.isPresent()) {
                        AnalysisFormats.writeSolution(
                                format, attempt.result(), attempt.trace().label(), sensitivity.get(), out);
                    } else {
                        format.write(attempt.result(), attempt.trace().label(), out);
                    }
                })));
        log().ifPresent(output -> codes.add(output.write(
                environment,
                out -> TableFiles.write(attempt.trace().table(), output.file().name(), out))));
        codes.add(OutputFile.writeReport(
                report,
                environment,
                () -> Reports.of(file, attempt, page -> sensitivity.ifPresent(ranges -> ranges.addTo(page)))));
        if (copy.isPresent()) {
            codes.add(writeCopy(model, attempt, sensitivity, environment));
        } else if (attempt.result().status() == Status.OPTIMAL
                && WorkbookCopy.originOf(model).isPresent()
                && !printsJson()) {
            environment.print("");
            environment.print("For a copy of the workbook with this solution in it, add --workbook "
                    + WorkbookCopy.suggestion(Path.of(file)));
        }
        return codes.build().max().orElse(ExitCode.SUCCESS);
    }

    private static WorkbookCopy planCopy(String model, NamedFile target, Environment environment) {
        try {
            return WorkbookCopy.plan(environment.file(model), target);
        } catch (ModelException | InvalidPathException e) {
            throw UsageError.of(String.valueOf(e.getMessage()));
        }
    }

    private int writeCopy(Model model, Attempt attempt, Optional<Sensitivity> sensitivity, Environment environment) {
        Monitor monitor = environment.budget("Copying the workbook", Optional.empty())::check;
        try {
            for (String warning : copy.orElseThrow()
                    .write(model, attempt.result(), attempt.trace().label(), sensitivity, monitor)) {
                environment.complain("warning: " + workbook + ": " + warning);
            }
            return ExitCode.SUCCESS;
        } catch (ModelException e) {
            environment.complain(String.valueOf(e.getMessage()));
            return ExitCode.INVALID;
        } catch (StopException e) {
            environment.complain(workbook + ": No copy was written. " + e.reason());
            return ExitCode.of(e.status());
        } catch (OutOfMemoryError e) {
            environment.complain(workbook + ": Copying ran out of memory. " + Heap.advice());
            return ExitCode.NO_VERDICT;
        }
    }

    private boolean printsJson() {
        CommandSpec solve = command;
        return solve != null && solve.findOption("--json").<Boolean>getValue();
    }

    private Optional<OutputFile> workbook() {
        return OutputFile.of("--workbook", workbook, ".xlsx", ".xlsm", ".xls");
    }

    private Optional<OutputFile> solution() {
        return OutputFile.of("--solution", solution, ".json", ".csv", ".xlsx");
    }

    private Optional<OutputFile> iterateFile() {
        return OutputFile.of("--iterates", iterates, ".csv");
    }

    private Optional<OutputFile> log() {
        return OutputFile.of("--log", log, ".csv", ".xlsx");
    }
}
