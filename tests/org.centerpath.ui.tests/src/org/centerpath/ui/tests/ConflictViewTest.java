package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

final class ConflictViewTest extends AnalysisJourney {
    /** The wood is enough for six windows. Asking for one less is a smaller change than two more units of wood. */
    private static final String SHORT_OF_WOOD = """
            Maximize
             profit: 3 doors + 5 windows
            Subject To
             metal: doors <= 4
             wood: 2 windows <= 12
             labour: 3 doors + 2 windows <= 18
            Bounds
             windows >= 7
            End
            """;

    ConflictViewTest() {
        super("conflict");
    }

    @Test
    void namesTheConflictAndMarksItWhileItsRunIsSelected() throws IOException, CommandException {
        expectWords("Open a model and press Solve.");
        var editor = (ITextEditor) open(SHORT_OF_WOOD);
        User.solve();

        follow("Why is it infeasible?");

        Views.expect(List.of("2 windows <= 12", "windows >= 7"), () -> column("condition"));
        expectWords("The set is irreducible");
        assertEquals(List.of("The constraint wood", "A bound of windows"), marks(editor));
        Views.click(Views.table(view()), 1, SWT.NONE);
        assertEquals("windows", ((ITextSelection) editor.getSelectionProvider().getSelection()).getText());

        Workbench.open(User.example("diet.mps", folder));
        User.solve();
        Views.expect(List.of(), () -> marks(editor));
    }

    @Test
    void appliesTheRelaxationAsOneEdit() throws IOException, CommandException {
        String twoFaults = SHORT_OF_WOOD
                .replace("Bounds", " order: 0.5 doors >= 3\nBounds")
                .replace("<= 18", "<= 40");
        var editor = (ITextEditor) open(twoFaults);
        User.solve();
        Views.expect(List.of("order", "windows"), () -> column("of"));
        assertEquals(List.of("2", "6"), column("to"));

        press("Apply Relaxation");

        Views.expect(true, () -> Views.heading(view()).startsWith("The model has changed since"));
        assertEquals(List.of(), marks(editor));
        assertEquals(Optional.empty(), button("Apply Relaxation"));
        assertEquals(3 * 4 + 5 * 6, User.solve().optimum().objective());
        Workbench.page().activate(editor);
        Workbench.run(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(twoFaults, TextEditorTest.document(editor).get());
    }

    @Test
    void relaxesAnEquationInTheFormEditor() throws IOException, CommandException {
        User.openForm(Files.writeString(folder.resolve("order.problem"), """
                <problem version="1" name="Order">
                  <variable name="x" upper="4"/>
                  <objective name="cost" sense="minimize"><term variable="x" coefficient="1"/></objective>
                  <constraint name="order" lower="3" upper="3"><term variable="x" coefficient="0.5"/></constraint>
                </problem>
                """));
        assertEquals(Status.INFEASIBLE, User.solve().status());

        press("Apply Relaxation");

        Result mended = User.solve();
        assertEquals(4, mended.optimum().objective());
        assertTrue(mended.problem().rowBounds().isFixed(0));
    }

    @Test
    void keepsTheConflictSoFarWhenTimeIsUp() throws IOException, CommandException {
        open(SHORT_OF_WOOD);
        User.solve();
        expectWords("The set is irreducible");

        Views.widgets(view(), Spinner.class).get(0).setSelection(0);
        press("Search Again");

        expectWords("not shown to be irreducible. The time limit was reached.");
        expectWords("No relaxation was found.");
        assertTrue(column("name").containsAll(List.of("wood", "windows")));
        assertEquals(Optional.empty(), button("Apply Relaxation"));
    }

    @Test
    void namesTheBoundThatAnUnboundedModelLacks() throws IOException, CommandException {
        open("Minimize\n cost: x + y\nSubject To\n cap: x + y <= 4\nBounds\n y free\nEnd\n");
        User.solve();

        follow("Why is it unbounded?");

        Views.expect(List.of("y"), () -> column("variable"));
        assertEquals(List.of("lower bound"), column("lacks"));
    }

    @Test
    void advisesOnTheHealthOfAnOptimalModel() throws IOException, CommandException {
        open(FURNITURE.replace("End", " twice: 2 chairs + 2 tables <= 300\nEnd"));
        User.solve();

        follow("Health");

        Views.expect(List.of("20", "80", "450"), () -> column("largest"));
        String advice = Views.widgets(view(), StyledText.class).get(0).getText();
        assertTrue(advice.contains("Duplicate constraints: (space, twice)") && advice.contains("Merge them."), advice);
    }

    /** What the editor says is part of the conflict, from the top down. */
    private static List<String> marks(ITextEditor editor) {
        var annotations = editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
        var marks = new TreeMap<Integer, String>();
        annotations.getAnnotationIterator().forEachRemaining(mark -> {
            if (mark.getType().endsWith("conflict")) {
                marks.put(annotations.getPosition(mark).offset, mark.getText().replaceFirst(" is part .*", ""));
            }
        });
        return List.copyOf(marks.values());
    }
}
