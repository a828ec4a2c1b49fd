package org.centerpath.spark.internal;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.centerpath.analysis.Monitor;
import org.centerpath.analysis.bench.Bench;
import org.centerpath.analysis.bench.BenchModel;
import org.centerpath.analysis.bench.BenchRow;
import org.centerpath.analysis.bench.BenchTask;
import org.centerpath.analysis.bench.TaskSolver;
import org.centerpath.analysis.runner.Tasks;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.spark.internal.BenchSolve.Answer;

/** The driver's side of a benchmark. A model is read when its first task is sent, and dropped with its last row. */
final class BenchTasks implements Tasks<BenchRow> {
    private final SparkJobs jobs;
    private final List<BenchTask> tasks;
    private final TaskSolver reader;
    private final Monitor monitor;
    private final Map<BenchModel, Shared<TaskSolver.Input>> shared = new HashMap<>();
    private final Map<BenchModel, Integer> missingRows = new HashMap<>();
    private int finished;

    BenchTasks(SparkJobs jobs, Bench bench, TaskSolver reader, Monitor monitor) {
        this.jobs = jobs;
        tasks = bench.tasks();
        this.reader = reader;
        this.monitor = monitor;
    }

    @Override
    public void solve(IntPredicate isDone, Consumer<BenchRow> sink) {
        List<BenchTask> missing =
                tasks.stream().filter(task -> !isDone.test(task.number())).toList();
        missing.forEach(task -> missingRows.merge(task.model(), 1, Integer::sum));
        finished = tasks.size() - missing.size();
        // A timed solve is never cut short for the sake of others in its batch, so each has its own.
        new Dispatcher(
                        jobs,
                        missing.stream()
                                .<DriverTask>map(task -> new VariantTask(task, sink))
                                .iterator(),
                        1)
                .run();
    }

    private final class VariantTask implements DriverTask {
        private final BenchTask task;
        private final Consumer<BenchRow> sink;

        VariantTask(BenchTask task, Consumer<BenchRow> sink) {
            this.task = task;
            this.sink = sink;
        }

        @Override
        public Optional<RemoteSolve> prepare() {
            return Optional.ofNullable(shared.get(task.model()))
                    .or(this::readAndShare)
                    .map(input -> BenchSolve.of(jobs.solvers(), input, task));
        }

        @Override
        public boolean accept(Serializable answer) {
            give(((Answer) answer).rowOf(task));
            return true;
        }

        @Override
        public void fail(String message) {
            give(new BenchRow(task, Status.FAILED, Double.NaN, 0, 0, message, ""));
        }

        /** The task's model, or else nothing, after its row has been given. */
        private Optional<Shared<TaskSolver.Input>> readAndShare() {
            BenchSolve.InputCopy copy;
            try {
                copy = BenchSolve.InputCopy.of(reader.read(task));
            } catch (RuntimeException | OutOfMemoryError e) {
                give(task.unread(e));
                return Optional.empty();
            }
            return Optional.of(shared.computeIfAbsent(task.model(), model -> jobs.share(TaskSolver.Input.class, copy)));
        }

        private void give(BenchRow row) {
            if (row.status() == Status.CANCELLED) {
                throw new StopException(Status.CANCELLED, row.message());
            }
            sink.accept(row);
            monitor.progress("Benchmark", ++finished, tasks.size());
            if (missingRows.merge(task.model(), -1, Integer::sum) == 0) {
                Optional.ofNullable(shared.remove(task.model())).ifPresent(jobs::release);
            }
        }
    }
}
