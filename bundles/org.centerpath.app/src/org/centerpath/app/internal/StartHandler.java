package org.centerpath.app.internal;

import java.util.List;
import java.util.stream.Stream;
import org.centerpath.model.ProblemFiles;
import org.centerpath.ui.editor.ModelEditors;
import org.centerpath.ui.results.FileDialogs;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** The ways to start on a model: File > New Problem, File > Open and Help > Welcome. */
public final class StartHandler extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        switch (event.getCommand().getId()) {
            case IWorkbenchCommandConstants.FILE_NEW -> NewProblemWizard.open(window.getActivePage());
            case "org.centerpath.app.open" -> openFiles(window);
            default -> WelcomePage.open(window.getActivePage());
        }
        return null;
    }

    /** Asks for files anywhere on disk, and opens them. */
    static void openFiles(IWorkbenchWindow window) {
        List<String> extensions = Stream.concat(
                        ProblemFiles.FORMATS.all().stream().flatMap(format -> format.extensions().stream()),
                        Stream.of("gz", "bz2"))
                .distinct()
                .toList();
        FileDialogs.openMany(window.getShell(), "Open Model", DefaultFolder.get(), "Models", extensions)
                .forEach(file -> ModelEditors.open(window.getActivePage(), file));
    }
}
