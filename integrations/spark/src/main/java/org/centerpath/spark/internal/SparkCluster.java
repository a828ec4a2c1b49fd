package org.centerpath.spark.internal;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.api.java.JavaSparkContext;
import org.centerpath.analysis.bench.Bench;
import org.centerpath.analysis.bench.BenchRow;
import org.centerpath.analysis.bench.TaskSolver;
import org.centerpath.analysis.runner.Tasks;
import org.centerpath.analysis.sweep.Sweep;
import org.centerpath.analysis.sweep.SweepRow;
import org.centerpath.cli.cluster.Cluster;
import org.centerpath.cli.cluster.ClusterRequest;
import org.centerpath.cli.cluster.MathProgInput;
import org.centerpath.service.SolveRequest;

/** The Spark application of one command. */
final class SparkCluster implements Cluster {
    /** Leaves most of a cancelled command's time for its summary and its report. */
    private static final int SHUTDOWN_SECONDS = 2;

    private final JavaSparkContext context;
    private final ClusterRequest request;
    private final ShutdownHookManager hooks = ShutdownHookManager.get();
    private final CompletableFuture<Boolean> shutDown = new CompletableFuture<>();

    SparkCluster(JavaSparkContext context, ClusterRequest request) {
        this.context = context;
        this.request = request;
        // Spark's shutdown hooks run in Hadoop's sequence, in which the lowest priority is the last.
        if (!hooks.isShutdownInProgress()) {
            hooks.addShutdownHook(() -> shutDown.complete(true), 0);
        }
    }

    @Override
    public Tasks<SweepRow> sweep(Sweep sweep, Optional<MathProgInput> input, SolveRequest solve) {
        return (isDone, sink) -> {
            try (SparkJobs jobs = jobs()) {
                new SweepTasks(jobs, sweep, input, solve, request.monitor()).solve(isDone, sink);
            }
        };
    }

    @Override
    public Tasks<BenchRow> bench(Bench bench, TaskSolver reader) {
        return (isDone, sink) -> {
            try (SparkJobs jobs = jobs()) {
                new BenchTasks(jobs, bench, reader, request.monitor()).solve(isDone, sink);
            }
        };
    }

    /** After Ctrl-C the process halts as soon as the command returns, so this lets Spark delete its temporary files. */
    @Override
    public void close() {
        context.stop();
        if (hooks.isShutdownInProgress()) {
            shutDown.completeOnTimeout(false, SHUTDOWN_SECONDS, TimeUnit.SECONDS)
                    .join();
        }
    }

    private SparkJobs jobs() {
        return new SparkJobs(context, request.mostThreads(), request.monitor(), request.notices());
    }
}
