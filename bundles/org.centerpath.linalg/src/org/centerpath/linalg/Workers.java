package org.centerpath.linalg;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.centerpath.linalg.internal.Backoff;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A team of threads for parallel loops, of which the caller is one. The others start with the first loop that can use
 * them. They spin briefly between loops, so that a hand-off costs less than a pool's wake-up and allocates nothing.
 */
public final class Workers implements AutoCloseable {
    /** The body of a parallel loop. */
    @FunctionalInterface
    public interface Task {
        /**
         * Runs one turn of the loop.
         *
         * @param worker below {@link Workers#threads()}, and never the same in two turns that run at once: use it to
         *     pick scratch space. It varies from run to run, so results must depend on the index alone.
         */
        void run(int index, int worker);
    }

    private static final Task IDLE = (index, worker) -> {};

    // After a loop a thread spins, then yields to any other that has work, and only then sleeps.
    // That bridges the serial work between the loops of one iteration.
    private static final long SPIN_NANOS = 50_000;
    private static final long AWAKE_NANOS = 2_000_000;

    // A loop with one turn for each thread ends only when the slowest does. A wait of this length, and this many
    // times the caller's own turn, shows that a thread has lost its processor. The caller then runs such loops
    // alone for a while.
    private static final long STALL_NANOS = 500_000;
    private static final int STALL_RATIO = 2;
    private static final long ALONE_NANOS = 50_000_000;

    private final int threads;
    private final List<Thread> helpers = new ArrayList<>();
    private final AtomicBoolean busy = new AtomicBoolean();
    private final AtomicInteger unclaimed = new AtomicInteger();
    private final AtomicInteger unfinished = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private volatile boolean closed;

    // Published by the write to unclaimed, and constant until unfinished is zero.
    private Task body = IDLE;
    private int turns;

    /** When a loop last stalled. Only the caller of a loop uses this. */
    private long stalledAt = System.nanoTime() - ALONE_NANOS;

    public Workers(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("The number of threads must be at least 1, not " + threads);
        }
        this.threads = threads;
    }

    public int threads() {
        return threads;
    }

    /**
     * Runs the task for each index below the count, starting them in ascending order, and returns when all have ended.
     * If one throws, those not yet started are skipped and the first exception is thrown here. A loop inside another,
     * or after {@link #close()}, runs on its caller alone.
     */
    public void forEach(int count, Task task) {
        if (threads == 1 || count <= 1 || closed || isContended(count) || !busy.compareAndSet(false, true)) {
            for (int index = 0; index < count; index++) {
                task.run(index, 0);
            }
            return;
        }
        try {
            share(count, task);
        } finally {
            body = IDLE;
            busy.set(false);
        }
    }

    private boolean isContended(int count) {
        return count <= threads && System.nanoTime() - stalledAt < ALONE_NANOS;
    }

    private void share(int count, Task task) {
        int wanted = Math.min(threads, count) - 1;
        startHelpers(wanted);
        body = task;
        turns = count;
        unfinished.set(count);
        unclaimed.set(count);
        wake(wanted);
        long began = System.nanoTime();
        work(0);
        long worked = System.nanoTime();
        for (int round = 0; unfinished.get() > 0; round++) {
            Backoff.pause(round);
        }
        long ended = System.nanoTime();
        if (ended - worked > STALL_NANOS + STALL_RATIO * (worked - began)) {
            stalledAt = ended;
        }
        Throwable thrown = failure.getAndSet(null);
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
        }
    }

    private synchronized void startHelpers(int wanted) {
        while (helpers.size() < wanted) {
            int worker = helpers.size() + 1;
            var thread = new Thread(() -> serve(worker), "centerpath-worker-" + worker);
            thread.setDaemon(true);
            thread.start();
            helpers.add(thread);
        }
    }

    private synchronized void wake(int wanted) {
        for (int i = 0; i < wanted; i++) {
            LockSupport.unpark(helpers.get(i));
        }
    }

    private void serve(int worker) {
        long idleSince = System.nanoTime();
        while (!closed) {
            if (unclaimed.get() > 0) {
                work(worker);
                idleSince = System.nanoTime();
            } else if (System.nanoTime() - idleSince < SPIN_NANOS) {
                Thread.onSpinWait();
            } else if (System.nanoTime() - idleSince < AWAKE_NANOS) {
                Thread.yield();
            } else {
                LockSupport.park(this);
            }
        }
    }

    private void work(int worker) {
        for (int left = unclaimed.get(); left > 0; left = unclaimed.get()) {
            if (unclaimed.compareAndSet(left, left - 1)) {
                runTurn(turns - left, worker);
            }
        }
    }

    private void runTurn(int index, int worker) {
        try {
            if (failure.get() == null) {
                body.run(index, worker);
            }
        } catch (Throwable thrown) {
            failure.compareAndSet(null, thrown);
        } finally {
            unfinished.decrementAndGet();
        }
    }

    /** Lets the threads end. */
    @Override
    public synchronized void close() {
        closed = true;
        wake(helpers.size());
    }
}
