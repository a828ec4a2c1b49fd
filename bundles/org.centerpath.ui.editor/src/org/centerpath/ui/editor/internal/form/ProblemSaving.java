package org.centerpath.ui.editor.internal.form;

import java.nio.file.Path;
import java.util.Optional;
import org.centerpath.model.ProblemFiles;
import org.centerpath.model.ProblemFormat;
import org.centerpath.ui.editor.internal.grid.EditorContext;
import org.centerpath.ui.editor.internal.grid.TypedText;
import org.centerpath.ui.results.Confirmation;
import org.eclipse.jface.dialogs.MessageDialog;

/** The questions before a form editor's model is saved. Whenever the answer is that it cannot be, the user is told why. */
final class ProblemSaving {
    private static final String NOT_SAVED = "Not Saved";

    private ProblemSaving() {}

    /** Asks where to save the model, and tells whether it was saved. */
    static boolean askAndSave(ProblemEditor editor) {
        return settleTyping(editor)
                && editor.askForTarget("Save as Problem File", editor.sibling(ProblemFormat.EXTENSION))
                        .filter(target -> isProblemFile(editor, target))
                        .filter(editor::saveAs)
                        .isPresent();
    }

    /** Enters half-typed text, and tells whether none is left. Faulty text is dropped only if the user says so. */
    static boolean settleTyping(ProblemEditor editor) {
        Optional<EditorContext> context = editor.pages().map(EditorPages::context);
        Optional<TypedText> refused = context.flatMap(EditorContext::enterTyping);
        if (refused.isEmpty()) {
            return true;
        }
        String faults = String.join("\n", context.orElseThrow().faults());
        boolean drops = Confirmation.ask(
                editor.getSite().getShell(),
                NOT_SAVED,
                editor.getTitle() + " has faulty text, which cannot be saved.\n\n" + faults,
                "Mend the Text",
                "Save Without It");
        if (drops) {
            context.orElseThrow().cancelTyping();
        } else {
            refused.get().reveal();
        }
        return drops;
    }

    private static boolean isProblemFile(ProblemEditor editor, Path target) {
        boolean isProblem = ProblemFiles.isProblem(target.toString());
        if (!isProblem) {
            MessageDialog.openError(
                    editor.getSite().getShell(),
                    NOT_SAVED,
                    "Only a .problem file holds all of the model. To write another format, use File > Export Model.");
        }
        return isProblem;
    }
}
