package org.centerpath.ui.editor.internal.grid;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.edit.ProblemDocument;
import org.centerpath.model.edit.algebra.VariableNames;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/**
 * Binds a text field to the model. Each keystroke makes a dry run of the edit and shows its faults. Enter, or leaving the
 * field, makes the edit; Escape gives it up. Faulty text stays in the field until it is mended.
 */
public final class BoundTextField implements TypedText {
    private static final int RETRY_MILLISECONDS = 50;

    private final EditorContext context;
    private final Text text;
    private final String place;
    private final Supplier<String> stored;
    private final Function<String, ProblemDocument.Edit> editFor;
    private final Optional<NameCompletion> completion;
    private final FaultMark mark;
    private Runnable onFinished = () -> {};
    private String unchanged = "";
    private Optional<InputException> fault = Optional.empty();

    /** Whether this class is itself changing the field, whose events are then ignored. */
    private boolean busy;

    private BoundTextField(
            EditorContext context,
            Text text,
            String place,
            Supplier<String> stored,
            Function<String, ProblemDocument.Edit> editFor,
            boolean isAlgebra) {
        this.context = context;
        this.text = text;
        this.place = place;
        this.stored = stored;
        this.editFor = editFor;
        mark = new FaultMark(text);
        completion = isAlgebra
                ? Optional.of(new NameCompletion(text, context.document().model()))
                : Optional.empty();
    }

    /**
     * Binds a field until it is disposed.
     *
     * @param place names the field in messages
     * @param stored gives the model's current text for the field
     * @param isAlgebra whether to complete the names of variables
     */
    public static BoundTextField bind(
            EditorContext context,
            Text text,
            String place,
            Supplier<String> stored,
            Function<String, ProblemDocument.Edit> editFor,
            boolean isAlgebra) {
        var field = new BoundTextField(context, text, place, stored, editFor, isAlgebra);
        field.show();
        text.addListener(SWT.Modify, event -> field.dryRun());
        text.addListener(SWT.FocusOut, event -> field.leave());
        text.addListener(SWT.KeyDown, field::key);

        context.register(field, text);
        return field;
    }

    @Override
    public boolean commit() {
        if (busy) {
            return true;
        }
        if (isChanged()) {
            busy = true;
            try {
                context.document().edit("Edit " + place, editFor.apply(text.getText()));
                context.host().showMessage("", false);
            } catch (InputException e) {
                setFault(Optional.of(e));
                context.showError(e.describe());
                return false;
            } finally {
                busy = false;
            }
        }
        finish();
        return true;
    }

    @Override
    public String place() {
        return place;
    }

    @Override
    public Optional<String> fault() {
        return fault.map(InputException::describe);
    }

    @Override
    public void reveal() {
        if (text.isDisposed()) {
            return;
        }
        if (!text.isEnabled()) {
            // The workbench disables its window while it saves, and afterwards puts the focus back where it was.
            text.getDisplay().timerExec(RETRY_MILLISECONDS, this::reveal);
            return;
        }
        context.host().bringUp(text);
        text.setFocus();
        selectFault();
        fault().ifPresent(context::showError);
    }

    /** Whether the field's own text is being entered just now. */
    boolean isCommitting() {
        return busy;
    }

    Text text() {
        return text;
    }

    @Override
    public boolean isChanged() {
        return !text.getText().equals(unchanged);
    }

    @Override
    public boolean hasFocus() {
        return text.isFocusControl();
    }

    /** Sets the action to run when the text has been entered or given up. */
    void onFinished(Runnable action) {
        onFinished = action;
    }

    @Override
    public void cancel() {
        context.host().showMessage("", false);
        finish();
    }

    @Override
    public void refresh() {
        if (!isChanged()) {
            show();
        }
    }

    /** Hides the field now and disposes of it later, since it may be in the middle of an event. */
    void disposeLater() {
        busy = true;
        context.unregister(this);
        text.setVisible(false);
        text.getDisplay().asyncExec(text::dispose);
    }

    private void finish() {
        show();
        onFinished.run();
        setFault(Optional.empty());
    }

    private void setFault(Optional<InputException> found) {
        fault = found;
        mark.show(found);
        context.host().typingChanged();
    }

    private void selectFault() {
        fault.map(InputException::offset)
                .filter(offset -> offset >= 0)
                .ifPresent(
                        offset -> text.setSelection(offset, offset + VariableNames.wordLength(text.getText(), offset)));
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
        try {
            List<String> fresh = isChanged() ? context.document().dryRun(editFor.apply(text.getText())) : List.of();
            setFault(Optional.empty());
            context.host()
                    .showMessage(
                            fresh.isEmpty()
                                    ? ""
                                    : (fresh.size() == 1 ? "New variable: " : "New variables: ")
                                            + String.join(", ", fresh),
                            false);
        } catch (InputException e) {
            setFault(Optional.of(e));
            // Text that only stops short is unfinished, not wrong.
            boolean isUnfinished = e.offset() == text.getText().length();
            context.host().showMessage(isUnfinished ? String.valueOf(e.getMessage()) : e.describe(), !isUnfinished);
        }
    }

    /** Once the user has left, the lasting notice of a fault serves better than the message, since it names the place. */
    private void leave() {
        if (completion.filter(NameCompletion::isOpen).isEmpty() && !commit()) {
            context.host().showMessage("", false);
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
            if (!commit()) {
                selectFault();
            }
        }
    }
}
