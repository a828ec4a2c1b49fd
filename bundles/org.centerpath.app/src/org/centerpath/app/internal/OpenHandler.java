package org.centerpath.app.internal;

import org.centerpath.ui.editor.DefaultFolder;
import org.centerpath.ui.editor.ModelEditors;
import org.centerpath.ui.results.FileDialogs;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** File > Open: asks for files anywhere on disk. */
public final class OpenHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
        ask(HandlerUtil.getActiveWorkbenchWindowChecked(event));
        return null;
    }

    static void ask(IWorkbenchWindow window) {

        FileDialogs.openMany(window.getShell(), "Open Model", DefaultFolder.get(), "Models", ModelEditors.extensions())
                .forEach(file -> ModelEditors.open(window.getActivePage(), file));
    }
}
