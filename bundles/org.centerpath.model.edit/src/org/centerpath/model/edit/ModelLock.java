package org.centerpath.model.edit;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;

/** Lets one thread edit a model while other threads read the model between the edits. */
final class ModelLock {
    private final ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
    private final AtomicInteger waitingEdits = new AtomicInteger();
    private CompletableFuture<?> readingsBeforeEdit = CompletableFuture.completedFuture(true);

    Lock readLock() {
        return lock.readLock();
    }

    /** The checkpoint for a holder of the read lock, which stops the holder as soon as an edit is waiting. */
    void stopIfEditWaits() {
        if (waitingEdits.get() > 0) {
            throw new StopException(Status.CANCELLED, "The model is being edited.");
        }
    }

    /** Starts a reading on a thread of its own, and makes the next edit wait until the reading is complete. */
    <T> Future<T> readBeforeNextEdit(Callable<T> reading) {
        var task = new FutureTask<T>(reading);
        readingsBeforeEdit = CompletableFuture.allOf(
                readingsBeforeEdit,
                CompletableFuture.runAsync(task, work -> new Thread(work, "Model snapshot").start()));
        return task;
    }

    void write(Runnable change) {
        beginWriting();
        try {
            change.run();
        } finally {
            endWriting();
        }
    }

    void beginWriting() {
        waitingEdits.incrementAndGet();
        readingsBeforeEdit.join();
        lock.writeLock().lock();
        waitingEdits.decrementAndGet();
    }

    void endWriting() {
        lock.writeLock().unlock();
    }

    boolean isWriting() {
        return lock.isWriteLockedByCurrentThread();
    }
}
