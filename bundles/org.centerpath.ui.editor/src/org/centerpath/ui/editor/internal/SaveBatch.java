package org.centerpath.ui.editor.internal;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.Saveable;
import org.eclipse.ui.dialogs.ListSelectionDialog;

/**
 * Keeps one failed save from stopping the others. An editor that cannot save must cancel the workbench's whole operation,
 * or else it would be closed with its edits. So it saves the other files of that operation itself. The workbench does not
 * tell which they are, but its dialog with the list of unsaved files does. Use this class on the UI thread.
 */
public final class SaveBatch extends AbstractHandler {
    private static final Listener DIALOG_WATCHER = SaveBatch::noteChoice;

    /** The tooltips, which are the paths, of the editors that the user has just chosen to save. */
    private static Set<String> chosen = Set.of();

    /** Save All, which closes nothing, goes through the editors one by one. */
    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        save(editor -> true);
        return null;
    }

    /** To be called when an editor opens or closes, by when any earlier choice has been carried out. */
    static void reset(Display display) {
        chosen = Set.of();
        display.removeFilter(SWT.Dispose, DIALOG_WATCHER);
        display.addFilter(SWT.Dispose, DIALOG_WATCHER);
    }

    /** Saves the files that were to be saved with an editor's, and then cancels the operation. */
    public static void failed(IEditorPart failed, @Nullable IProgressMonitor monitor) {
        Set<String> batch = chosen;
        chosen = Set.of();
        if (batch.contains(failed.getTitleToolTip())) {
            save(editor -> editor != failed && batch.contains(editor.getTitleToolTip()));
        }
        if (monitor != null) {
            monitor.setCanceled(true);
        }
    }

    private static void save(Predicate<IEditorPart> isWanted) {
        Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Arrays.stream(window.getPages()))
                .flatMap(page -> Arrays.stream(page.getDirtyEditors()))
                .filter(isWanted)
                .toList()
                .forEach(editor -> editor.doSave(new NullProgressMonitor()));
    }

    private static void noteChoice(Event event) {
        if (event.widget instanceof Shell shell && shell.getData() instanceof ListSelectionDialog dialog) {
            chosen = Stream.ofNullable(dialog.getResult())
                    .flatMap(Arrays::stream)
                    .filter(Saveable.class::isInstance)
                    .map(each -> ((Saveable) each).getToolTipText())
                    .collect(Collectors.toSet());
        }
    }
}
