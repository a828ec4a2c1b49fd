package org.centerpath.ui.editor.internal.grid;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.centerpath.model.Issue;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.edit.ProblemDocument;
import org.centerpath.model.problem.Named;

/** What the pages of one editor share: the document, its marks, the selection, the line for messages, and half-typed text. */
public final class EditorContext {
    private final ProblemDocument document;
    private final Host host;
    private final CellMarks marks = new CellMarks();
    private final List<BoundTextField> fields = new CopyOnWriteArrayList<>();

    /** The editor that holds the pages. */
    public interface Host {
        /** Shows a message until the next message. Empty text removes the message. */
        void showMessage(String message, boolean isError);

        void select(Optional<Named> element);

        /** Called when {@link EditorContext#isTyping} may have changed. */
        void typingChanged();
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
            document.edit(label, edit);
            host.showMessage("", false);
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
        return fields.stream().anyMatch(BoundTextField::isChanged);
    }

    /** Enters the text of every field in the model, and tells whether all the text was accepted. */
    public boolean finishTyping() {
        return fields.stream().filter(field -> !field.commit()).toList().isEmpty();
    }

    /** Shows the model's current values in the fields that are not being typed in. */
    public void refreshFields() {
        fields.forEach(BoundTextField::refresh);
    }

    public void cancelTyping() {
        fields.forEach(BoundTextField::cancel);
    }

    Host host() {
        return host;
    }

    List<BoundTextField> fields() {
        return fields;
    }
}
