package org.centerpath.swtbot.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.eclipse.swtbot.swt.finder.SWTBot;
import org.junit.jupiter.api.Test;

final class SwitchSolverTest extends Journey {
    @Test
    void twoSolversFromTheToolbarReachTheSameOptimum() throws IOException {
        open("furniture.lp", FURNITURE);
        assertEquals(BARRIER, window.chooser().getText());
        String first = window.solve();

        window.chooser().setSelection(DARVAY);
        String second = window.solve();

        assertTrue(first.startsWith("barrier on furniture.lp: optimal"), first);
        assertTrue(second.startsWith("darvay on furniture.lp: optimal"), second);
        assertEquals(List.of("optimal", "optimal"), window.runs("status"));
        assertArrayEquals(new double[] {2200, 2200}, window.numbers("Runs", "objective"), TOLERANCE);
    }

    @Test
    void theEditorAndTheToolbarShareTheChoice() throws IOException {
        SWTBot form = openExample("bakery.problem");

        form.comboBoxWithLabel("Solver").setSelection(DARVAY);
        window.expect(DARVAY, window.chooser()::getText);
        String headline = window.solve();
        assertTrue(headline.startsWith("darvay on bakery.problem: optimal"), headline);

        window.chooser().setSelection(BARRIER);
        window.expect(BARRIER, form.comboBoxWithLabel("Solver")::getText);
    }

    @Test
    void aSolverThatCannotTakeTheModelSaysWhy() throws IOException {
        openExample("portfolio.qps");
        String marked = DARVAY + " – no convex QP";
        window.await(() -> List.of(window.chooser().items()), items -> items.contains(marked));

        window.chooser().setSelection(marked);

        String reason = window.await(window.chooser()::getToolTipText, tip -> tip.contains("does not take"));
        assertTrue(reason.contains(BARRIER), reason);
    }

    private SWTBot openExample(String name) throws IOException {
        return window.open(copy("examples/" + name)).bot();
    }
}
