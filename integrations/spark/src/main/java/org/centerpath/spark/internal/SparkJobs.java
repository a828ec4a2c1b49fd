package org.centerpath.spark.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.spark.FutureAction;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.rdd.AsyncRDDActions;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import scala.collection.immutable.Seq;
import scala.concurrent.ExecutionContext;
import scala.util.Try;

/**
 * Runs each batch as a Spark job of one task. Spark's failure of a job then touches no other batch, and no batch waits for
 * the end of a stage. Closing cancels the jobs that are left and frees what was shared.
 */
public final class SparkJobs implements Jobs, AutoCloseable {
    private final JavaSparkContext context;
    private final int threads;
    private final double coresPerTask;
    private final Checkpoint cancellation;
    private final ClusterWatch watch;
    private final Set<FutureAction<?>> running = ConcurrentHashMap.newKeySet();
    private final Set<Shared<?>> shared = new HashSet<>();
    private final Shared<ExecutorSolvers> solvers;

    /** What an executor does with a batch. */
    @NonNullByDefault({})
    private record BatchFunction(Batch batch, int threads) implements Function<Integer, byte[]> {
        @Override
        public byte[] call(Integer unused) {
            return Bytes.of(batch.run(threads, TaskContext.get()::isInterrupted));
        }
    }

    /**
     * Sends the plug-ins to the executors.
     *
     * @param mostThreads limits a solve whose task was given more cores
     */
    public SparkJobs(JavaSparkContext context, int mostThreads, Checkpoint cancellation, Consumer<String> notices) {
        this.context = context;
        this.cancellation = cancellation;
        coresPerTask = context.getConf().getDouble("spark.task.cpus", 1);
        threads = Math.max(1, Math.min((int) coresPerTask, mostThreads));
        watch = new ClusterWatch(notices, System::nanoTime);
        solvers = share(ExecutorSolvers.class, ExecutorSolvers.DropinCopies.read());
        context.sc().addSparkListener(watch);
    }

    Shared<ExecutorSolvers> solvers() {
        return solvers;
    }

    <T> Shared<T> share(Class<T> type, Shared.Recipe<T> recipe) {
        Shared<T> value = ask(() -> Shared.of(context, type, recipe));
        shared.add(value);
        return value;
    }

    /** Frees a value in the driver and the executors. */
    void release(Shared<?> value) {
        shared.remove(value);
        tidy(() -> value.broadcast().destroy());
    }

    /** Spark's default parallelism is the number of its executors' cores. */
    @Override
    public int slots() {
        return Math.max(1, (int) (ask(context::defaultParallelism) / coresPerTask));
    }

    @Override
    public void submit(Batch batch, Consumer<End> listener) {
        if (running.isEmpty()) {
            watch.expectWork();
        }
        FutureAction<Seq<byte[]>> job = ask(() -> {
            JavaRDD<byte[]> task = context.parallelize(List.of(0), 1).map(new BatchFunction(batch, threads));
            return new AsyncRDDActions<>(task.rdd(), task.classTag()).collectAsync();
        });
        running.add(job);
        job.onComplete(
                outcome -> {
                    running.remove(job);
                    listener.accept(endOf(outcome));
                    return outcome;
                },
                ExecutionContext.global());
    }

    @Override
    public void check() {
        checkContext();
        if (!running.isEmpty()) {
            watch.checkProgress();
        }
    }

    @Override
    public void close() {
        tidy(() -> context.sc().removeSparkListener(watch));
        running.forEach(job -> tidy(job::cancel));
        List.copyOf(shared).forEach(this::release);
    }

    private static End endOf(Try<Seq<byte[]>> outcome) {
        if (outcome.isSuccess()) {
            try {
                return new Answered(Bytes.read(outcome.get().iterator().next(), Batch.Answers.class));
            } catch (RuntimeException | OutOfMemoryError e) {
                return new Broken(false, e.toString());
            }
        }
        // Spark gives a task's exception as the cause, and tells of a lost executor only in its message.
        Throwable failure = outcome.failed().get();
        Optional<Throwable> thrown = Optional.ofNullable(failure.getCause());
        String reason = thrown.map(Throwable::toString).orElse(String.valueOf(failure.getMessage()));
        return new Broken(
                thrown.isEmpty() && reason.contains("ExecutorLostFailure"),
                reason.lines().findFirst().orElse(""));
    }

    /** Ctrl-C stops the context too, so the cancellation is asked first. */
    private void checkContext() {
        cancellation.check();
        if (context.sc().isStopped()) {
            throw new StopException(
                    Status.CANCELLED,
                    "Spark has ended the application. It may have been killed, or its executors may fail as they start:"
                            + " see the master's page.");
        }
    }

    /** The context can stop at any moment, and then its methods throw all kinds of exceptions. */
    private <T> T ask(Callable<T> call) {
        try {
            return call.call();
        } catch (Exception e) {
            checkContext();
            throw new StopException(Status.CANCELLED, "Spark failed: " + e);
        }
    }

    /** A context that has stopped has nothing left to tidy. */
    private void tidy(Runnable step) {
        try {
            step.run();
        } catch (Exception e) {
            if (!context.sc().isStopped()) {
                throw e;
            }
        }
    }
}
