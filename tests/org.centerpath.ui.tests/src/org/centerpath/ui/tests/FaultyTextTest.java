package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.centerpath.core.Status;
import org.centerpath.io.ModelException;
import org.centerpath.model.edit.sheet.CellAddress;
import org.centerpath.ui.editor.internal.ModelEditor;
import org.centerpath.ui.editor.internal.grid.Grid;
import org.centerpath.ui.results.Run;
import org.centerpath.ui.results.Runs;
import org.centerpath.ui.results.Solvable;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Text that is not in the model stops a solve and a save, and the user is taken to it. */
final class FaultyTextTest extends EditorJourney {
    private static final String SWEEP = "org.centerpath.ui.analysis.sweep";

    @ParameterizedTest
    @ValueSource(strings = {Workbench.SOLVE, "org.centerpath.ui.results.solveAll", "org.centerpath.ui.editor.export"})
    void aFaultOnAnotherPageStopsTheCommand(String command) throws ModelException, CommandException {
        ModelEditor editor = openLunch("lunch.problem");
        Text objective = objective();
        objective.setText("20 bread + 3,5 milk");
        User.enter(User.grid("Constraints"), 0, 1, "4 bread + 8 milk >= 11");
        assertTrue(User.sees("Objective – Character 13"));
        assertEquals("Objective", editor.problems().get(0).place());

        Workbench.run(command);

        Workbench.settle();
        assertEquals(Optional.empty(), Runs.selected());
        assertTrue(objective.isVisible());
        assertEquals(",", objective.getSelectionText());
    }

    @Test
    void aHalfTypedConstraintMakesRunsStaleAndStopsASweep() throws ModelException, CommandException {
        openLunch("lunch.problem");
        User.solve();
        Run run = Runs.selected().orElseThrow();
        Text field = User.type(User.grid("Constraints"), 2, 1, "bread + milk");
        User.turnTo("Variables");
        Workbench.await(run::isStale);

        runSweep();

        assertTrue(field.isVisible());
        User.press(field, SWT.ESC);
        Workbench.await(() -> !run.isStale());
    }

    @Test
    void faultyTextStaysWithItsCellWhileRowsAreDeleted() throws ModelException {
        openLunch("lunch.problem");
        Text field = User.type(User.grid("Constraints"), 1, 1, "3 bread >=");
        Grid matrix = User.grid("Matrix");
        User.enter(matrix, 5, 0, "salt");
        matrix.moveTo(new CellAddress(3, 0), false);
        matrix.deleteRows();

        field.setText("3 bread >= 7");
        User.press(field, SWT.CR);

        assertEquals(List.of("energy", "salt"), User.column(User.grid("Constraints"), 0));
        assertEquals(List.of("3 bread >= 7", "0 >= 0"), constraints());
    }

    @Test
    void solveTakesOrRefusesTheTextInProperties() throws ModelException, CommandException, PartInitException {
        ModelEditor editor = openLunch("lunch.problem");
        Text field = lowerOfBreadInProperties(editor);

        field.setText("five");
        Workbench.run(Workbench.SOLVE);
        assertEquals(Optional.empty(), Runs.selected());
        field.setText("5");

        assertEquals(15, User.solve().optimum().objective(), TOLERANCE);
    }

    @Test
    void faultyTextInPropertiesOutlastsEnterAndIsNamedWhenDropped() throws ModelException, PartInitException {
        ModelEditor editor = openLunch("lunch.problem");
        Text field = lowerOfBreadInProperties(editor);
        field.setText("4x");
        User.press(field, SWT.ESC);
        assertFalse(field.isVisible() || User.sees("dropped"));

        field = lowerOfBreadInProperties(editor);
        field.setText("5x");
        field.notifyListeners(SWT.DefaultSelection, new Event());
        assertTrue(field.isVisible() && User.sees("Lower of bread: "));

        field.notifyListeners(SWT.FocusOut, new Event());
        Grid grid = User.grid("Variables");
        grid.moveTo(new CellAddress(1, 1), false);
        Workbench.settle();
        assertTrue(User.sees("Lower of bread – '5x' was dropped."));

        User.enter(grid, 0, 1, "5");
        Workbench.await(() -> !User.sees("dropped"));
    }

    @Test
    void undoAndRedoKeepFaultyTextOnAnotherPage() throws ModelException, CommandException {
        openLunch("lunch.problem");
        Text objective = objective();
        objective.setText("20 bread + 3,5 milk");
        Grid grid = User.grid("Constraints");
        User.enter(grid, 0, 1, "bread >= 11");
        grid.forceFocus();

        Workbench.run(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals("4 bread + 8 milk >= 10", constraints().get(0));
        Workbench.run(IWorkbenchCommandConstants.EDIT_UNDO);
        assertTrue(User.sees("no edit to undo"));
        Workbench.run(IWorkbenchCommandConstants.EDIT_REDO);
        assertEquals("bread >= 11", constraints().get(0));

        User.type(grid, 1, 1, "milk >=").forceFocus();
        Workbench.run(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(List.of(), User.visible(grid, Text.class));
        assertEquals("bread >= 11", constraints().get(0));
        assertEquals("20 bread + 3,5 milk", objective.getText());
    }

    @Test
    void faultyTextIsNamedWhenUndoRemovesItsRow() throws ModelException, CommandException {
        openLunch("lunch.problem");
        User.enter(User.grid("Constraints"), 2, 1, "bread <= 9");
        User.type(User.grid("Constraints"), 2, 1, "bread <=");
        User.grid("Variables").forceFocus();

        Workbench.run(IWorkbenchCommandConstants.EDIT_UNDO);

        Workbench.await(() -> User.sees("'bread <=' was dropped."));
    }

    @Test
    void aFaultInLpTextTakesTheCursorFromAViewAndStopsASweep() throws IOException, CommandException, PartInitException {
        var editor = (ModelEditor) open(LUNCH);
        User.solve();
        MathProgUser.replace(editor, ">= 13", ">= 13,5");
        Workbench.await(() -> !editor.problems().isEmpty());
        Workbench.page().showView(SWEEP);

        runSweep();
        assertEquals(editor, Workbench.page().getActivePart());
        assertEquals(
                " energy: 3 bread + 2 milk >= 13,5", MathProgUser.widget(editor).getSelectionText());

        Workbench.page().showView(SWEEP);
        assertEquals(Status.INVALID, User.solve().status());
        Workbench.await(() -> Workbench.page().getActivePart() == editor);
    }

    @Test
    void aSaveSaysWhyItCannotHappen() throws ModelException, CommandException, IOException {
        ModelEditor editor = openLunch("lunch.problem");
        String before = Files.readString(editor.file());
        User.enter(User.grid("Constraints"), 0, 1, "bread >= 77");
        objective().setText("3 bread +");

        User.willAnswer("Not Saved", "Mend the Text");
        Workbench.run(IWorkbenchCommandConstants.FILE_SAVE);
        assertEquals(before, Files.readString(editor.file()));
        assertEquals("3 bread +", objective().getText());

        User.willAnswer("Not Saved", "Save Without It");
        Workbench.run(IWorkbenchCommandConstants.FILE_SAVE);
        assertTrue(Files.readString(editor.file()).contains("77"));
        assertFalse(editor.isDirty());
    }

    /** The faulty file stands between the sound ones, so that one comes after it in either order. */
    @ParameterizedTest
    @ValueSource(strings = {IWorkbenchCommandConstants.FILE_CLOSE_ALL, IWorkbenchCommandConstants.FILE_SAVE_ALL})
    void aFailedSaveDoesNotStopTheOthers(String command) throws ModelException, CommandException, IOException {
        ModelEditor form = openLunch("a.problem");
        objective().setText("77 bread");
        ModelEditor faulty = openLunch("b.problem");
        objective().setText("3 bread +");
        var text = (ModelEditor) open(LUNCH);
        MathProgUser.replace(text, "13", "77");
        if (IWorkbenchCommandConstants.FILE_CLOSE_ALL.equals(command)) {
            User.willAnswer("Save", dialog -> dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event()));
        }
        BooleanSupplier told = User.willAnswer("Not Saved", "Mend the Text");

        Workbench.run(command);

        assertTrue(told.getAsBoolean() && faulty.isDirty());
        assertTrue(Files.readString(form.file()).contains("77"));
        assertTrue(Files.readString(text.file()).contains("77"));
        Workbench.await(() -> Workbench.page().getActiveEditor() == faulty);
    }

    private static void runSweep() {
        Views.widgets(SWEEP, Button.class).stream()
                .filter(button -> "Run".equals(button.getText()))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
    }

    private static Text lowerOfBreadInProperties(ModelEditor editor) throws PartInitException {
        Workbench.page().showView(IPageLayout.ID_PROP_SHEET);
        Workbench.page().activate(editor);
        editor.reveal(Solvable.Element.variable("bread"));
        Workbench.await(() -> property("Lower").isPresent());
        TreeItem row = property("Lower").orElseThrow();
        var click = new Event();
        click.item = row;
        row.getParent().setSelection(row);
        row.getParent().notifyListeners(SWT.DefaultSelection, click);
        return User.visible(row.getParent(), Text.class).get(0);
    }

    private static Optional<TreeItem> property(String name) {
        return User.visible(Workbench.window().getShell(), Tree.class).stream()
                .flatMap(tree -> Arrays.stream(tree.getItems()))
                .filter(item -> item.getText().equals(name))
                .findFirst();
    }
}
