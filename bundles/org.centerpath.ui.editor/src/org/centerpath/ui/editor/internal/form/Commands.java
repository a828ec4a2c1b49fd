package org.centerpath.ui.editor.internal.form;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.centerpath.ui.editor.internal.Dialogs;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/** Has the workbench's Undo, Redo, Revert and Find act on a form editor while it is active. */
final class Commands {
    private Commands() {}

    static void install(ProblemEditor editor, Control owner, Supplier<Optional<Pages>> pages) {
        BiConsumer<String, Handler> activate = (id, handler) -> {
            editor.getSite().getService(IHandlerService.class).activateHandler(id, handler);
            editor.addPropertyListener((source, property) -> handler.setEnabled(null));
        };
        activate.accept(
                IWorkbenchCommandConstants.EDIT_UNDO,
                new Handler(
                        pages,
                        open -> open.desk().isTyping()
                                || open.document().undoLabel().isPresent(),
                        Commands::undo));
        activate.accept(
                IWorkbenchCommandConstants.EDIT_REDO,
                new Handler(pages, open -> open.document().redoLabel().isPresent(), Commands::redo));
        activate.accept(
                IWorkbenchCommandConstants.FILE_REVERT,
                new Handler(pages, open -> editor.isDirty(), open -> revert(editor)));
        activate.accept(
                IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE,
                new Handler(pages, open -> true, open -> open.activeSheet().ifPresent(SheetPage::focusFilter)));
        finishTypingBeforeCommands(editor.getSite().getService(ICommandService.class), owner, pages);
    }

    /** Half-typed text is the latest change, so it goes first. */
    private static void undo(Pages pages) {
        boolean wasTyping = pages.desk().isTyping();
        pages.desk().cancelTyping();
        if (!wasTyping) {
            String label = pages.document().undoLabel().orElse("");
            pages.document().undo();
            pages.say("Undone: " + label, false);
        }
    }

    private static void redo(Pages pages) {
        if (pages.desk().finishTyping() && pages.document().redoLabel().isPresent()) {
            String label = pages.document().redoLabel().orElse("");
            pages.document().redo();
            pages.say("Redone: " + label, false);
        }
    }

    private static void revert(ProblemEditor editor) {
        if (Dialogs.dares(
                editor.getSite().getShell(),
                "Revert",
                "Reverting drops your unsaved edits, and cannot be undone.",
                "Cancel",
                "Revert")) {
            editor.reload();
        }
    }

    /** Solve and its like take the model as the user sees it, though a key or the toolbar leaves the focus in the field. */
    private static void finishTypingBeforeCommands(
            ICommandService service, Control owner, Supplier<Optional<Pages>> pages) {
        @NonNullByDefault({})
        final class Watcher implements IExecutionListener {
            @Override
            public void preExecute(String id, ExecutionEvent event) {
                if (id.startsWith("org.centerpath.")) {
                    pages.get().ifPresent(open -> open.desk().finishTyping());
                }
            }

            @Override
            public void postExecuteSuccess(String id, Object result) {}

            @Override
            public void postExecuteFailure(String id, ExecutionException failure) {}

            @Override
            public void notHandled(String id, NotHandledException failure) {}
        }
        var watcher = new Watcher();
        service.addExecutionListener(watcher);
        owner.addListener(SWT.Dispose, event -> service.removeExecutionListener(watcher));
    }

    private static final class Handler extends AbstractHandler {
        private final Supplier<Optional<Pages>> pages;
        private final Predicate<Pages> applies;
        private final Consumer<Pages> action;

        Handler(Supplier<Optional<Pages>> pages, Predicate<Pages> applies, Consumer<Pages> action) {
            this.pages = pages;
            this.applies = applies;
            this.action = action;
        }

        @Override
        public void setEnabled(@Nullable Object context) {
            setBaseEnabled(pages.get().filter(applies).isPresent());
        }

        @Override
        public @Nullable Object execute(@Nullable ExecutionEvent event) {
            pages.get().ifPresent(action);
            return null;
        }
    }
}
