package org.centerpath.swtbot.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.eclipse.swtbot.swt.finder.SWTBot;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotShell;
import org.junit.jupiter.api.Test;

/** The workbench knows {@link CornerSolver} only from this plug-in's extension. */
final class PlugInSolverTest extends Journey {
    /** The best corner is (6, 8), at a distance of 10 from the opposite one. */
    private static final String BOX = """
            Maximize
             gain: 3 x + 2 y
            Subject To
             room: x + y <= 20
            Bounds
             x <= 6
             y <= 8
            End
            """;

    @Test
    void isOnTheToolbarAndFillsItsOwnColumn() throws IOException {
        open("box.lp", BOX);

        window.chooser().setSelection(CornerSolver.NAME);

        assertEquals("corner on box.lp: optimal after 2 iterations, objective 34", window.solve());
        assertArrayEquals(new double[] {5, 2.5, 1.25}, window.numbers("Convergence", "distance"));
        assertArrayEquals(new double[] {17, 25.5, 29.75}, window.numbers("Convergence", "primal objective"));
        assertArrayEquals(new double[] {6, 8}, window.numbers("Solution", "value"));
    }

    @Test
    void takesItsOptionsFromTheGeneratedForm() throws IOException {
        open("box.lp", BOX);
        SWTBotShell dialog = openOptions();
        SWTBot form = dialog.bot();
        assertEquals("2", form.textWithLabel("steps").getText());
        assertArrayEquals(
                new String[] {"centre", "opposite"},
                form.comboBoxWithLabel("from").items());
        assertTrue(form.checkBoxWithLabel("jump").isChecked());

        form.textWithLabel("steps").setText("3");
        form.comboBoxWithLabel("from").setSelection("opposite");
        form.checkBoxWithLabel("jump").click();
        window.dismiss(dialog, "OK");

        window.expect(CornerSolver.NAME + ": from=opposite, jump=off, steps=3", window.chooser()::getText);
        assertEquals(
                "corner (from=opposite, jump=off, steps=3) on box.lp: limit after 3 iterations. "
                        + "Solver corner of plug-in org.centerpath.swtbot.tests: It stopped short of the corner.",
                window.solve());
        assertArrayEquals(new double[] {10, 5, 2.5, 1.25}, window.numbers("Convergence", "distance"));
        assertEquals(List.of("from=opposite, jump=off, steps=3"), window.runs("options"));
    }

    @Test
    void theFormRefusesAValueOutsideTheDeclaredRange() {
        SWTBotShell dialog = openOptions();
        SWTBot form = dialog.bot();

        form.textWithLabel("steps").setText("10");
        assertTrue(form.label("Option steps must be a whole number from 0 to 9, not '10'.")
                .isVisible());
        assertFalse(form.button("OK").isEnabled());

        form.button("Restore Defaults").click();
        assertTrue(form.label("How many steps to take.").isVisible());
        assertTrue(form.button("OK").isEnabled());

        window.dismiss(dialog, "Cancel");
        assertEquals(BARRIER, window.chooser().getText());
    }

    @Test
    void aFalseClaimIsNotShownAsOptimal() throws IOException {
        open("box.lp", BOX.replace("<= 20", "<= 10"));
        window.chooser().setSelection(CornerSolver.NAME);

        window.solve();

        assertEquals(List.of("inaccurate"), window.runs("status"));
    }

    private SWTBotShell openOptions() {
        window.menu("Model", "Solver Options...");
        SWTBotShell dialog = window.dialog("Solver Options");
        dialog.bot().comboBoxWithLabel("Solver").setSelection(CornerSolver.NAME);
        return dialog;
    }
}
