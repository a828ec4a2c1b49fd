package org.centerpath.swtbot.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.eclipse.swtbot.eclipse.finder.widgets.SWTBotEditor;
import org.junit.jupiter.api.Test;

/** The workbook's sheet Plan holds the furniture model. Its sheet Whole pieces has integers, and 2210 without them. */
final class SolveWorkbookTest extends Journey {
    @Test
    void solvesOneSheetAndThenTheRelaxationOfAnother() throws IOException {
        SWTBotEditor editor = window.open(copy("tests/org.centerpath.io.workbook.tests/fixtures/furniture.xlsx"));
        expectBanner(editor, "2 variables");

        window.solve();
        assertArrayEquals(new double[] {24, 14}, window.numbers("Solution", "value"), TOLERANCE);

        editor.show();
        editor.bot().comboBox("Plan").setSelection("Whole pieces");
        editor.bot().button("Open the Continuous Relaxation").click();
        expectBanner(editor, "2 variables");
        window.solve();
        assertEquals(2210, window.numbers("Runs", "objective")[0], TOLERANCE);
    }
}
