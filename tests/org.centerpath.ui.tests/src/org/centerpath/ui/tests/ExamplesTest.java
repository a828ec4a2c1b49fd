package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.centerpath.core.Solution;
import org.centerpath.ui.editor.ExampleFolder;
import org.centerpath.ui.editor.internal.ModelEditor;
import org.centerpath.ui.editor.internal.form.ProblemEditor;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class ExamplesTest extends Journey {
    @ParameterizedTest
    @CsvSource({
        "Workshop, workshop.mps",
        "Diet, diet.mps",
        "Transport, transport.mps",
        "Blending, blending.mps",
        "Portfolio, portfolio.qps"
    })
    void anExampleOpensAsAFormWithTheOptimumOfItsMpsFile(String title, String mps)
            throws CommandException, IOException {
        Workbench.open(User.example(mps, folder));
        Solution expected = User.solve().optimum();

        assertInstanceOf(ProblemEditor.class, openExample(title));

        assertEquals(expected.objective(), User.solve().optimum().objective(), 1e-9 * expected.objective());
    }

    @Test
    void theCopiesLieOutsideTheWorkspaceAndConversionsOutsideTheCopies() throws CommandException {
        ModelEditor editor = openExample("Portfolio in MathProg");
        Path copy = editor.file();

        assertFalse(copy.startsWith(Platform.getLocation().toPath()));
        assertTrue(ExampleFolder.holds(copy));
        assertFalse(ExampleFolder.holds(editor.sibling("problem")));
    }

    @Test
    void aCopyThatWasEditedInTheWorkspaceIsKept() throws CommandException, IOException {
        Path copy = ExampleFolder.path().resolve("portfolio.mod");
        Path former = Files.createDirectories(ExampleFolder.formerPath()).resolve("portfolio.mod");
        String edited = "var x >= 1; minimize cost: x;";
        Files.writeString(former, edited);
        Files.deleteIfExists(copy);
        try {
            assertEquals(
                    edited,
                    Files.readString(openExample("Portfolio in MathProg").file()));
        } finally {
            Workbench.page().closeAllEditors(false);
            Files.delete(former);
            Files.deleteIfExists(copy);
        }
    }

    private static ModelEditor openExample(String title) throws CommandException {
        Workbench.run("org.centerpath.app.welcome");
        Hyperlink link = User.visible(Workbench.window().getShell(), Hyperlink.class).stream()
                .filter(each -> each.getText().equals(title))
                .findFirst()
                .orElseThrow();
        User.press(link, SWT.CR);
        Workbench.await(
                () -> Workbench.page().getActiveEditor() instanceof ModelEditor editor && editor.isSaveAsAllowed());
        return (ModelEditor) Workbench.page().getActiveEditor();
    }
}
