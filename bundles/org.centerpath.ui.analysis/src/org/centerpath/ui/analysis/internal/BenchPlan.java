package org.centerpath.ui.analysis.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.centerpath.analysis.bench.Bench;
import org.centerpath.analysis.bench.BenchModel;
import org.centerpath.analysis.runner.Variant;
import org.centerpath.bench.BenchFiles;
import org.centerpath.bench.BenchModels;
import org.centerpath.bench.BenchSolver;
import org.centerpath.bench.RowFileNames;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.model.ProblemFormat;
import org.centerpath.service.SolveRequest;
import org.centerpath.ui.results.SolveLimits;
import org.centerpath.ui.results.Solvers;

/**
 * What the user asked a benchmark to do.
 *
 * @param places the absolute paths of models and of folders of models
 * @param rowFile the absolute path of the file of rows, or empty
 */
record BenchPlan(List<String> places, List<Variant> variants, SolveLimits limits, boolean relax, String rowFile) {
    /**
     * Finds the models, off the UI thread.
     *
     * @throws StopException if there are none, or the rows would overwrite an input
     */
    BenchRun prepare(TaskMonitor monitor) {
        Optional<Path> rows = rowFile.isEmpty() ? Optional.empty() : Optional.of(Path.of(rowFile));
        BenchFiles absolute = files(path -> path);
        var reader = new BenchSolver(absolute, Solvers.service(), monitor::isCancelled);
        var warnings = new ArrayList<String>();
        Predicate<NamedFile> isRowFile = file -> rows.filter(file::isAt).isPresent();
        var finder = new BenchModels(
                absolute,
                model -> !isRowFile.test(absolute.file(model.file()))
                        && reader.givesProblem(model, relax, warnings::add));
        List<BenchModel> found = finder.find(places);
        monitor.check();
        if (Stream.concat(finder.referenceTables().stream(), found.stream().map(model -> absolute.file(model.file())))
                .anyMatch(isRowFile)) {
            throw new StopException(
                    Status.INVALID, rowFile + ": The rows would overwrite a model or the reference table.");
        }
        Optional<RowFileNames> names = rows.map(file -> new RowFileNames(file, found));
        SolveRequest common = limits.applyTo(SolveRequest.defaults());
        var bench = new Bench(
                names.map(known -> known.models()).orElse(found), variants, BenchSolver.settings(common, relax));
        return new BenchRun(
                bench, rows, names.map(known -> files(known::locate)).orElse(absolute), warnings);
    }

    /** The workbench's bundles share no class path on which the format of {@code .problem} would be found. */
    private static BenchFiles files(UnaryOperator<Path> locate) {
        return new BenchFiles(locate, Optional.empty(), List.of(new ProblemFormat()));
    }
}
