package org.centerpath.ui.analysis.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.centerpath.analysis.bench.Bench;
import org.centerpath.analysis.bench.BenchRow;
import org.centerpath.analysis.bench.BenchRunner;
import org.centerpath.analysis.bench.BenchSummary;
import org.centerpath.analysis.bench.BenchTask;
import org.centerpath.analysis.runner.RowListener;
import org.centerpath.bench.BenchFiles;
import org.centerpath.bench.BenchSolver;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.ui.results.Solvers;

/** A benchmark in the Benchmark view. One thread at a time runs it, while the UI thread reads how far it has come. */
final class BenchRun {
    private final List<BenchTask> tasks;
    private final BenchRunner runner;
    private final List<String> warnings;
    private final Set<Integer> done = ConcurrentHashMap.newKeySet();
    private volatile BooleanSupplier cancelled = () -> false;
    private volatile int restored;

    BenchRun(Bench bench, Optional<Path> rowFile, BenchFiles files, List<String> warnings) {
        this.warnings = List.copyOf(warnings);
        tasks = bench.tasks();
        runner = new BenchRunner(
                bench, rowFile, new BenchSolver(files, Solvers.service(), () -> cancelled.getAsBoolean()));
    }

    BenchSummary summary() {
        return runner.summary();
    }

    int rows() {
        return done.size();
    }

    boolean isComplete() {
        return rows() == tasks.size();
    }

    /** Such as "Solving afiro.mps with barrier…". */
    String activity() {
        return tasks.stream()
                .filter(task -> !done.contains(task.number()))
                .map(task -> "Solving " + new File(task.model().name()).getName() + " with "
                        + task.variant().label() + "…")
                .findFirst()
                .orElse("");
    }

    /** The tables that were left out, and how many rows came from the file. */
    List<String> remarks() {
        return Stream.concat(
                        restored > 0 ? Stream.of("Rows taken from the file: " + restored + ".") : Stream.empty(),
                        warnings.stream())
                .toList();
    }

    /** Solves the tasks that have no row yet. */
    BenchRun complete(TaskMonitor monitor) {
        cancelled = monitor::isCancelled;
        try {
            runner.run(listener(monitor));
            return this;
        } catch (StopException e) {
            throw e.status() == Status.CANCELLED ? new StopException(e.status(), "The benchmark was stopped.") : e;
        }
    }

    private RowListener<BenchRow> listener(TaskMonitor monitor) {
        return new RowListener<>() {
            @Override
            public void check() {
                monitor.check();
            }

            @Override
            public void resuming(int rows) {
                restored = rows;
            }

            @Override
            public void add(BenchRow row) {
                done.add(row.task().number());
                monitor.progress("Benchmark", rows(), tasks.size());
            }
        };
    }
}
