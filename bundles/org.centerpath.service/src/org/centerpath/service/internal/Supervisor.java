package org.centerpath.service.internal;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.core.Verdict;
import org.centerpath.service.budget.TimeBudget;

/** Makes a solve end in a result and on time, even if its solver throws or never calls the checkpoint. */
record Supervisor(String threadName, TimeBudget budget, Failures failures) {
    /** Short beside the grace period, so that the polling adds little to it. */
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    /** How long a solver has to return after it is asked to stop. The solve then still ends within a second. */
    private static final long GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(800);

    /** How long a thread waits for another solve. Starting a thread takes as long as a small solve does. */
    private static final long IDLE_SECONDS = 2;

    private static final ExecutorService THREADS = new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, IDLE_SECONDS, TimeUnit.SECONDS, new SynchronousQueue<>(), task -> {
                var thread = new Thread(task);
                thread.setDaemon(true);
                return thread;
            });

    /** Runs the work on the calling thread. */
    Verdict run(Supplier<Verdict> work) {
        try {
            return work.get();
        } catch (StopException e) {
            return Verdict.of(e.status().isVerdict() ? Status.FAILED : e.status(), e.reason());
        } catch (Exception | Error e) {
            return failure(e);
        }
    }

    /** Runs the work on a thread of its own, which is abandoned if it runs on beyond the grace period. */
    Verdict runDetached(Supplier<Verdict> work) {
        var verdict = new CompletableFuture<Verdict>();
        Thread caller = Thread.currentThread();
        verdict.thenRun(() -> LockSupport.unpark(caller));
        Future<?> running = THREADS.submit(() -> {
            Thread.currentThread().setName(threadName);
            Thread.currentThread().setContextClassLoader(caller.getContextClassLoader());
            try {
                verdict.complete(run(work));
            } catch (Throwable e) {
                verdict.complete(failure(e));
            }
        });
        long lastRunning = System.nanoTime();
        while (!verdict.isDone()) {
            Optional<StopException> stop = budget.stop();
            if (stop.isEmpty()) {
                lastRunning = System.nanoTime();
            } else if (System.nanoTime() - lastRunning > GRACE_NANOS) {
                running.cancel(true);
                return Verdict.of(
                        stop.get().status(),
                        stop.get().reason() + " The solver did not stop in time and was abandoned.");
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
        return verdict.join();
    }

    private Verdict failure(Throwable cause) {
        return Verdict.of(Status.FAILED, failures.note("The solver failed", cause));
    }
}
