package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.Source;
import org.centerpath.model.ProblemFiles;
import org.centerpath.model.edit.RecoveryStore;
import org.centerpath.ui.editor.ModelEditors;
import org.centerpath.ui.editor.internal.FileTracker;
import org.centerpath.ui.editor.internal.ModelEditor;
import org.centerpath.ui.results.Solvable;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Covers the form editor and the text editor. A model's state is the upper bound of its first variable. */
final class NothingLostTest {
    private static final double ON_DISK = 3;
    private static final double EDITED = 7;
    private static final double FOREIGN = 11;

    @BeforeEach
    @AfterEach
    void reset() throws PartInitException {
        Workbench.reset();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.problem", "a.lp"})
    void closingAsks(String name, @TempDir Path folder) throws ModelException {
        ModelEditor editor = openAndEdit(folder.resolve(name));

        User.willAnswer("Save", "Cancel");
        assertFalse(Workbench.page().closeEditor(editor, true));
        User.willAnswer("Save", "Save");
        assertTrue(Workbench.page().closeEditor(editor, true));

        assertEquals(EDITED, onDisk(folder.resolve(name)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.problem", "a.lp"})
    void aFailedSaveKeepsTheEditorOpenWithItsEdits(String name, @TempDir Path folder)
            throws IOException, ModelException {
        Path inner = Files.createDirectory(folder.resolve("inner"));
        ModelEditor editor = openAndEdit(inner.resolve(name));
        Path moved = Files.move(inner, folder.resolve("moved"));

        User.willAnswer("Save", "Save");
        BooleanSupplier told = User.willAnswer("Not Saved", "OK");
        assertFalse(Workbench.page().closeEditor(editor, true));

        assertTrue(told.getAsBoolean() && editor.isDirty());
        assertEquals(EDITED, shown(editor));
        assertEquals(ON_DISK, onDisk(moved.resolve(name)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.problem", "a.lp"})
    void followsTheFileWhileThereAreNoEdits(String name, @TempDir Path folder) throws IOException, ModelException {
        Path file = folder.resolve(name);
        write(file, ON_DISK);
        ModelEditor editor = open(file);

        write(file, FOREIGN);
        Workbench.await(() -> shown(editor) == FOREIGN);
        assertFalse(editor.isDirty());

        Files.delete(file);
        Workbench.await(editor::isDirty);
        Workbench.page().saveEditor(editor, false);
        assertEquals(FOREIGN, onDisk(file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.problem", "a.lp"})
    void asksBeforeEitherVersionIsLost(String name, @TempDir Path folder) throws ModelException {
        Path file = folder.resolve(name);
        ModelEditor editor = openAndEdit(file);

        write(file, FOREIGN);
        User.willAnswer("File Changed", "Cancel");
        editor.doSave(new NullProgressMonitor());
        assertEquals(FOREIGN, onDisk(file));

        Workbench.await(User.willAnswer("File Changed", "Keep My Edits"));
        assertEquals(EDITED, shown(editor));

        write(file, ON_DISK);
        User.willAnswer("File Changed", "Reload");
        Workbench.await(() -> shown(editor) == ON_DISK && !editor.isDirty());
    }

    @Test
    void anEditDuringAReloadIsKept(@TempDir Path folder) throws ModelException {
        Path file = folder.resolve("a.problem");
        write(file, ON_DISK);
        ModelEditor editor = open(file);
        write(file, FOREIGN);

        editor.reload();
        edit(editor);

        Workbench.await(User.willAnswer("File Changed", "Keep My Edits"));
        assertEquals(EDITED, shown(editor));
    }

    /** A crash leaves the copy behind, where closing the editor deletes it. So the test puts it back. */
    @ParameterizedTest
    @ValueSource(strings = {"a.problem", "a.lp"})
    void offersUnsavedEditsAfterACrash(String name, @TempDir Path folder) throws IOException, ModelException {
        ModelEditor crashed = openAndEdit(folder.resolve(name));
        Path file = crashed.file();
        RecoveryStore recovery = FileTracker.recovery();
        Workbench.await(() -> recovery.has(file));
        String copy = recovery.text(file);
        Workbench.page().closeEditor(crashed, false);
        assertFalse(recovery.has(file));
        recovery.keep(file, copy);
        Files.delete(file);

        User.willAnswer("Unsaved Edits", "Recover");
        ModelEditors.recover(Workbench.page());

        var editor = (ModelEditor) Workbench.page().getActiveEditor();
        Workbench.await(() -> shown(editor) == EDITED);
        assertTrue(editor.isDirty());
        Workbench.page().saveEditor(editor, false);
        assertEquals(EDITED, onDisk(file));
        assertFalse(recovery.has(file));
    }

    private static ModelEditor openAndEdit(Path file) throws ModelException {
        write(file, ON_DISK);
        ModelEditor editor = open(file);
        edit(editor);
        return editor;
    }

    private static void edit(ModelEditor editor) {
        var bound = new Solvable.Limit(Solvable.Element.variable("x"), Solvable.Side.UPPER);
        assertEquals(Optional.empty(), editor.apply("Edit", List.of(new Solvable.Change(bound, EDITED))));
    }

    private static ModelEditor open(Path file) {
        return ProblemFiles.isProblem(file.toString()) ? User.openForm(file) : (ModelEditor) Workbench.open(file);
    }

    private static void write(Path file, double upper) throws ModelException {
        ProblemFiles.FORMATS.write(
                Problem.draft(SparseMatrix.of(new double[] {1}))
                        .variableNames(List.of("x"))
                        .bounds(Bounds.uniform(1, 0, upper))
                        .build(),
                file);
    }

    private static double onDisk(Path file) throws ModelException {
        return ProblemFiles.FORMATS
                .read(Source.of(file), ReadOptions.DEFAULT)
                .problem()
                .bounds()
                .upper(0);
    }

    /** NaN while the editor holds no model. */
    private static double shown(ModelEditor editor) {
        try {
            return editor.isSaveAsAllowed()
                    ? editor.snapshot()
                            .read(ReadOptions.DEFAULT)
                            .problem()
                            .bounds()
                            .upper(0)
                    : Double.NaN;
        } catch (ModelException e) {
            return Double.NaN;
        }
    }
}
