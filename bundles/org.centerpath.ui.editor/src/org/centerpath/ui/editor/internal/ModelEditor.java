package org.centerpath.ui.editor.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.centerpath.io.ModelException;
import org.centerpath.model.edit.LimitChange;
import org.centerpath.ui.results.Solvable;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.ide.FileStoreEditorInput;

/** What the form editor and the text editor have in common. */
public interface ModelEditor extends IEditorPart, Solvable {
    /** A property whose change says that the {@link #remarks} are new. */
    int PROP_REMARKS = 0x10_000;

    /** Makes the text of a recovery copy, off the UI thread. It gives none if an edit cut in. */
    @FunctionalInterface
    interface Draft {
        Optional<String> text() throws ModelException;
    }

    static IEditorInput inputOf(Path file) {
        return new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(file.toUri()));
    }

    static Path fileOf(IEditorInput input) {
        return Path.of(((IURIEditorInput) input).getURI());
    }

    static List<LimitChange> plain(List<Change> changes) {
        return changes.stream()
                .map(change -> new LimitChange(
                        change.limit().element().kind() == Kind.VARIABLE,
                        change.limit().element().name(),
                        change.limit().side() != Side.UPPER,
                        change.limit().side() != Side.LOWER,
                        change.value()))
                .toList();
    }

    default Path file() {
        return fileOf(getEditorInput());
    }

    /** The errors and warnings for the Problems view. */
    List<Remark> remarks();

    Draft draft();

    /** Takes the text of a recovery copy as its unsaved content. */
    void restore(String text);

    /** Drops any edits and reads the file again. */
    void reload();

    /** Counts as unsaved from now on, because the file no longer holds what the editor shows. */
    void markUnsaved();
}
