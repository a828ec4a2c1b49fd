package org.centerpath.ui.editor.internal.grid;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.edit.ProblemDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/**
 * Binds a text field to the model. Each keystroke makes a dry run of the edit and shows its faults. Enter, or leaving the
 * field, makes the edit; Escape gives it up. Faulty text stays in the field until it is mended.
 */
public final class BoundTextField {
    private final EditorContext context;
    private final Text text;
    private final String label;
    private final Supplier<String> stored;
    private final Function<String, ProblemDocument.Edit> editFor;
    private final Optional<NameCompletion> completion;
    private Runnable onFinished = () -> {};
    private String unchanged = "";

    /** Whether this class is itself changing the field, whose events are then ignored. */
    private boolean busy;

    private BoundTextField(
            EditorContext context,
            Text text,
            String label,
            Supplier<String> stored,
            Function<String, ProblemDocument.Edit> editFor,
            boolean isAlgebra) {
        this.context = context;
        this.text = text;
        this.label = label;
        this.stored = stored;
        this.editFor = editFor;
        completion = isAlgebra
                ? Optional.of(new NameCompletion(text, context.document().model()))
                : Optional.empty();
    }

    /**
     * Binds a field until it is disposed.
     *
     * @param stored gives the model's current text for the field
     * @param isAlgebra whether to complete the names of variables
     */
    public static BoundTextField bind(
            EditorContext context,
            Text text,
            String label,
            Supplier<String> stored,
            Function<String, ProblemDocument.Edit> editFor,
            boolean isAlgebra) {
        var field = new BoundTextField(context, text, label, stored, editFor, isAlgebra);
        field.show();
        text.addListener(SWT.Modify, event -> field.dryRun());
        text.addListener(SWT.FocusOut, event -> field.leave());
        text.addListener(SWT.KeyDown, field::key);
        context.fields().add(field);
        text.addListener(SWT.Dispose, event -> context.fields().remove(field));
        return field;
    }

    /** Enters the text in the model, and tells whether the text was accepted. */
    boolean commit() {
        if (busy) {
            return true;
        }
        if (isChanged()) {
            busy = true;
            try {
                if (!context.edit(label, editFor.apply(text.getText()))) {
                    return false;
                }
            } finally {
                busy = false;
            }
        }
        finish();
        return true;
    }

    Text text() {
        return text;
    }

    boolean isChanged() {
        return !text.getText().equals(unchanged);
    }

    /** Sets the action to run when the text has been entered or given up. */
    void onFinished(Runnable action) {
        onFinished = action;
    }

    void cancel() {
        context.host().showMessage("", false);
        finish();
    }

    /** Shows the model's current text, unless the user is typing here. */
    void refresh() {
        if (!isChanged()) {
            show();
        }
    }

    /** Hides the field now and disposes of it later, since it may be in the middle of an event. */
    void disposeLater() {
        busy = true;
        context.fields().remove(this);
        text.setVisible(false);
        text.getDisplay().asyncExec(text::dispose);
    }

    private void finish() {
        show();
        onFinished.run();
        context.host().typingChanged();
    }

    private void show() {
        String value = stored.get();
        if (!value.equals(text.getText())) {
            busy = true;
            text.setText(value);
            busy = false;
        }
        unchanged = text.getText();
    }

    private void dryRun() {
        if (busy) {
            return;
        }
        context.host().typingChanged();
        try {
            List<String> fresh = isChanged() ? context.document().dryRun(editFor.apply(text.getText())) : List.of();
            context.host()
                    .showMessage(
                            fresh.isEmpty()
                                    ? ""
                                    : (fresh.size() == 1 ? "New variable: " : "New variables: ")
                                            + String.join(", ", fresh),
                            false);
        } catch (InputException e) {
            // Text that only stops short is unfinished, not wrong.
            boolean isUnfinished = e.offset() == text.getText().length();
            context.host().showMessage(isUnfinished ? String.valueOf(e.getMessage()) : e.describe(), !isUnfinished);
        }
    }

    private void leave() {
        if (completion.filter(NameCompletion::isProposalPopupOpen).isEmpty()) {
            commit();
        }
    }

    private void key(Event event) {
        if (event.doit && event.keyCode == SWT.ESC) {
            cancel();
        } else if (event.doit
                && event.character == SWT.CR
                && (completion.isPresent() || (text.getStyle() & SWT.SINGLE) != 0)) {
            // A cell also moves on after Enter, so only a field of several lines swallows the key.
            event.doit = (text.getStyle() & SWT.SINGLE) != 0;
            commit();
        }
    }
}
