package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.centerpath.core.Status;
import org.centerpath.ui.editor.internal.ModelEditor;
import org.centerpath.ui.editor.internal.form.ProblemEditor;
import org.centerpath.ui.results.ResultViews;
import org.centerpath.ui.results.Run;
import org.centerpath.ui.results.Runs;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** No answer passes for that of the model in the editor unless it is. */
final class StaleAnswerTest extends AnalysisJourney {
    private static final String SENSITIVITY = "org.centerpath.ui.analysis.sensitivity";
    private static final String CHANGED = "The model has changed since: ";
    private static final String ORDER = """
            <problem version="1" name="Order">
              <variable name="x" upper="4"/>
              <objective name="cost" sense="minimize"><term variable="x" coefficient="1"/></objective>
              <constraint name="order" lower="3"><term variable="x" coefficient="0.5"/></constraint>
            </problem>
            """;

    StaleAnswerTest() {
        super("conflict");
    }

    @AfterEach
    void closeTheOtherViews() {
        List.of(MathProgUser.OUTPUT, SENSITIVITY)
                .forEach(id -> Workbench.page().hideView(Workbench.page().findView(id)));
    }

    @Test
    void outputFollowsItsRun() throws IOException, CommandException {
        ModelEditor model = MathProgUser.open(Files.writeString(
                folder.resolve("least.mod"), "var x >= 4; minimize z: x; s.t. c: x <= 9; solve; printf '%g', x;"));
        User.solve();
        Views.expect("4", MathProgUser::output);

        open(FURNITURE);
        User.solve();
        Views.expect("", MathProgUser::output);

        Workbench.page().activate(model);
        Views.expect("4", MathProgUser::output);
        MathProgUser.replace(model, "4", "5");
        Views.expect(CHANGED + "least.mod, run barrier", () -> Views.heading(MathProgUser.OUTPUT));
    }

    @Test
    void aRelaxationAfterSaveAsEditsTheNewFile() throws IOException, CommandException {
        Path file = Files.writeString(folder.resolve("order.problem"), ORDER);
        var copy = (ProblemEditor) User.openForm(file);
        assertEquals(Status.INFEASIBLE, User.solve().status());
        assertTrue(copy.saveAs(folder.resolve("v2.problem")));
        Workbench.await(() -> button("Apply Relaxation").isPresent());
        ModelEditor original = User.openForm(file);
        Workbench.page().activate(copy);

        press("Apply Relaxation");

        Views.expect(CHANGED + "order.problem, run barrier", () -> Views.heading(view()));
        assertTrue(button("Apply Relaxation").isEmpty());
        assertTrue(copy.isDirty());
        assertFalse(original.isDirty());
    }

    @Test
    void exportOfAStaleRunAsksFirstAndWarnsInTheReport() throws IOException, CommandException {
        IEditorPart editor = open(FURNITURE);
        solveTwice();
        assertFalse(Files.readString(export("Report", "current.html")).contains("has changed since"));
        Views.click(Views.table(ResultViews.RUNS), 1, SWT.NONE);
        MathProgUser.replace(editor, "400", "300");
        Workbench.await(selected()::isStale);

        for (String what : List.of("Report", "Comparison")) {
            BooleanSupplier asked = User.willAnswer("Export", "Export Anyway");
            String page = Files.readString(export(what, what + ".html"));
            assertTrue(asked.getAsBoolean());
            assertTrue(page.contains("<h1>furniture.lp (stale)") && page.contains("which has changed since."), what);
        }

        Views.expect(List.of("chairs", "tables"), () -> Views.column(SENSITIVITY, "variable"));
        BooleanSupplier asked = User.willAnswer("Export Report", "Cancel");
        User.click(Workbench.window().getShell(), "Export Report...");
        assertTrue(asked.getAsBoolean());
    }

    @Test
    void aNamesakeIsShownWithItsFolderAndExportedWithAWarning() throws IOException, CommandException {
        openIn("may", FURNITURE);
        User.solve();
        openIn("june", FURNITURE.replace("400", "300"));
        User.solve();
        String may = Path.of("may", "plan.lp").toString();
        Views.expect(List.of(Path.of("june", "plan.lp").toString(), may), () -> runs("model"));

        Views.click(Views.table(ResultViews.RUNS), 1, SWT.NONE);
        Workbench.await(() -> selected().result().isPresent());
        User.willAnswer("Export Report", "Export Anyway");

        assertTrue(Files.readString(export("Report", "may.html")).contains(may + ", which is not the model in the"));
    }

    @Test
    void warningsComeFirstInSolution() throws IOException, CommandException {
        open(FURNITURE.replace("space: chairs", "space: chiars"));
        String warning = User.solve().warnings().get(0);
        Workbench.settle();

        assertEquals(
                "Warning: " + warning,
                Views.widgets(ResultViews.SOLUTION, StyledText.class).get(0).getLine(0));
    }

    @Test
    void typingIsAChangeUntilItIsGivenUp() throws IOException, CommandException {
        User.openForm(Files.writeString(folder.resolve("order.problem"), ORDER));
        User.solve();
        Text objective = EditorJourney.objective();

        objective.setText("2 x");
        Views.expect(CHANGED + "order.problem, run barrier", () -> Views.heading(ResultViews.SOLUTION));

        User.press(objective, SWT.ESC);
        Views.expect("order.problem, run barrier", () -> Views.heading(ResultViews.SOLUTION));
    }

    @Test
    void anInvalidRunGoesStaleWithAnEdit() throws IOException, CommandException {
        IEditorPart editor = open(FURNITURE);
        MathProgUser.replace(editor, "<= 400", "<= <= 400");
        assertEquals(Status.INVALID, User.solve().status());
        assertFalse(selected().isStale());

        MathProgUser.replace(editor, "<= <=", "<=");

        Views.expect(CHANGED + "furniture.lp, run barrier", () -> Views.heading(ResultViews.SOLUTION));
    }

    @Test
    void aSolveRightAfterAnEditUnticksTheStaleRun() throws IOException, CommandException {
        IEditorPart editor = open(FURNITURE);
        Workbench.solve();

        MathProgUser.replace(editor, "400", "300");
        Workbench.solve();

        assertEquals(
                List.of(true, false),
                Arrays.stream(Views.table(ResultViews.RUNS).getItems())
                        .map(TableItem::getChecked)
                        .toList());
    }

    @Test
    void newRunsAreInSight() throws IOException, CommandException {
        open(FURNITURE);
        Workbench.solve();
        Table table = Views.table(ResultViews.RUNS);
        while (table.getItemCount() * table.getItemHeight() < 2 * table.getSize().y) {
            Workbench.solve();
        }
        table.setTopIndex(table.getItemCount() - 1);

        Workbench.run("org.centerpath.ui.results.solveAll");
        Workbench.awaitResult();

        Views.expect(0, table::getTopIndex);
    }

    private void openIn(String subfolder, String text) throws IOException {
        Workbench.open(Files.writeString(
                Files.createDirectory(folder.resolve(subfolder)).resolve("plan.lp"), text));
    }

    private static Run selected() {
        return Runs.selected().orElseThrow();
    }
}
