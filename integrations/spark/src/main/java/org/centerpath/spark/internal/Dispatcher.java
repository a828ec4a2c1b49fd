package org.centerpath.spark.internal;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Feeds tasks to the cluster, so that each slot has a batch running and another waiting. A task is drawn only when it is
 * sent, so the driver holds a number of them that depends on the cluster and not on the sweep. A task is in one batch at
 * a time, and a batch ends once, so no task gives two rows.
 *
 * <p>A lost executor takes all its tasks with it, and does not say which of them was the cause, if any. So the tasks of a
 * failed batch are sent again one by one. One that fails again is a suspect, and later runs while nothing else does.
 * Only if its executor is lost then too is it blamed.
 */
final class Dispatcher {
    private static final int BATCHES_PER_SLOT = 2;
    private static final long POLL_MILLIS = 10;

    private enum Attempt {
        FIRST,
        SECOND,
        ALONE
    }

    private record Sent(List<DriverTask> tasks, Attempt attempt) {}

    private record Ended(Sent sent, Jobs.End end) {}

    private final Jobs jobs;
    private final Iterator<DriverTask> fresh;
    private final BatchSizer sizer;
    /** The tasks that their batch did not reach. */
    private final Deque<DriverTask> unreached = new ArrayDeque<>();

    private final Deque<Sent> singles = new ArrayDeque<>();
    private final Deque<DriverTask> suspects = new ArrayDeque<>();
    private final BlockingQueue<@Nullable Ended> ended = new LinkedBlockingQueue<>();
    private int running;
    private boolean isIsolating;

    Dispatcher(Jobs jobs, Iterator<DriverTask> tasks, int largestBatch) {
        this.jobs = jobs;
        fresh = tasks;
        sizer = new BatchSizer(largestBatch);
    }

    /**
     * Returns when every task has given its row. The tasks are called on this thread only.
     *
     * @throws StopException if the jobs' checkpoint does, or a task fails on the cluster for no fault of its own
     */
    void run() {
        while (running > 0 || hasWaiting() || !suspects.isEmpty()) {
            jobs.check();
            // Preparing a task can mean reading a model, so the rows that have arrived go first.
            if (!ended.isEmpty() || !sendNext()) {
                receive();
            }
        }
    }

    private boolean hasWaiting() {
        return !singles.isEmpty() || !unreached.isEmpty() || fresh.hasNext();
    }

    /** Isolation idles the cluster, so it waits for the end, unless a fault of the cluster makes suspects of all. */
    private boolean sendNext() {
        int window = BATCHES_PER_SLOT * jobs.slots();
        isIsolating |= !suspects.isEmpty() && (!hasWaiting() || suspects.size() >= window);
        if (isIsolating) {
            if (running > 0) {
                return false;
            }
            if (suspects.isEmpty()) {
                isIsolating = false;
            } else {
                send(List.of(suspects.remove()), Attempt.ALONE);
            }
            return true;
        }
        if (running >= window || !hasWaiting()) {
            return false;
        }
        Sent next = singles.isEmpty() ? new Sent(nextBatch(), Attempt.FIRST) : singles.remove();
        send(next.tasks(), next.attempt());
        return true;
    }

    private List<DriverTask> nextBatch() {
        var tasks = new ArrayList<DriverTask>();
        while (tasks.size() < sizer.size() && (!unreached.isEmpty() || fresh.hasNext())) {
            tasks.add(unreached.isEmpty() ? fresh.next() : unreached.remove());
        }
        return tasks;
    }

    private void send(List<DriverTask> candidates, Attempt attempt) {
        var tasks = new ArrayList<DriverTask>();
        var solves = new ArrayList<RemoteSolve>();
        for (DriverTask task : candidates) {
            task.prepare().ifPresent(solve -> {
                tasks.add(task);
                solves.add(solve);
            });
        }
        if (!tasks.isEmpty()) {
            var sent = new Sent(tasks, attempt);
            jobs.submit(new Batch(solves, BatchSizer.slice(jobs.slots())), end -> ended.add(new Ended(sent, end)));
            running++;
        }
    }

    private void receive() {
        try {
            Ended next = ended.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
            if (next == null) {
                return;
            }
            running--;
            if (next.end() instanceof Jobs.Answered answered) {
                accept(next.sent(), answered.answers());
            } else if (next.end() instanceof Jobs.Broken broken) {
                // A job also breaks when the whole application ends, which is no task's fault.
                jobs.check();
                retry(next.sent(), broken);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StopException(Status.CANCELLED, "The driver's thread was interrupted.");
        }
    }

    private void accept(Sent sent, Batch.Answers answers) {
        Iterator<DriverTask> tasks = sent.tasks().iterator();
        for (Serializable answer : answers.values()) {
            DriverTask task = tasks.next();
            if (!task.accept(answer)) {
                singles.add(new Sent(List.of(task), Attempt.FIRST));
            }
        }
        if (answers.isCut()) {
            singles.add(new Sent(List.of(tasks.next()), Attempt.FIRST));
        }
        tasks.forEachRemaining(unreached::add);
        sizer.observe(answers, jobs.slots());
    }

    private void retry(Sent sent, Jobs.Broken broken) {
        switch (sent.attempt()) {
            case FIRST -> sent.tasks().forEach(task -> singles.add(new Sent(List.of(task), Attempt.SECOND)));
            case SECOND -> suspects.addAll(sent.tasks());
            case ALONE -> {
                if (!broken.isExecutorLost()) {
                    throw new StopException(Status.CANCELLED, "Spark could not run a task. " + broken.reason());
                }
                sent.tasks()
                        .get(0)
                        .fail("Its executor was lost, also when nothing else was running."
                                + " It may need more memory than the executor has, or its solver may crash.");
            }
        }
    }
}
