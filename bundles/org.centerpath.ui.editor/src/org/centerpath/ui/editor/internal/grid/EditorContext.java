package org.centerpath.ui.editor.internal.grid;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.centerpath.model.Issue;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.edit.ProblemDocument;
import org.centerpath.model.problem.Named;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/** What the pages of one editor share: the document, its marks, the selection, the line for messages, and half-typed text. */
public final class EditorContext {
    private final ProblemDocument document;
    private final Host host;
    private final CellMarks marks = new CellMarks();
    private final List<TypedText> fields = new CopyOnWriteArrayList<>();

    /** The editor that holds the pages. */
    public interface Host {
        /** Shows a message until the next message. Empty text removes the message. */
        void showMessage(String message, boolean isError);

        /** Tells of typed text that could not be kept. Unlike a message, this stays until the next edit. */
        void showDropped(String text, String place, String reason);

        void select(Optional<Named> element);

        /** Called when {@link EditorContext#isTyping} or {@link EditorContext#faultyText} may have changed. */
        void typingChanged();

        /** Activates the editor, and turns to the page that holds a control. */
        void bringUp(Control control);
    }

    public EditorContext(ProblemDocument document, Host host) {
        this.document = document;
        this.host = host;
    }

    public ProblemDocument document() {
        return document;
    }

    public CellMarks marks() {
        return marks;
    }

    /** Makes an edit or shows why it is refused, and tells whether the edit was made. */
    public boolean edit(String label, ProblemDocument.Edit edit) {
        try {
            host.showMessage(String.join(" ", document.edit(label, edit)), false);
            return true;
        } catch (InputException e) {
            showError(e.describe());
            return false;
        }
    }

    public void showError(String message) {
        host.showMessage(message, true);
    }

    /** Publishes the selection, and shows the selected element's error or warning if it has one. */
    public void select(Optional<Named> element) {
        host.select(element);
        if (!isTyping()) {
            Optional<Issue> issue = element.flatMap(marks::issue);
            host.showMessage(
                    issue.map(Issue::message).orElse(""),
                    issue.filter(Issue::isError).isPresent());
        }
    }

    /** Whether a field holds text that is not in the model yet. */
    public boolean isTyping() {
        return fields.stream().anyMatch(TypedText::isChanged);
    }

    /** The field with the focus, if its text is not in the model yet. */
    public Optional<TypedText> typingAtFocus() {
        return fields.stream()
                .filter(field -> field.hasFocus() && field.isChanged())
                .findFirst();
    }

    /** The fields whose text cannot be entered. */
    public List<TypedText> faultyText() {
        return fields.stream().filter(field -> field.fault().isPresent()).toList();
    }

    /** The place and the cause of each fault in the fields. */
    public List<String> faults() {
        return faultyText().stream()
                .map(field -> field.place() + " – " + field.fault().orElse(""))
                .toList();
    }

    /** Enters the text of every field in the model, and returns the first field whose text is refused. */
    public Optional<TypedText> enterTyping() {
        return fields.stream().filter(field -> !field.commit()).toList().stream()
                .findFirst();
    }

    /** Enters the text of every field in the model, or takes the cursor to a fault and returns false. */
    public boolean finishTyping() {
        Optional<TypedText> refused = enterTyping();
        refused.ifPresent(TypedText::reveal);
        return refused.isEmpty();
    }

    /** Shows the model's current values in the fields that are not being typed in. */
    public void refreshFields() {
        fields.forEach(TypedText::refresh);
    }

    public void cancelTyping() {
        fields.forEach(TypedText::cancel);
    }

    public Host host() {
        return host;
    }

    /** Takes a field into account until its control is disposed. */
    public void register(TypedText field, Control control) {
        fields.add(field);
        control.addListener(SWT.Dispose, event -> unregister(field));
    }

    void unregister(TypedText field) {
        fields.remove(field);
    }
}
