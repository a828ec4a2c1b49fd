package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.centerpath.ui.results.ResultViews;
import org.centerpath.ui.results.SolverChoice;
import org.centerpath.ui.results.SolverChooser;
import org.centerpath.ui.results.Solvers;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

/** Choosing solvers, and the life of a run. */
final class RunsTest extends Journey {
    private static final String QUADRATIC = FURNITURE.replace("80 tables", "80 tables - [ 2 chairs^2 ] / 2");

    @Test
    void emptyViewsSayWhatToDo() {
        for (String view : List.of(
                ResultViews.RUNS,
                ResultViews.CONVERGENCE,
                ResultViews.SOLUTION,
                ResultViews.CHART,
                ResultViews.GEOMETRY)) {
            Views.expect(true, () -> Views.words(view).endsWith("Open a model and press Solve."));
        }
    }

    @Test
    void theToolbarSwitchesSolverAndTheTableGetsItsColumns() throws IOException, CommandException {
        open(FURNITURE);
        solveTwice();

        Views.expect(List.of("counting", "barrier"), () -> runs("run"));
        assertEquals(List.of("limit", "optimal"), runs("status"));
        Views.expect(List.of("0", "2", "4", "6"), () -> Views.column(ResultViews.CONVERGENCE, "twice"));
    }

    @Test
    void anEarlierRunComesBackFromItsFile() throws IOException, CommandException {
        open(FURNITURE);
        solveTwice();
        Table table = Views.table(ResultViews.RUNS);
        Views.click(table, 1, SWT.CHECK);
        Views.expect(List.of("counting", "Theoretical bound"), () -> Views.legend(ResultViews.CHART));

        Views.click(table, 1, SWT.NONE);

        Views.expect(List.of("24", "14"), () -> Views.column(ResultViews.SOLUTION, "value"));
    }

    @Test
    void theOptionFormIsGeneratedAndChecksItsFields() {
        var shell = new Shell(Workbench.window().getShell());
        try {
            var chooser = new SolverChooser(shell);
            Views.choose(Views.within(chooser, Combo.class).get(0), CountingSolver.NAME);
            Text iterations = Views.within(chooser, Text.class).get(0);
            assertEquals("3", iterations.getText());
            assertEquals(new SolverChoice(CountingSolver.ID, Map.of()), chooser.choice());
            iterations.setText("-1");
            assertEquals(
                    Optional.of("Option iterations must be a whole number of at least 0, not '-1'."), chooser.error());
            iterations.setText("7");
            assertEquals(Optional.empty(), chooser.error());
            assertEquals(Map.of("iterations", "7"), chooser.choice().settings());
        } finally {
            shell.dispose();
        }
    }

    @Test
    void aSolverThatCannotTakeTheModelSaysWhyAndIsLeftOutOfAll() throws IOException, CommandException {
        open(QUADRATIC);
        Views.choose(toolbar(), CountingSolver.NAME);
        Views.expect("Counting – no convex QP", () -> toolbar().getText());
        assertTrue(toolbar().getToolTipText().contains("These do: Barrier"));

        Workbench.run("org.centerpath.ui.results.solveAll");
        Workbench.awaitResult();

        assertTrue(runs("run").contains("barrier") && !runs("run").contains("counting"));
        assertEquals(Set.of("optimal"), Set.copyOf(runs("status")));
    }

    @Test
    void aHundredThousandIterationsArriveLiveAndStopEndsThem() throws IOException, CommandException {
        open(FURNITURE);
        Solvers.choose(new SolverChoice(CountingSolver.ID, Map.of("iterations", "100000", "wait", "on")));
        Workbench.run(Workbench.SOLVE);
        Table table = Views.table(ResultViews.CONVERGENCE);

        Views.expect(100_001, table::getItemCount);
        assertEquals("100000", table.getItem(100_000).getText(0));
        assertEquals(List.of("solving…"), runs("status"));
        assertEquals(List.of("iterations=100000, wait=on"), runs("options"));
        Workbench.run(Workbench.STOP);

        Views.expect(List.of("cancelled"), () -> runs("status"));
    }

    @Test
    void aRunIsStaleWhileItsModelDiffers() throws IOException, CommandException {
        var editor = (ITextEditor) open(FURNITURE);
        Workbench.solve();
        Views.expect(List.of("optimal"), () -> runs("status"));

        editor.getDocumentProvider().getDocument(editor.getEditorInput()).set(FURNITURE.replace("400", "500"));
        Views.expect(List.of("optimal, stale"), () -> runs("status"));
        editor.doRevertToSaved();
        Views.expect(List.of("optimal"), () -> runs("status"));

        Files.writeString(folder.resolve("furniture.lp"), FURNITURE.replace("400", "4000"));
        Workbench.page().closeAllEditors(false);
        Views.expect(List.of("optimal, stale"), () -> runs("status"));
    }
}
