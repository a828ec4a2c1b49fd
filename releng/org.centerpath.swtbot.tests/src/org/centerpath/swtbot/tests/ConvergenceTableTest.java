package org.centerpath.swtbot.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

final class ConvergenceTableTest extends Journey {
    private static final String VIEW = "Convergence";
    private static final double CONVERGED = 1e-7;

    @Test
    void hasARowForEachIterationDownToTheOptimum() throws IOException {
        open("furniture.lp", FURNITURE);
        window.await(() -> window.view(VIEW).label().getText(), hint -> hint.endsWith("press Solve."));

        String headline = window.solve();

        List<String> iterations = window.column(VIEW, "iter");
        int last = iterations.size() - 1;
        assertEquals(IntStream.rangeClosed(0, last).mapToObj(String::valueOf).toList(), iterations);
        assertTrue(headline.contains("optimal after " + last + " iterations"), headline);
        for (String objective : List.of("primal objective", "dual objective")) {
            assertEquals(2200, window.numbers(VIEW, objective)[last], TOLERANCE, objective);
        }
        assertTrue(window.numbers(VIEW, "gap")[0] > CONVERGED);
        for (String error : List.of("gap", "primal res", "dual res")) {
            assertEquals(0, window.numbers(VIEW, error)[last], CONVERGED, error);
        }
    }

    @Test
    void followsTheSelectedRunWithItsSolversColumns() throws IOException {
        open("furniture.lp", FURNITURE);
        window.solve();
        String barrierRun = window.runs("run").get(0);
        List<String> barrierGaps = window.column(VIEW, "gap");
        window.chooser().setSelection(DARVAY);
        window.solve();
        assertTrue(window.headings(VIEW).containsAll(List.of("σ", "θ")));

        window.view("Runs").table().select(barrierRun);

        window.expect(barrierGaps, () -> window.column(VIEW, "gap"));
        assertFalse(window.headings(VIEW).contains("θ"));
    }
}
