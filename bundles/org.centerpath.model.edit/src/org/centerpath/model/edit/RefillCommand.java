package org.centerpath.model.edit;

import java.util.List;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.util.InternalEList;

/** Replaces the whole content of a list in linear time. EMF's own removal of many elements is quadratic. */
final class RefillCommand<T> extends AbstractCommand {
    private final EList<T> list;
    private final List<T> before;
    private final List<T> after;

    RefillCommand(EList<T> list, List<T> after) {
        this.list = list;
        this.before = List.copyOf(list);
        this.after = List.copyOf(after);
    }

    @Override
    protected boolean prepare() {
        return true;
    }

    @Override
    public void execute() {
        fill(after);
    }

    @Override
    public void undo() {
        fill(before);
    }

    @Override
    public void redo() {
        fill(after);
    }

    private void fill(List<T> elements) {
        list.clear();
        ((InternalEList<T>) list).addAllUnique(elements);
    }
}
