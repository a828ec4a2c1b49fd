package org.centerpath.ui.editor.internal.form;

import java.util.Optional;
import org.centerpath.ui.editor.internal.grid.EditorContext;
import org.centerpath.ui.editor.internal.grid.TypedText;
import org.centerpath.ui.results.UiThread;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.SelectionEvent;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;

/** The field of a property in the Properties view. Solve and Save take its text as they take that of the editor's own. */
final class PropertyField extends TextCellEditor implements TypedText {
    private final EditorContext context;
    private final String place;
    private boolean isGivenUp;

    PropertyField(Composite parent, EditorContext context, String place) {
        super(parent);
        this.context = context;
        this.place = place;
        context.register(this, text);
        // The field is still visible while it tells that it is being hidden.
        Listener changed = event -> UiThread.post(context.host()::typingChanged);
        text.addListener(SWT.Modify, changed);
        text.addListener(SWT.Hide, changed);
        text.addListener(SWT.Modify, event -> isGivenUp = false);
    }

    @Override
    public boolean isChanged() {
        return isActivated() && isDirty();
    }

    @Override
    public boolean hasFocus() {
        return text.isFocusControl();
    }

    @Override
    public String place() {
        return place;
    }

    @Override
    public Optional<String> fault() {
        return isChanged() && !isValueValid() ? Optional.ofNullable(getErrorMessage()) : Optional.empty();
    }

    @Override
    public boolean commit() {
        if (isChanged() && isValueValid()) {
            focusLost();
        }
        return !isChanged();
    }

    @Override
    public void cancel() {
        if (isChanged()) {
            fireCancelEditor();
            deactivate();
        }
    }

    /** Enter leaves faulty text in the field, to be mended. */
    @Override
    @NonNullByDefault({})
    protected void handleDefaultSelection(SelectionEvent event) {
        if (fault().isPresent()) {
            reveal();
        } else {
            super.handleDefaultSelection(event);
        }
    }

    @Override
    protected void fireCancelEditor() {
        isGivenUp = true;
        context.host().showMessage("", false);
        super.fireCancelEditor();
    }

    /** The view closes the field whatever it holds, so the user is told of faulty text that goes with it. */
    @Override
    public void deactivate() {
        if (!isGivenUp) {
            fault().ifPresent(fault -> context.host().showDropped(text.getText(), place, fault));
        }
        super.deactivate();
    }

    /** The view drops the text when the field loses the focus, so a field with faulty text is in sight already. */
    @Override
    public void reveal() {
        fault().ifPresent(fault -> context.showError(place + ": " + fault));
    }

    @Override
    public void refresh() {
        // The view refreshes its own values.
    }
}
