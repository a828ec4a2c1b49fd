package org.centerpath.spark.internal;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Tells the user what Spark's log would: that an executor is lost, or that no executor takes the work. */
@NonNullByDefault({})
final class ClusterWatch extends SparkListener {
    static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Consumer<String> notices;
    private final LongSupplier nanoTime;
    private int running;
    private long lastBusy;
    private long lastLoss;
    private boolean hasComplained;

    ClusterWatch(Consumer<String> notices, LongSupplier nanoTime) {
        this.notices = notices;
        this.nanoTime = nanoTime;
        lastBusy = nanoTime.getAsLong();
        lastLoss = lastBusy - PATIENCE.toNanos();
    }

    @Override
    public synchronized void onTaskStart(SparkListenerTaskStart event) {
        running++;
        hasComplained = false;
    }

    @Override
    public synchronized void onTaskEnd(SparkListenerTaskEnd event) {
        running--;
        lastBusy = nanoTime.getAsLong();
    }

    /** A cluster may lose many executors at once, or one after another, so the notices are spaced out. */
    @Override
    public synchronized void onExecutorRemoved(SparkListenerExecutorRemoved event) {
        if (nanoTime.getAsLong() - lastLoss >= PATIENCE.toNanos()) {
            lastLoss = nanoTime.getAsLong();
            notices.accept("Executor " + event.executorId()
                    + " is gone, and any work that it had is sent again. Spark says: "
                    + event.reason().lines().findFirst().orElse("nothing"));
        }
    }

    /** Starts the clock, when work is sent after a time in which there was none. */
    synchronized void expectWork() {
        lastBusy = nanoTime.getAsLong();
    }

    /** Is called often while work is waiting, and complains once in each long pause. */
    synchronized void checkProgress() {
        if (running <= 0 && !hasComplained && nanoTime.getAsLong() - lastBusy > PATIENCE.toNanos()) {
            hasComplained = true;
            notices.accept("No executor has taken any work for " + PATIENCE.toSeconds() + " seconds. Check that the"
                    + " cluster has a free worker with spark.executor.memory and spark.task.cpus to give, and that it"
                    + " can reach this machine. Still waiting; Ctrl-C cancels.");
        }
    }
}
