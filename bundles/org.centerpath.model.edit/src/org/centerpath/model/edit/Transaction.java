package org.centerpath.model.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.centerpath.model.problem.ProblemPackage;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jdt.annotation.Nullable;

/**
 * EMF commands that run as they are added, so that each step of an edit sees the ones before it. By the time the stack
 * gets the whole, it has been executed.
 */
final class Transaction extends CompoundCommand {
    private final EditingDomain domain;
    private final Index index;
    private final Set<Listing> touched = new HashSet<>();

    private record Listing(EObject owner, EReference list) {}

    Transaction(String label, EditingDomain domain, Index index) {
        super(label);
        this.domain = domain;
        this.index = index;
    }

    void set(EObject owner, EAttribute attribute, @Nullable Object value) {
        if (Objects.equals(owner.eGet(attribute), value)) {
            return;
        }
        boolean renames = attribute == ProblemPackage.Literals.NAMED__NAME && owner.eContainer() != null;
        if (renames) {
            touched.add(new Listing(owner.eContainer(), owner.eContainmentFeature()));
            index.leave(owner);
        }
        run(new SetCommand(domain, owner, attribute, value));
        if (renames) {
            index.enter(owner);
        }
    }

    void add(EObject owner, EReference list, EObject element) {
        touched.add(new Listing(owner, list));
        run(new AddCommand(domain, owner, list, element));
        index.enter(element);
    }

    void remove(EObject element) {
        touched.add(new Listing(element.eContainer(), element.eContainmentFeature()));
        index.leave(element);
        run(new RemoveCommand(domain, element.eContainer(), element.eContainmentFeature(), element));
    }

    /** Gives a list other elements. The caller passes the list itself too, which keeps this typed. */
    <T extends EObject> void replace(EObject owner, EReference list, EList<T> elements, List<T> wanted) {
        touched.add(new Listing(owner, list));
        index.forget(owner, list);
        run(new RefillCommand<>(elements, wanted));
    }

    void rollBack() {
        undo();
    }

    @Override
    protected boolean prepare() {
        return true;
    }

    @Override
    public void execute() {
        // Every part has run already.
    }

    @Override
    public void undo() {
        super.undo();
        forget();
    }

    @Override
    public void redo() {
        super.redo();
        forget();
    }

    private void forget() {
        touched.forEach(listing -> index.forget(listing.owner(), listing.list()));
    }

    private void run(Command command) {
        if (!command.canExecute()) {
            throw new IllegalStateException("Cannot execute " + command);
        }
        command.execute();
        commandList.add(command);
    }
}
