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
 * Binds a text field to the model. Each keystroke rehearses the edit and reports its faults. Enter, or leaving the
 * field, makes the edit; Escape gives it up. Faulty text stays in the field until it is mended.
 */
public final class TypedField {
    private final Desk desk;
    private final Text text;
    private final String label;
    private final Supplier<String> stored;
    private final Function<String, ProblemDocument.Edit> editFor;
    private final Optional<Completion> completion;
    private Runnable onSettled = () -> {};
    private String unchanged = "";
    private boolean busy;

    private TypedField(
            Desk desk,
            Text text,
            String label,
            Supplier<String> stored,
            Function<String, ProblemDocument.Edit> editFor,
            boolean isAlgebra) {
        this.desk = desk;
        this.text = text;
        this.label = label;
        this.stored = stored;
        this.editFor = editFor;
        completion =
                isAlgebra ? Optional.of(new Completion(text, desk.document().model())) : Optional.empty();
    }

    /**
     * Binds a field until it is disposed.
     *
     * @param stored the model's text for it
     * @param isAlgebra whether to complete the names of variables
     */
    public static TypedField bind(
            Desk desk,
            Text text,
            String label,
            Supplier<String> stored,
            Function<String, ProblemDocument.Edit> editFor,
            boolean isAlgebra) {
        var field = new TypedField(desk, text, label, stored, editFor, isAlgebra);
        field.show();
        text.addListener(SWT.Modify, event -> field.rehearse());
        text.addListener(SWT.FocusOut, event -> field.leave());
        text.addListener(SWT.KeyDown, field::key);
        desk.fields().add(field);
        text.addListener(SWT.Dispose, event -> desk.fields().remove(field));
        return field;
    }

    /** Enters the text, and tells whether it was sound. */
    boolean commit() {
        if (busy) {
            return true;
        }
        if (isChanged()) {
            busy = true;
            try {
                if (!desk.edit(label, editFor.apply(text.getText()))) {
                    return false;
                }
            } finally {
                busy = false;
            }
        }
        settle();
        return true;
    }

    Text text() {
        return text;
    }

    boolean isChanged() {
        return !text.getText().equals(unchanged);
    }

    /** Has something run when the text has been entered or given up. */
    void onSettled(Runnable action) {
        onSettled = action;
    }

    void cancel() {
        desk.host().say("", false);
        settle();
    }

    /** Catches up with the model, unless the user is typing here. */
    void refresh() {
        if (!isChanged()) {
            show();
        }
    }

    /** Hides the field now and disposes of it later, since it may be in the middle of an event. */
    void retire() {
        busy = true;
        desk.fields().remove(this);
        text.setVisible(false);
        text.getDisplay().asyncExec(text::dispose);
    }

    private void settle() {
        show();
        onSettled.run();
        desk.host().typed();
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

    private void rehearse() {
        if (busy) {
            return;
        }
        desk.host().typed();
        try {
            List<String> fresh = isChanged() ? desk.document().rehearse(editFor.apply(text.getText())) : List.of();
            desk.host()
                    .say(
                            fresh.isEmpty()
                                    ? ""
                                    : (fresh.size() == 1 ? "New variable: " : "New variables: ")
                                            + String.join(", ", fresh),
                            false);
        } catch (InputException e) {
            // Text that only stops short is unfinished, not wrong.
            boolean isUnfinished = e.offset() == text.getText().length();
            desk.host().say(isUnfinished ? String.valueOf(e.getMessage()) : e.describe(), !isUnfinished);
        }
    }

    private void leave() {
        if (completion.filter(Completion::isProposalPopupOpen).isEmpty()) {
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
