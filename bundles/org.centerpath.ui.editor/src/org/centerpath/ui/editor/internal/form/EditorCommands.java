package org.centerpath.ui.editor.internal.form;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.centerpath.ui.editor.internal.grid.TypedText;
import org.centerpath.ui.results.Confirmation;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;

/** Makes the workbench's Undo, Redo, Revert, Find, Quick Fix and Save Solved Workbook act on a form editor while it is active. */
final class EditorCommands {
    private EditorCommands() {}

    static void install(ProblemEditor editor, WorkbookBar workbookBar) {
        activate(
                editor,
                IWorkbenchCommandConstants.EDIT_UNDO,
                pages -> pages.context().isTyping()
                        || pages.document().undoLabel().isPresent(),
                EditorCommands::undo);
        activate(
                editor,
                IWorkbenchCommandConstants.EDIT_REDO,
                pages -> pages.document().redoLabel().isPresent(),
                EditorCommands::redo);
        activate(editor, IWorkbenchCommandConstants.FILE_REVERT, pages -> editor.isDirty(), pages -> revert(editor));
        activate(
                editor,
                IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE,
                pages -> true,
                pages -> pages.activeSheet().ifPresent(SheetPage::focusFilter));
        activate(
                editor,
                SolvedCopy.COMMAND,
                pages -> !editor.loader().sheets().isEmpty(),
                pages -> workbookBar.askAndSave());
        activate(editor, ITextEditorActionDefinitionIds.QUICK_ASSIST, pages -> true, EditorPages::quickFix);
    }

    private static void activate(
            ProblemEditor editor, String id, Predicate<EditorPages> isEnabled, Consumer<EditorPages> action) {
        var handler = new AbstractHandler() {
            @Override
            public void setEnabled(@Nullable Object context) {
                setBaseEnabled(editor.pages().filter(isEnabled).isPresent());
            }

            @Override
            public @Nullable Object execute(@Nullable ExecutionEvent event) {
                editor.pages().ifPresent(action);
                return null;
            }
        };
        editor.getSite().getService(IHandlerService.class).activateHandler(id, handler);
        editor.addPropertyListener((source, property) -> handler.setEnabled(null));
    }

    /** Text that is being typed is the latest change, so it is undone first. Faulty text in other fields stays. */
    private static void undo(EditorPages pages) {
        Optional<TypedText> typing = pages.context().typingAtFocus();
        if (typing.isPresent()) {
            typing.get().cancel();
            pages.showMessage("Undone: Typing in " + typing.get().place(), false);
            return;
        }
        pages.context().enterTyping();
        Optional<String> label = pages.document().undoLabel();
        if (label.isPresent()) {
            pages.document().undo();
        }
        pages.showMessage(label.map(edit -> "Undone: " + edit).orElse("There is no edit to undo."), false);
    }

    /** Sound text is entered first, which leaves nothing to redo. Faulty text stays in its field. */
    private static void redo(EditorPages pages) {
        pages.context().enterTyping();
        pages.document().redoLabel().ifPresent(label -> {
            pages.document().redo();
            pages.showMessage("Redone: " + label, false);
        });
    }

    private static void revert(ProblemEditor editor) {
        if (Confirmation.ask(
                editor.getSite().getShell(),
                "Revert",
                "Reverting drops your unsaved edits, and cannot be undone.",
                "Cancel",
                "Revert")) {
            editor.reload();
        }
    }
}
