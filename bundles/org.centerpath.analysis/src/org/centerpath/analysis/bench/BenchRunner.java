package org.centerpath.analysis.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import org.centerpath.analysis.internal.rows.RowRunner;
import org.centerpath.analysis.runner.RowListener;
import org.centerpath.analysis.runner.Tasks;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;

/** A benchmark and its rows so far, which may also be stored in a file. Running again solves only the missing ones. */
public final class BenchRunner {
    private final Bench bench;
    private final TaskSolver solver;
    private final Map<Integer, BenchRow> rows = new ConcurrentSkipListMap<>();
    private final RowRunner<BenchRow> runner;

    /** A runner whose messages call the file by its path. */
    public BenchRunner(Bench bench, Optional<Path> file, TaskSolver solver) {
        this(bench, file, file.map(Path::toString).orElse(""), solver);
    }

    public BenchRunner(Bench bench, Optional<Path> file, String fileName, TaskSolver solver) {
        this.bench = bench;
        this.solver = solver;
        runner = new RowRunner<>(
                file,
                fileName,
                () -> new BenchLayout(bench, solver),
                row -> row.task().number(),
                row -> rows.put(row.task().number(), row));
    }

    /** What the rows so far show. Another thread may ask during a run. */
    public BenchSummary summary() {
        return new BenchSummary(bench, List.copyOf(rows.values()));
    }

    /**
     * Solves the tasks that have no row yet, one after another, so that none slows another.
     *
     * @throws StopException if the listener stops the run, or with status {@code invalid} if the file cannot be used
     */
    public void run(RowListener<BenchRow> listener) {
        List<BenchTask> tasks = bench.tasks();
        run(
                (isDone, sink) -> {
                    for (BenchTask task : tasks) {
                        listener.check();
                        if (!isDone.test(task.number())) {
                            sink.accept(solve(task));
                        }
                        listener.progress("Benchmark", task.number(), tasks.size());
                    }
                },
                listener);
    }

    /** Does the same with tasks that are solved elsewhere. */
    public void run(Tasks<BenchRow> tasks, RowListener<BenchRow> listener) {
        runner.run(tasks, listener);
    }

    private BenchRow solve(BenchTask task) {
        BenchRow row = task.solve(solver);
        if (row.status() == Status.CANCELLED) {
            throw new StopException(Status.CANCELLED, row.message());
        }
        return row;
    }
}
