package org.centerpath.app.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.centerpath.io.StandardFormat;
import org.centerpath.ui.editor.ModelEditors;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** File > Open: asks for files anywhere on disk, starting in the folder of the last one. */
public final class OpenHandler extends AbstractHandler {
    private static final List<String> COMPRESSED = List.of("gz", "bz2");

    private String folder = System.getProperty("user.dir");

    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN | SWT.MULTI);
        dialog.setText("Open Model");
        dialog.setFilterPath(folder);
        dialog.setFilterNames(new String[] {"Models", "All files"});
        dialog.setFilterExtensions(new String[] {modelPatterns(), "*"});
        if (dialog.open() != null) {
            folder = dialog.getFilterPath();
            for (String name : dialog.getFileNames()) {
                ModelEditors.open(window.getActivePage(), Path.of(folder).resolve(name));
            }
        }
        return null;
    }

    /** GTK matches patterns by case, and old collections name their files in capitals. */
    private static String modelPatterns() {
        Stream<String> plain = Stream.of(StandardFormat.values()).flatMap(format -> format.extensions().stream());
        return Stream.concat(plain, COMPRESSED.stream())
                .distinct()
                .map(extension -> "*." + extension + ";*." + extension.toUpperCase(Locale.ROOT))
                .collect(Collectors.joining(";"));
    }
}
