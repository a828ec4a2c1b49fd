package org.centerpath.ui.editor.internal.form;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.part.MultiPageSelectionProvider;

/** The element that the editor's cursor is on, for the views that follow the cursor. */
@NonNullByDefault({})
final class ElementSelection extends MultiPageSelectionProvider {
    private ISelection selection = StructuredSelection.EMPTY;

    ElementSelection(ProblemEditor editor) {
        super(editor);
    }

    @Override
    public ISelection getSelection() {
        return selection;
    }

    @Override
    public void setSelection(ISelection value) {
        if (!value.equals(selection)) {
            selection = value;
            var event = new SelectionChangedEvent(this, value);
            fireSelectionChanged(event);
            firePostSelectionChanged(event);
        }
    }
}
