package org.centerpath.spark;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.apache.spark.api.java.JavaSparkContext;
import org.centerpath.analysis.Monitor;
import org.centerpath.analysis.sweep.Sweep;
import org.centerpath.analysis.sweep.SweepRow;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.StopException;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.centerpath.service.budget.TimeBudget;
import org.centerpath.spark.internal.SparkJobs;
import org.centerpath.spark.internal.SweepTasks;

/**
 * Solves sweeps on a Spark context, which stays the caller's to close. Its executors need Centerpath's jars.
 *
 * <pre>{@code
 * SparkSweeps.on(context).run(sweep, SolveRequest.defaults(), row -> System.out.println(row.objective()));
 * }</pre>
 */
public final class SparkSweeps {
    private final JavaSparkContext context;

    private SparkSweeps(JavaSparkContext context) {
        this.context = context;
    }

    public static SparkSweeps on(JavaSparkContext context) {
        return new SparkSweeps(context);
    }

    /** Solves every scenario, and hands on each row as it is finished. */
    public void run(Sweep sweep, SolveRequest request, Consumer<SweepRow> sink) {
        run(sweep, request, number -> false, sink, Monitor.SILENT);
    }

    /**
     * Does on the cluster what {@link Sweep#run} does here. The last three arguments are called on the calling thread. A
     * sweep's parametric model is translated there too, since it cannot travel.
     *
     * @param request gives the solver, its options, the time limit, the purpose and the cancellation. Its listeners are
     *     not called, and a solve has as many threads as its task has cores.
     * @throws IllegalArgumentException if the request has a start, or a wrong solver or option
     * @throws StopException if the sweep is cancelled or the cluster breaks down
     */
    public void run(Sweep sweep, SolveRequest request, IntPredicate isDone, Consumer<SweepRow> sink, Monitor monitor) {
        if (request.start().isPresent()) {
            throw new IllegalArgumentException("A sweep on Spark takes no start.");
        }
        SolverService.create().objection(request).ifPresent(objection -> {
            throw new IllegalArgumentException(objection);
        });
        Checkpoint cancellation = new TimeBudget(
                "The sweep", Optional.empty(), request.cancellation().orElse(() -> false));
        Checkpoint either = () -> {
            cancellation.check();
            monitor.check();
        };
        try (var jobs = new SparkJobs(context, Integer.MAX_VALUE, either, notice -> {})) {
            new SweepTasks(jobs, sweep, Optional.empty(), request, monitor).solve(isDone, sink);
        }
    }
}
