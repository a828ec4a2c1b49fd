package org.centerpath.ui.editor;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.centerpath.ui.editor.internal.ModelTextEditor;
import org.centerpath.ui.editor.internal.OpaqueModelEditor;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.statushandlers.StatusManager;

/** Opens a file on disk in the editor that suits it. */
public final class ModelEditors {
    /** The text editor keeps several copies of a file in memory and loads it on the UI thread. */
    private static final long MAX_TEXT_BYTES = 32L << 20;

    private ModelEditors() {}

    /** Opens {@code file}, or tells the user why it cannot be opened. */
    public static void open(IWorkbenchPage page, Path file) {
        try {
            Path real = file.toRealPath();
            var input = new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(real.toUri()));
            boolean editable = Files.size(real) <= MAX_TEXT_BYTES && isUtf8Text(real);
            page.openEditor(input, editable ? ModelTextEditor.ID : OpaqueModelEditor.ID);
        } catch (IOException | PartInitException e) {
            StatusManager.getManager().handle(Status.error("Cannot open " + file, e), StatusManager.SHOW);
        }
    }

    /**
     * Goes by content, since a compressed file may have any name. Text in another encoding does not count: the editor
     * would replace its letters, and so change the model.
     */
    private static boolean isUtf8Text(Path file) throws IOException {
        try {
            return Files.readString(file).indexOf(0) < 0;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
