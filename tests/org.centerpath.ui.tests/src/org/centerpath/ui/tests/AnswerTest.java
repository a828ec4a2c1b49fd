package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.centerpath.ui.results.ResultViews;
import org.centerpath.ui.results.SolverChoice;
import org.centerpath.ui.results.Solvers;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;

/** What the user sees after pressing Solve. */
final class AnswerTest extends Journey {
    /** Stools do not pay at a profit of 1. The dust is really as small as 1e-9. */
    private static final String WITH_ZEROS = FURNITURE
            .replace("80 tables", "80 tables + stools - dust")
            .replace("20 tables", "20 tables + 9 stools")
            .replace("End", " speck: 1e9 dust >= 1\nEnd");

    @Test
    void theFirstSolveShowsTheSolution() throws IOException, CommandException, PartInitException {
        open(FURNITURE);
        Workbench.solve();
        assertTrue(isInSight(ResultViews.SOLUTION));
        assertEquals("optimal", Workbench.summary("Status"));

        Workbench.page().showView(ResultViews.CONVERGENCE);
        Workbench.solve();
        assertTrue(isInSight(ResultViews.CONVERGENCE));
    }

    @Test
    void aLongSolveShowsItsPhaseSizeAndTimeFromTheStart() throws IOException, CommandException {
        open(FURNITURE.replace("End", " spare: chairs <= 1000\nEnd"));
        Solvers.choose(new SolverChoice(CountingSolver.ID, Map.of("ponder", "on")));
        Workbench.run(Workbench.SOLVE);
        try {
            Views.expect(List.of("pondering…"), () -> runs("status"));
            String words = Views.words(ResultViews.SOLUTION);
            assertTrue(
                    words.matches(
                            "The run is pondering…\nElapsed: \\d+ s\nModel: 2 variables, 4 constraints, 7 nonzeros\n"
                                    + "After presolve: 2 variables, [23] constraints, [46] nonzeros"),
                    words);
            assertNotEquals(List.of(""), runs("seconds"));
        } finally {
            Workbench.run(Workbench.STOP);
        }
        Workbench.awaitResult();

        assertEquals(List.of("cancelled"), runs("status"));
    }

    @Test
    void hidingZerosKeepsAValueThatIsReallySmall() throws IOException, CommandException {
        open(WITH_ZEROS);
        Workbench.solve();
        Views.expect(List.of("24", "14", "0", "1e-09"), () -> Views.column(ResultViews.SOLUTION, "value"));
        assertEquals("", Workbench.summary("Interior point"));

        Views.set(ResultViews.SOLUTION, "Hide zeros", true);
        List<String> left = Views.column(ResultViews.SOLUTION, "variable");
        Views.set(ResultViews.SOLUTION, "Hide zeros", false);

        assertEquals(List.of("chairs", "tables", "dust"), left);
    }

    @Test
    void anInteriorPointSaysWhyItsZerosAreNotExact() throws IOException, CommandException {
        open(WITH_ZEROS);
        Solvers.choose(new SolverChoice("barrier", Map.of("vertex", "off", "presolve", "off")));

        Workbench.solve();

        assertTrue(Workbench.summary("Interior point").endsWith("vertex=on gives the exact values."));
    }

    @Test
    void roundingErrorsShowAsZero() throws IOException, CommandException {
        Workbench.open(User.example("portfolio.qps", folder));

        Workbench.solve();

        List<String> costs = Views.column(ResultViews.SOLUTION, "reduced cost");
        assertTrue(costs.contains("0") && costs.stream().noneMatch(cost -> cost.contains("e-")), costs.toString());
    }

    @Test
    void aLongFileNameLeavesTheObjectiveInSight() throws IOException, CommandException {
        Workbench.open(Files.writeString(folder.resolve("furniture-".repeat(12) + ".lp"), FURNITURE));
        Workbench.solve();

        Table table = Views.table(ResultViews.RUNS);
        int edge = IntStream.rangeClosed(0, Views.headings(table).indexOf("objective"))
                .map(column -> table.getColumn(column).getWidth())
                .sum();
        assertTrue(edge <= table.getClientArea().width, "The objective ends at " + edge);
    }

    private static boolean isInSight(String view) {
        return Workbench.page().isPartVisible(Workbench.page().findView(view));
    }
}
