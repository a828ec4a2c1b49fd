package org.centerpath.ui.editor.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.centerpath.core.text.Plurals;
import org.centerpath.io.ModelException;
import org.centerpath.model.edit.LimitChange;
import org.centerpath.ui.editor.DefaultFolder;
import org.centerpath.ui.editor.ExampleFolder;
import org.centerpath.ui.results.FileDialogs;
import org.centerpath.ui.results.Solvable;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.ide.FileStoreEditorInput;

/** What the form editor and the text editor have in common. */
public interface ModelEditor extends IEditorPart, Solvable {
    /** The property that changes whenever the {@link #problems} do. */
    int PROP_PROBLEMS = 0x10_000;

    /** Makes the text of a recovery copy, off the UI thread. The result is empty if an edit interrupted the work. */
    @FunctionalInterface
    interface RecoveryText {
        Optional<String> text() throws ModelException;
    }

    static IEditorInput inputOf(Path file) {
        return new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(file.toUri()));
    }

    static Path fileOf(IEditorInput input) {
        return Path.of(((IURIEditorInput) input).getURI());
    }

    static List<LimitChange> limitChanges(List<Change> changes) {
        return changes.stream()
                .map(change -> new LimitChange(
                        change.limit().element().kind() == Kind.VARIABLE,
                        change.limit().element().name(),
                        change.limit().side() != Side.UPPER,
                        change.limit().side() != Side.LOWER,
                        change.value()))
                .toList();
    }

    /** A model's size in words. */
    static String size(int variables, int constraints) {
        return Plurals.count(variables, "variable") + ", " + Plurals.count(constraints, "constraint");
    }

    default Path file() {
        return fileOf(getEditorInput());
    }

    /**
     * The file beside the editor's with another extension: diet.mps.gz gives diet.problem. For an example it lies among
     * the user's own files instead.
     */
    default Path sibling(String extension) {
        String stem = file().getFileName().toString().replaceFirst("(?i)(?<=.)\\.[^.]*(\\.gz|\\.bz2)?$", "");
        Path folder = ExampleFolder.holds(file()) ? DefaultFolder.get() : file().getParent();
        return folder.resolve(stem + "." + extension);
    }

    /** Asks where to write the model. A name that selects no format gets the suggestion's extension. */
    default Optional<Path> askForTarget(String title, Path suggestion) {
        return FileDialogs.saveAs(
                getSite().getShell(),
                title,
                suggestion,
                name -> EditorFormats.ALL.forName(name).isPresent());
    }

    /** The errors and warnings for the Problems view. */
    List<ProblemEntry> problems();

    RecoveryText recoveryText();

    /** Takes the text of a recovery copy as the editor's unsaved content. */
    void restore(String text);

    /** Drops any edits and reads the file again. */
    void reload();

    /** Makes the editor count as unsaved, because the file no longer holds what the editor shows. */
    void markUnsaved();
}
