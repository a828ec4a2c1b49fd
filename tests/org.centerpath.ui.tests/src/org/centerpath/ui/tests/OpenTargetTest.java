package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.centerpath.io.ModelException;
import org.centerpath.ui.editor.internal.form.ProblemEditor;
import org.centerpath.ui.editor.internal.text.SourceEditor;
import org.eclipse.core.commands.common.CommandException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No editor writes a file that another editor has open. */
final class OpenTargetTest extends EditorJourney {
    @Test
    void aFormIsNotSavedOverAnOpenFileEvenThroughALink() throws ModelException, IOException {
        Path taken = openLunch("a.problem").file();
        String before = Files.readString(taken);
        var editor = (ProblemEditor) openLunch("b.problem");
        objective().setText("77 bread");
        Path link = Files.createSymbolicLink(folder.resolve("link.problem"), taken);

        BooleanSupplier told = User.willAnswer("Not Written", "OK");
        assertFalse(editor.saveAs(link));

        assertTrue(told.getAsBoolean());
        assertEquals(before, Files.readString(taken));
        assertTrue(editor.saveAs(editor.file()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lp", "mod"})
    void aTextIsNotSavedOverAnOpenFile(String extension) throws IOException {
        Path taken = Files.writeString(folder.resolve("a." + extension), "/* a */");
        Workbench.open(taken);
        var editor = (SourceEditor) Workbench.open(Files.writeString(folder.resolve("b." + extension), "/* b */"));

        BooleanSupplier told = User.willAnswer("Not Written", "OK");
        editor.saveAs(taken);

        assertTrue(told.getAsBoolean());
        assertEquals("/* a */", Files.readString(taken));
        editor.saveAs(folder.resolve("c." + extension));
        assertEquals("c." + extension, editor.getTitle());
    }

    @Test
    void convertSparesADeletedFileThatIsStillOpen() throws ModelException, IOException, CommandException {
        Path taken = openLunch("lunch.problem").file();
        Files.delete(taken);
        Workbench.open(Files.writeString(folder.resolve("lunch.lp"), LUNCH));

        BooleanSupplier told = User.willAnswer("Not Written", "OK");
        Workbench.run("org.centerpath.ui.editor.convert");

        assertTrue(told.getAsBoolean());
        assertFalse(Files.exists(taken));
    }
}
