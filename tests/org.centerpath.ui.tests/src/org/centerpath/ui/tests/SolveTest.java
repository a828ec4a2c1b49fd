package org.centerpath.ui.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.TextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class SolveTest {
    /** Both rows bind at chairs = 24 and tables = 14, where the cost is -(45 * 24 + 80 * 14) = -2200. */
    private static final String FURNITURE = """
            NAME furniture
            ROWS
             N cost
             L wood
             L labour
            COLUMNS
             chairs cost -45 wood 5
             chairs labour 10
             tables cost -80 wood 20
             tables labour 15
            RHS
             rhs wood 400 labour 450
            ENDATA
            """;

    private static final double OPTIMUM = -2200;
    private static final double TOLERANCE = 1e-6 * Math.abs(OPTIMUM);

    @BeforeEach
    @AfterEach
    void reset() throws PartInitException {
        Workbench.reset();
    }

    @Test
    void fillsTheTableAndGivesTheVerdict(@TempDir Path folder) throws IOException, CommandException {
        Workbench.open(Files.writeString(folder.resolve("furniture.mps"), FURNITURE));

        Workbench.solve();

        assertOptimal(OPTIMUM);
        assertTrue(Workbench.summary("Model").contains("2 variables, 2 constraints"));
        List<String> objectives = Workbench.column("primal objective");
        int rows = objectives.size();
        assertTrue(rows > 2);
        assertEquals(IntStream.range(0, rows).mapToObj(k -> "" + k).toList(), Workbench.column("iter"));
        assertEquals(OPTIMUM, Double.parseDouble(objectives.get(rows - 1)), TOLERANCE);
        assertTrue(Workbench.summary("Solver").startsWith("barrier, " + (rows - 1) + " iterations"));
    }

    @Test
    void solvesUnsavedText(@TempDir Path folder) throws IOException, CommandException {
        Path file = Files.writeString(folder.resolve("furniture.mps"), FURNITURE);
        var editor = (TextEditor) Workbench.open(file);
        Workbench.solve();

        String doubled = FURNITURE.replace("wood 400 labour 450", "wood 800 labour 900");
        editor.getDocumentProvider().getDocument(editor.getEditorInput()).set(doubled);
        Workbench.solve();

        assertOptimal(2 * OPTIMUM);
        assertEquals(FURNITURE, Files.readString(file));
    }

    @Test
    void showsAReadErrorWithItsLineAndCause(@TempDir Path folder) throws IOException, CommandException {
        String broken = FURNITURE.replace("tables labour 15", "tables labor 15");
        var editor = (TextEditor) Workbench.open(Files.writeString(folder.resolve("broken.mps"), broken));

        Workbench.solve();

        assertTrue(Workbench.summary("Status").startsWith("invalid"));
        String error = Workbench.summary("Status");
        assertTrue(error.startsWith("invalid. line 10") && error.contains("labor"), error);
        assertEquals(List.of(), Workbench.column("iter"));
        var selection = (ITextSelection) editor.getSelectionProvider().getSelection();
        assertEquals(" tables labor 15", selection.getText());
    }

    @Test
    void solvesACompressedFileWithoutShowingIt(@TempDir Path folder) throws IOException, CommandException {
        Path file = folder.resolve("furniture.mps.gz");
        try (var out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(FURNITURE.getBytes(UTF_8));
        }

        assertFalse(Workbench.open(file) instanceof TextEditor);
        Workbench.solve();

        assertOptimal(OPTIMUM);
    }

    @Test
    void keepsNamesApartInAnotherEncoding(@TempDir Path folder) throws IOException, CommandException {
        String accented = FURNITURE.replace("chairs", "xé").replace("tables", "xè");
        Workbench.open(Files.writeString(folder.resolve("latin.mps"), accented, ISO_8859_1));

        Workbench.solve();

        assertOptimal(OPTIMUM);
    }

    @Test
    void stopCancelsTheSolve(@TempDir Path folder) throws IOException, CommandException, PartInitException {
        IEditorInput input = Workbench.open(Files.writeString(folder.resolve("furniture.mps"), FURNITURE))
                .getEditorInput();
        var editor = (GatedEditor) Workbench.page().openEditor(input, GatedEditor.ID, true, IWorkbenchPage.MATCH_NONE);
        try {
            Workbench.run(Workbench.SOLVE);
            Workbench.await(editor::isHolding);
            assertTrue(Workbench.isEnabled(Workbench.STOP));
            Workbench.run(Workbench.STOP);
        } finally {
            editor.release();
        }
        Workbench.awaitResult();

        assertTrue(Workbench.summary("Status").startsWith("cancelled"), Workbench.summary("Status"));
    }

    @Test
    void offersNeitherCommandWithoutAModel() {
        assertFalse(Workbench.isEnabled(Workbench.SOLVE));
        assertFalse(Workbench.isEnabled(Workbench.STOP));
    }

    private static void assertOptimal(double objective) {
        assertTrue(Workbench.summary("Status").startsWith("optimal"), Workbench.summary("Status"));
        assertEquals(objective, Double.parseDouble(Workbench.summary("Objective")), TOLERANCE);
    }
}
