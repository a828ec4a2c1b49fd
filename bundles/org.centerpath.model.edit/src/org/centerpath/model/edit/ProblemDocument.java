package org.centerpath.model.edit;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.io.ModelException;
import org.centerpath.model.problem.ProblemModel;
import org.centerpath.model.problem.provider.ProblemItemProviderAdapterFactory;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;

/**
 * A model with its undo history. One thread edits it. Others {@linkplain #read read} it, and give way to the next edit,
 * so that typing never waits for validation.
 */
public final class ProblemDocument {
    private final ProblemModel model;
    private final Index index;
    private final BasicCommandStack history = new BasicCommandStack();
    private final AdapterFactoryEditingDomain domain =
            new AdapterFactoryEditingDomain(new ProblemItemProviderAdapterFactory(), history);
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
    private final AtomicInteger waitingEdits = new AtomicInteger();
    private CompletableFuture<?> pinned = CompletableFuture.completedFuture(true);

    /** Any number of changes that succeed or fail together. */
    @FunctionalInterface
    public interface Edit {
        void run(Edits edits) throws InputException;
    }

    /** Work on the model that asks the checkpoint often. */
    @FunctionalInterface
    public interface Reading<T> {
        T run(ProblemModel model, Checkpoint checkpoint) throws ModelException;
    }

    public ProblemDocument(ProblemModel model) {
        this.model = model;
        index = new Index(model);
    }

    /** The model, to be looked at on the editing thread. */
    public ProblemModel model() {
        return model;
    }

    public Index index() {
        return index;
    }

    public AdapterFactoryEditingDomain domain() {
        return domain;
    }

    /** Has a listener run after each edit, undo and redo. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    /** Makes the changes as one command on the stack, or makes none. An edit that changes nothing leaves no trace. */
    public void edit(String label, Edit edit) throws InputException {
        var transaction = new Transaction(label, domain, index);
        boolean done = false;
        beginWriting();
        try {
            edit.run(new Edits(model, index, transaction));
            done = true;
        } finally {
            if (!done) {
                transaction.rollBack();
            }
            endWriting();
        }
        if (!transaction.isEmpty()) {
            history.execute(transaction);
            listeners.forEach(Runnable::run);
        }
    }

    /** Tries an edit and takes it back, to find its faults while it is typed. Gives the variables that it would add. */
    public List<String> rehearse(Edit edit) throws InputException {
        var transaction = new Transaction("", domain, index);
        beginWriting();
        try {
            var edits = new Edits(model, index, transaction);
            edit.run(edits);
            return edits.declared();
        } finally {
            transaction.rollBack();
            endWriting();
        }
    }

    /** The label of the edit that {@link #undo} would take back. */
    public Optional<String> undoLabel() {
        return history.canUndo() ? Optional.of(history.getUndoCommand().getLabel()) : Optional.empty();
    }

    public Optional<String> redoLabel() {
        return history.canRedo() ? Optional.of(history.getRedoCommand().getLabel()) : Optional.empty();
    }

    public void undo() {
        travel(history::undo);
    }

    public void redo() {
        travel(history::redo);
    }

    public boolean isDirty() {
        return history.isSaveNeeded();
    }

    public void markSaved() {
        history.saveIsDone();
    }

    /** Reads the model from any thread. The result is empty if an edit cut in, and then the caller tries again later. */
    public <T> Optional<T> read(Reading<T> reading) throws ModelException {
        lock.readLock().lock();
        try {
            return Optional.of(reading.run(model, this::giveWay));
        } catch (StopException e) {
            return Optional.empty();
        } finally {
            lock.readLock().unlock();
        }
    }

    /**
     * Reads the model as it is now, on a thread of its own. The next edit waits for that, so the editing thread is held
     * up only if it edits at once.
     */
    public <T> Future<T> pin(Reading<T> reading) {
        var task = new FutureTask<T>(() -> reading.run(model, Checkpoint.NONE));
        pinned = CompletableFuture.allOf(
                pinned, CompletableFuture.runAsync(task, work -> new Thread(work, "Model snapshot").start()));
        return task;
    }

    private void giveWay() {
        if (waitingEdits.get() > 0) {
            throw new StopException(Status.CANCELLED, "The model is being edited.");
        }
    }

    private void travel(Runnable step) {
        beginWriting();
        try {
            step.run();
        } finally {
            endWriting();
        }
        listeners.forEach(Runnable::run);
    }

    private void beginWriting() {
        waitingEdits.incrementAndGet();
        pinned.join();
        lock.writeLock().lock();
        waitingEdits.decrementAndGet();
    }

    private void endWriting() {
        lock.writeLock().unlock();
    }
}
