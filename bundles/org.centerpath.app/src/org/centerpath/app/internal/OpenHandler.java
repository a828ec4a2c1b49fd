package org.centerpath.app.internal;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.centerpath.model.ProblemFiles;
import org.centerpath.ui.editor.ModelEditors;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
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
        FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN | SWT.MULTI);
        dialog.setText("Open Model");
        dialog.setFilterPath(Folders.usual().toString());
        dialog.setFilterNames(new String[] {"Models", "All files"});
        dialog.setFilterExtensions(new String[] {patterns(), "*"});
        if (dialog.open() != null) {
            for (String name : dialog.getFileNames()) {
                ModelEditors.open(
                        window.getActivePage(), Path.of(dialog.getFilterPath()).resolve(name));
            }
        }
    }

    private static String patterns() {
        return Stream.concat(
                        ProblemFiles.FORMATS.all().stream().flatMap(format -> format.extensions().stream()),
                        Stream.of("gz", "bz2"))
                .distinct()
                .map(extension -> "*." + extension + ";*." + extension.toUpperCase(Locale.ROOT))
                .collect(Collectors.joining(";"));
    }
}
