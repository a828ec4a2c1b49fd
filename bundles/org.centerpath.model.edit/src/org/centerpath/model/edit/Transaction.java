package org.centerpath.model.edit;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jdt.annotation.Nullable;

/** A compound command whose parts run as they are added, so that each step of an edit sees the steps before it. */
sealed class Transaction extends CompoundCommand permits RepairCommand {
    private final EditingDomain domain;

    Transaction(String label, EditingDomain domain) {
        super(label);
        this.domain = domain;
    }

    void set(EObject owner, EStructuralFeature feature, @Nullable Object value) {
        if (!Objects.equals(owner.eGet(feature), value)) {
            run(new SetCommand(domain, owner, feature, value));
        }
    }

    void add(EObject owner, EReference list, EObject element) {
        run(new AddCommand(domain, owner, list, element));
    }

    void remove(EObject element) {
        run(new RemoveCommand(domain, element.eContainer(), element.eContainmentFeature(), element));
    }

    <T> void replace(EList<T> list, List<T> elements) {
        run(new RefillCommand<>(list, elements));
    }

    @Override
    protected boolean prepare() {
        return true;
    }

    @Override
    public void execute() {
        // Every part has run already.
    }

    private void run(Command command) {
        if (!command.canExecute()) {
            throw new IllegalStateException("Cannot execute " + command);
        }
        command.execute();
        commandList.add(command);
    }
}
