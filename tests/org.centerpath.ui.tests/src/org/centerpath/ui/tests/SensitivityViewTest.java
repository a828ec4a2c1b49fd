package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.centerpath.core.Solution;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

final class SensitivityViewTest extends AnalysisJourney {
    SensitivityViewTest() {
        super("sensitivity");
    }

    @Test
    void aSmallModelIsSolvedToAnExactVertex() throws IOException, CommandException {
        open(FURNITURE);

        Solution solution = User.solve().optimum();

        assertEquals(List.of(24.0, 14.0, 2200.0), List.of(solution.value(0), solution.value(1), solution.objective()));
    }

    /** The vertex lasts while the ratio of the profits lies between those of the binding rows, 5/20 and 10/15. */
    @Test
    void givesTheColumnsOfExcelsReport() throws IOException, CommandException {
        expectWords("Open a model and press Solve.");
        open(FURNITURE);
        User.solve();

        follow("Sensitivity");

        Views.expect(List.of("24", "14"), () -> column("final value"));
        assertEquals(List.of("45", "80"), column("coefficient"));
        assertEquals(List.of("8.333333", "100"), column("allowable increase"));
        assertEquals(List.of("25", "12.5"), column("allowable decrease"));
        Views.turnTo(view(), "Constraints");
        assertEquals(List.of("1", "4", "0"), column("shadow price"));
        assertEquals(List.of("400", "450", "100"), column("right-hand side"));
        assertFalse(Views.words(view()).contains("degenerate"));
    }

    @Test
    void flagsThreeConstraintsThroughOneVertex() throws IOException, CommandException {
        open(FURNITURE.replace("<= 100", "<= 38"));
        User.solve();

        expectWords("The vertex is degenerate");

        Views.turnTo(view(), "Constraints");
        Table constraints = Views.table(view());
        assertEquals(
                List.of("constraint", "note", "final value"),
                Views.headings(constraints).subList(0, 3));
        assertEquals(
                1,
                Arrays.stream(constraints.getItems())
                        .filter(row -> row.getText(1).equals("degenerate"))
                        .count());
    }

    @Test
    void filtersItsRows() throws IOException, CommandException {
        open(FURNITURE);
        User.solve();
        Views.expect(List.of("chairs", "tables"), () -> column("variable"));

        Views.widgets(view(), Text.class).get(0).setText("tab");

        Views.expect(List.of("tables"), () -> column("variable"));
    }

    @Test
    void givesAQuadraticProgramPricesButNoRanges() throws IOException, CommandException {
        Workbench.open(User.example("portfolio.qps", folder));
        User.solve();

        expectWords("A quadratic program has no ranges");

        Views.turnTo(view(), "Constraints");
        assertEquals(List.of("BUDGET", "RETURN"), column("constraint"));
        assertEquals(List.of(), column("allowable increase"));
    }

    @Test
    void pointsFromAnInfeasibleRunToTheConflict() throws IOException, CommandException {
        open(FURNITURE.replace("<= 100", ">= 100"));
        User.solve();

        expectWords("is infeasible.\nThe Diagnosis view says why.");
    }
}
