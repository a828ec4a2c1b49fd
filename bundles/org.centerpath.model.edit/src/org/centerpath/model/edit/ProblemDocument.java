package org.centerpath.model.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.Future;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.StopException;
import org.centerpath.io.ModelException;
import org.centerpath.model.ProblemFiles;
import org.centerpath.model.ProblemResourceFactory;
import org.centerpath.model.problem.Configuration;
import org.centerpath.model.problem.Constraint;
import org.centerpath.model.problem.ProblemModel;
import org.centerpath.model.problem.Variable;
import org.centerpath.model.problem.provider.ProblemItemProviderAdapterFactory;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.NotifierImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A model in a resource of its own editing domain. One thread edits the model, through {@link #edit} or with any EMF
 * command on the domain's stack. Other threads {@linkplain #read read} the model.
 *
 * <p>The document's {@linkplain #eAdapters adapters} get the notifications of all the model's elements, apart from
 * those of a dry run or a failed edit, which leave the model as it was.
 */
public final class ProblemDocument extends NotifierImpl {
    private final ProblemModel model;
    private final ModelIndex index;
    private final ModelLock lock = new ModelLock();
    private final BasicCommandStack history = new LockingStack();
    private final AdapterFactoryEditingDomain domain =
            new AdapterFactoryEditingDomain(new ProblemItemProviderAdapterFactory(), history);
    private final Resource resource =
            new ProblemResourceFactory().createResource(URI.createURI("unsaved:/new.problem"));

    private final Set<Variable> madeByAlgebra = Collections.newSetFromMap(new WeakHashMap<>());

    /** The notifications of the edit under way, which are held back until the edit has succeeded. */
    private Optional<List<Notification>> heldBack = Optional.empty();

    /** Any number of changes that succeed or fail together. */
    @FunctionalInterface
    public interface Edit {
        void run(Edits edits) throws InputException;
    }

    /** Work that reads the model and calls the checkpoint often. */
    @FunctionalInterface
    public interface Reading<T> {
        T run(ProblemModel model, Checkpoint checkpoint) throws ModelException;
    }

    /** @param model has an objective, and at most one term for each of its variables in each sum */
    public ProblemDocument(ProblemModel model) {
        this.model = model;
        index = new ModelIndex(model);
        // EMF makes a list on first use, which two threads must not do at once.
        model.getVariables();
        model.getConstraints().forEach(Constraint::getTerms);
        model.getObjective().getTerms();
        model.getObjective().getProducts();
        model.getConfigurations().forEach(Configuration::getSettings);
        domain.getResourceSet().getResources().add(resource);
        resource.getContents().add(model);
        model.eAdapters().add(new ModelAdapter(model, this::changed));
    }

    /** The model, for use on the editing thread. */
    public ProblemModel model() {
        return model;
    }

    public ModelIndex index() {
        return index;
    }

    public AdapterFactoryEditingDomain domain() {
        return domain;
    }

    /** Gives the resource a problem file's URI. A file in another format is ignored, lest a save overwrite it. */
    public void setFile(Path file) {
        if (ProblemFiles.isProblem(file.toString())) {
            resource.setURI(URI.createFileURI(file.toString()));
        }
    }

    /**
     * Makes the changes as one command on the stack, or makes none. An edit that changes nothing leaves no trace.
     *
     * @return the edit's warnings
     */
    public List<String> edit(String label, Edit edit) throws InputException {
        var transaction = new Transaction(label, domain);
        var edits = new Edits(model, index, transaction, madeByAlgebra);
        List<Notification> changes = attempt(edit, edits, transaction, true);
        if (!transaction.isEmpty()) {
            changes.forEach(this::eNotify);
            history.execute(transaction);
        }
        return edits.warnings();
    }

    /** Makes an edit and takes it back, to find its faults. Returns the names of the variables that it would add. */
    public List<String> dryRun(Edit edit) throws InputException {
        var transaction = new Transaction("", domain);
        var edits = new Edits(model, index, transaction, madeByAlgebra);
        attempt(edit, edits, transaction, false);
        return edits.declared();
    }

    /** The label of the edit that {@link #undo} would take back. */
    public Optional<String> undoLabel() {
        return history.canUndo() ? Optional.of(history.getUndoCommand().getLabel()) : Optional.empty();
    }

    public Optional<String> redoLabel() {
        return history.canRedo() ? Optional.of(history.getRedoCommand().getLabel()) : Optional.empty();
    }

    public void undo() {
        history.undo();
    }

    public void redo() {
        history.redo();
    }

    public boolean isDirty() {
        return history.isSaveNeeded() || resource.isModified();
    }

    public void markSaved() {
        history.saveIsDone();
        resource.setModified(false);
    }

    /** Reads the model from any thread. An edit stops the reading at its next checkpoint, and the result is then empty. */
    public <T> Optional<T> read(Reading<T> reading) throws ModelException {
        lock.readLock().lock();
        try {
            return Optional.of(reading.run(model, lock::stopIfEditWaits));
        } catch (StopException e) {
            return Optional.empty();
        } finally {
            lock.readLock().unlock();
        }
    }

    /** Reads the model as it is now, on another thread. The editing thread is held up only if it edits at once. */
    public <T> Future<T> readBeforeNextEdit(Reading<T> reading) {
        return lock.readBeforeNextEdit(() -> reading.run(model, Checkpoint.NONE));
    }

    /** Runs an edit, and undoes it if it fails or is not to be kept. Returns the edit's notifications. */
    private List<Notification> attempt(Edit edit, Edits edits, Transaction transaction, boolean keep)
            throws InputException {
        var changes = new ArrayList<Notification>();
        boolean isKept = false;
        lock.beginWriting();
        heldBack = Optional.of(changes);
        try {
            edit.run(edits);
            isKept = keep;
            return changes;
        } finally {
            if (!isKept) {
                transaction.undo();
            }
            heldBack = Optional.empty();
            lock.endWriting();
        }
    }

    private void changed(Notification change) {
        index.update(change);
        if (!lock.isWriting()) {
            // No command made this change, so the stack does not know that a save is needed.
            resource.setModified(true);
        }
        heldBack.ifPresentOrElse(changes -> changes.add(change), () -> eNotify(change));
    }

    /** Keeps readers out while a command runs, and joins a {@link RepairCommand} to any command that may need one. */
    private final class LockingStack extends BasicCommandStack {
        @Override
        public void execute(@Nullable Command command) {
            Command whole = command == null || leavesModelSound(command)
                    ? command
                    : new CompoundCommand(0, List.of(command, new RepairCommand(model, domain)));
            lock.write(() -> super.execute(whole));
        }

        @Override
        public void undo() {
            lock.write(super::undo);
        }

        @Override
        public void redo() {
            lock.write(super::redo);
        }

        private static boolean leavesModelSound(Command command) {
            return command instanceof Transaction
                    || command instanceof AbstractCommand.NonDirtying
                    || command instanceof SetCommand set && set.getFeature() instanceof EAttribute;
        }
    }
}
