package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.model.edit.sheet.CellAddress;
import org.centerpath.ui.editor.RecentFiles;
import org.centerpath.ui.editor.internal.ModelEditor;
import org.centerpath.ui.editor.internal.grid.Grid;
import org.centerpath.ui.results.Runs;
import org.centerpath.ui.results.Solvable;
import org.centerpath.ui.results.Solvable.Change;
import org.centerpath.ui.results.Solvable.Element;
import org.centerpath.ui.results.Solvable.Limit;
import org.centerpath.ui.results.Solvable.Side;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class FormEditorTest {
    private static final double TOLERANCE = 1e-5;

    @BeforeEach
    @AfterEach
    void reset() throws PartInitException {
        Workbench.reset();
    }

    /** Protein costs 1/2 from bread and 7/16 from milk, and fat allows 1 of milk: 3.5 + 2·(2/4) = 4.5. */
    @Test
    void buildsAModelFromNothingAndSolvesItAfterReopening(@TempDir Path folder) throws CommandException {
        User.willAnswer("New Problem", dialog -> {
            User.visible(dialog, Text.class).stream()
                    .filter(Text::getEditable)
                    .findFirst()
                    .orElseThrow()
                    .setText("lunch");
            User.visible(dialog, Text.class).stream()
                    .filter(Text::getEditable)
                    .skip(1)
                    .findFirst()
                    .orElseThrow()
                    .setText(folder.toString());
            User.click(dialog, "Finish");
        });
        Workbench.run(IWorkbenchCommandConstants.FILE_NEW);
        IEditorPart editor = Workbench.page().getActiveEditor();
        Workbench.await(editor::isSaveAsAllowed);
        Text objective = User.visible(User.turnTo("Overview"), Text.class).get(0);
        objective.setText("2 bread + 3.5 milk");
        User.press(objective, SWT.CR);
        Grid constraints = User.grid("Constraints");
        User.enter(constraints, 0, 1, "protein: 4 bread + 8 milk >= 10");
        User.enter(constraints, 1, 1, "fat: 5 milk <= 5");

        Workbench.run(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(List.of("protein"), User.column(constraints, 0));
        Workbench.run(IWorkbenchCommandConstants.EDIT_REDO);
        assertEquals(List.of("protein", "fat"), User.column(constraints, 0));
        assertTrue(editor.isDirty());
        Workbench.run(IWorkbenchCommandConstants.FILE_SAVE);
        assertFalse(editor.isDirty());
        Workbench.page().closeEditor(editor, true);

        User.openForm(RecentFiles.all().get(0));
        assertEquals(List.of("bread", "milk"), User.column(User.grid("Variables"), 0));
        assertEquals(4.5, User.solve().optimum().objective(), TOLERANCE);
    }

    @Test
    void reportsAFaultWhileTypingAndKeepsTheText(@TempDir Path folder) throws IOException {
        IEditorPart editor = User.openForm(User.example("bakery.problem", folder));
        Grid grid = User.grid("Constraints");

        Text field = User.type(grid, 0, 1, "bread * rolls <= 3");
        assertTrue(User.sees("Character 7: Constraints are linear"));
        User.press(field, SWT.CR);
        assertEquals("bread * rolls <= 3", User.visible(grid, Text.class).get(0).getText());
        field.setText("bread + rols <= 3");
        assertTrue(User.sees("New variable: rols"));

        User.press(field, SWT.ESC);
        assertEquals(List.of(), User.visible(grid, Text.class));
        assertFalse(editor.isDirty());
    }

    /** 4 kg of flour make just the one batch of rolls that the café takes. */
    @Test
    void solveTakesTheCellThatIsBeingTyped(@TempDir Path folder) throws IOException, CommandException {
        User.openForm(User.example("bakery.problem", folder));

        User.type(User.grid("Matrix"), 3, 5, "4");

        assertEquals(22, User.solve().optimum().objective(), TOLERANCE);
    }

    @Test
    void cutsAndPastesThroughTheClipboard(@TempDir Path folder) throws IOException {
        User.openForm(User.example("bakery.problem", folder));
        Grid grid = User.grid("Constraints");
        grid.moveTo(new CellAddress(0, 0), false);
        grid.moveTo(new CellAddress(1, 2), true);

        grid.cut();
        assertEquals(List.of("labour"), User.column(grid, 0));
        User.press(grid, SWT.ARROW_DOWN);
        grid.paste();

        assertEquals(List.of("labour", "flour", "oven"), User.column(grid, 0));
        assertEquals("Kilograms in store", User.column(grid, 2).get(1));
    }

    @Test
    void solvesWithARunConfiguration(@TempDir Path folder) throws IOException, CommandException, ModelException {
        ModelEditor editor = User.openForm(User.example("bakery.problem", folder));
        User.willAnswer("Run Configuration", dialog -> {
            User.visible(dialog, Text.class).get(0).setText("mine");
            User.click(dialog, "OK");
        });
        User.click(User.turnTo("Overview"), "Add Configuration…");
        assertEquals("mine", editor.configuration().orElseThrow().name());
        assertEquals(
                3, editor.snapshot().read(ReadOptions.DEFAULT).configurations().size());

        Combo list = User.visible(User.turnTo("Overview"), Combo.class).get(1);
        list.select(list.indexOf("precise"));
        list.notifyListeners(SWT.Selection, new Event());

        assertEquals(520, User.solve().optimum().objective(), TOLERANCE);
        assertEquals(
                Map.of("tolerance", "1e-10"),
                Runs.selected().orElseThrow().choice().settings());
    }

    @Test
    void theViewsFollowTheSelection(@TempDir Path folder) throws IOException, PartInitException {
        ModelEditor editor = User.openForm(User.example("bakery.problem", folder));
        for (String view :
                List.of(IPageLayout.ID_OUTLINE, IPageLayout.ID_PROP_SHEET, "org.centerpath.ui.editor.problems")) {
            Workbench.page().showView(view);
        }
        Workbench.page().activate(editor);
        User.enter(User.grid("Variables"), 2, 2, "-1");
        Workbench.await(() -> !editor.problems().isEmpty());

        assertTrue(editor.reveal(Element.variable("cakes")));

        Shell window = Workbench.window().getShell();
        Workbench.await(() -> User.visible(window, Tree.class).stream()
                .flatMap(tree -> Arrays.stream(tree.getSelection()))
                .anyMatch(item -> "cakes".equals(item.getText())));
        Workbench.await(() -> User.visible(window, Tree.class).stream()
                .flatMap(tree -> Arrays.stream(tree.getItems()))
                .anyMatch(item -> "Batches of 8 cakes".equals(item.getText(1))));
        Workbench.await(() -> User.visible(window, Table.class).stream()
                .flatMap(table -> Arrays.stream(table.getSelection()))
                .anyMatch(item -> item.getText(1).contains("which cross")));
    }

    @Test
    void takesChangesFromAViewAsOneEdit(@TempDir Path folder) throws IOException, CommandException {
        ModelEditor editor = User.openForm(User.example("bakery.problem", folder));
        var changes = new AtomicInteger();
        editor.addChangeListener(changes::incrementAndGet);
        var oven = new Change(new Limit(Element.constraint("oven"), Side.UPPER), 13);

        assertTrue(editor.apply("Repair", List.of(oven, new Change(new Limit(Element.variable("pies"), Side.LOWER), 0)))
                .orElseThrow()
                .contains("'pies'"));
        assertFalse(editor.isDirty());
        assertEquals(
                Optional.empty(),
                editor.apply("Repair", List.of(oven, new Change(new Limit(Element.variable("cakes"), Side.BOTH), 2))));

        assertEquals(1, changes.get());
        assertEquals(List.of("48", "2", "2", "2", "1", "2"), User.column(User.grid("Matrix"), 3));
        assertEquals("13", User.column(User.grid("Matrix"), 5).get(4));
        Workbench.run(IWorkbenchCommandConstants.EDIT_UNDO);
        assertFalse(editor.isDirty());
    }

    @Test
    void refusesANewerFileAndLeavesItAlone(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("next.problem"), "<problem version='2'/>");
        var editor = (ModelEditor) Workbench.open(file);

        Workbench.await(() -> !editor.problems().isEmpty());

        assertTrue(editor.problems().get(0).message().contains("newer Centerpath"));
        assertFalse(editor.isDirty() || editor.isSaveAsAllowed());
    }

    @Test
    void theWelcomePageOpensEveryExample() throws CommandException, IOException, ModelException {
        Workbench.run("org.centerpath.app.welcome");
        IEditorPart welcome = Workbench.page().getActiveEditor();
        try (Stream<Path> examples = Files.list(Path.of(System.getProperty("centerpath.root"), "examples"))) {
            for (String name : examples.map(file -> file.getFileName().toString())
                    .filter(each -> each.endsWith(".problem"))
                    .toList()) {
                Workbench.page().activate(welcome);
                Hyperlink link = User.visible(Workbench.window().getShell(), Hyperlink.class).stream()
                        .filter(each -> name.startsWith(each.getText().toLowerCase(Locale.ROOT) + "."))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError("The welcome page lacks " + name));
                User.press(link, SWT.CR);
                Workbench.await(
                        () -> Workbench.page().getActiveEditor().getTitle().equals(name));
                assertTrue(((Solvable) Workbench.page().getActiveEditor())
                                .snapshot()
                                .read(ReadOptions.DEFAULT)
                                .problem()
                                .variables()
                        > 0);
            }
        }
    }
}
