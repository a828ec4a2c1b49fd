package org.centerpath.swtbot.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swtbot.eclipse.finder.widgets.SWTBotEclipseEditor;
import org.junit.jupiter.api.Test;

final class SolveMathProgTest extends Journey {
    /** Porto has pallets to spare and is the cheapest plant for Madrid, so ten more there cost 10 euros each. */
    @Test
    void solvesAModelAndThenItsUnsavedData() throws IOException {
        Path data = copy("examples/transport.dat");
        window.open(copy("examples/transport.mod"));
        window.solve();
        expectOutput("The least cost is 10870 euros.");

        SWTBotEclipseEditor editor = window.open(data).toTextEditor();
        editor.setText(editor.getText().replace("Madrid 260", "Madrid 270"));
        window.solve();

        expectOutput("The least cost is 10970 euros.");
        assertTrue(editor.isDirty());
    }

    @Test
    void anUndeclaredNameIsListedWithItsLine() throws IOException {
        open("typo.mod", """
                var chairs >= 0;
                maximize profit: 45 chair;
                """);

        List<String> problems = window.await(() -> window.column("Problems", "Problem"), all -> !all.isEmpty());

        assertEquals(1, problems.size());
        assertTrue(problems.get(0).contains("chair"), problems::toString);
        assertTrue(window.column("Problems", "Place").get(0).contains("2"));
    }

    private void expectOutput(String line) {
        window.await(() -> window.view("Output").styledText().getText(), text -> text.contains(line));
    }
}
