package org.centerpath.spark.internal;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.centerpath.analysis.bench.BenchModel;
import org.centerpath.analysis.bench.BenchRow;
import org.centerpath.analysis.bench.BenchSettings;
import org.centerpath.analysis.bench.BenchTask;
import org.centerpath.analysis.bench.Reference;
import org.centerpath.analysis.bench.TaskSolver;
import org.centerpath.analysis.runner.Variant;
import org.centerpath.core.Status;
import org.centerpath.service.SolveRequest;

/** One model under one variant, on an executor. */
record BenchSolve(
        Shared<ExecutorSolvers> solvers,
        Shared<TaskSolver.Input> input,
        String solver,
        Map<String, String> options,
        double timeLimit)
        implements RemoteSolve {
    /** A model as the driver has read it. */
    record InputCopy(ProblemCopy problem, List<String> warnings) implements Shared.Recipe<TaskSolver.Input> {
        static InputCopy of(TaskSolver.Input input) {
            return new InputCopy(ProblemCopy.of(input.problem()), List.copyOf(input.warnings()));
        }

        @Override
        public TaskSolver.Input build() {
            return new TaskSolver.Input(problem.build(), warnings);
        }
    }

    /** A row without its task. */
    record Answer(Status status, double objective, int iterations, double seconds, String message, String fingerprint)
            implements Serializable {
        static Answer of(BenchRow row) {
            return new Answer(
                    row.status(), row.objective(), row.iterations(), row.seconds(), row.message(), row.fingerprint());
        }

        BenchRow rowOf(BenchTask task) {
            return new BenchRow(task, status, objective, iterations, seconds, message, fingerprint);
        }
    }

    static BenchSolve of(Shared<ExecutorSolvers> solvers, Shared<TaskSolver.Input> input, BenchTask task) {
        Variant variant = task.variant();
        return new BenchSolve(
                solvers,
                input,
                variant.solver(),
                new HashMap<>(variant.settings()),
                task.settings().timeLimit());
    }

    @Override
    public Answer solve(int threads, BooleanSupplier cancelled) {
        ExecutorSolvers installed = solvers.get();
        installed.require(SolveRequest.of(solver).with(options));
        // The names and the reference stay in the driver, which grades the row.
        var task = new BenchTask(
                1,
                new BenchModel("", "", "", Reference.NONE),
                new Variant("", solver, options),
                new BenchSettings(timeLimit, threads, false));
        try {
            return Answer.of(task.solve(input.get(), installed.timed().withCancellation(cancelled)));
        } catch (OutOfMemoryError e) {
            return Answer.of(task.unread(e));
        }
    }
}
