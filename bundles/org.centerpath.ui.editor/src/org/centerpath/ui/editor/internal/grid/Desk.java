package org.centerpath.ui.editor.internal.grid;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.centerpath.model.Issue;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.edit.ProblemDocument;
import org.centerpath.model.problem.Named;

/** What the pages of one editor share: the document, its marks, the selection, the line for messages, and half-typed text. */
public final class Desk {
    private final ProblemDocument document;
    private final Host host;
    private final Marks marks = new Marks();
    private final List<TypedField> fields = new CopyOnWriteArrayList<>();

    /** The editor round the pages. */
    public interface Host {
        /** Shows a message until the next one. Empty text takes it away. */
        void say(String message, boolean isError);

        void select(Optional<Named> element);

        /** Called when {@link Desk#isTyping} may have changed. */
        void typed();
    }

    public Desk(ProblemDocument document, Host host) {
        this.document = document;
        this.host = host;
        document.addListener(() -> fields.forEach(TypedField::refresh));
    }

    public ProblemDocument document() {
        return document;
    }

    public Marks marks() {
        return marks;
    }

    /** Makes an edit or says why not, and tells whether it went through. */
    public boolean edit(String label, ProblemDocument.Edit edit) {
        try {
            document.edit(label, edit);
            host.say("", false);
            return true;
        } catch (InputException e) {
            complain(e.describe());
            return false;
        }
    }

    public void complain(String message) {
        host.say(message, true);
    }

    /** Publishes the selection, and explains its mark if it has one. */
    public void select(Optional<Named> element) {
        host.select(element);
        if (!isTyping()) {
            Optional<Issue> issue = element.flatMap(marks::issue);
            host.say(
                    issue.map(Issue::message).orElse(""),
                    issue.filter(Issue::isError).isPresent());
        }
    }

    /** Whether a field holds text that is not in the model yet. */
    public boolean isTyping() {
        return fields.stream().anyMatch(TypedField::isChanged);
    }

    /** Enters all such text, and tells whether none of it was faulty. */
    public boolean finishTyping() {
        return fields.stream().filter(field -> !field.commit()).toList().isEmpty();
    }

    public void cancelTyping() {
        fields.forEach(TypedField::cancel);
    }

    Host host() {
        return host;
    }

    List<TypedField> fields() {
        return fields;
    }
}
