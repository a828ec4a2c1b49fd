package org.centerpath.ui.editor.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.centerpath.ui.editor.ModelEditors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** Keeps an editor from writing another's file. Two editors on one file would share its one recovery copy. */
public final class OpenFiles {
    private OpenFiles() {}

    /** Whether the target is the editor's own file or is open nowhere. If not, the user is told why it is refused. */
    public static boolean mayWrite(ModelEditor editor, Path target) {
        Path file = resolved(target);
        boolean isTaken = !file.equals(resolved(editor.file()))
                && Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                        .flatMap(window -> Arrays.stream(window.getPages()))
                        .flatMap(page -> Arrays.stream(page.getEditorReferences()))
                        .anyMatch(other -> holds(other, file));
        if (isTaken) {
            MessageDialog.openError(
                    editor.getSite().getShell(),
                    "Not Written",
                    target + " is open in another editor. Close that editor first, or choose another name.");
        }
        return !isTaken;
    }

    private static boolean holds(IEditorReference editor, Path file) {
        try {
            return editor.getEditorInput() instanceof IURIEditorInput input
                    && file.equals(resolved(Path.of(input.getURI())));
        } catch (PartInitException e) {
            // An editor whose input cannot be restored holds no file.
            return false;
        }
    }

    /** The path without links. An editor may hold a file that has been deleted, and then only the folder has any. */
    private static Path resolved(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        return folder == null || Files.exists(file)
                ? ModelEditors.realPath(file)
                : ModelEditors.realPath(folder).resolve(file.getFileName());
    }
}
