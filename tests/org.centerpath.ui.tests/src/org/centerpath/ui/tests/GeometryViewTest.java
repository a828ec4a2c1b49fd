package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.centerpath.report.Series;
import org.centerpath.report.Series.Mark;
import org.centerpath.ui.results.ResultViews;
import org.centerpath.ui.results.Runs;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

/** The names in the Geometry view, its paths, and its link with the convergence table. */
final class GeometryViewTest extends Journey {
    @Test
    void edgesAreNamedAndThePointerGivesTheirConstraints() throws IOException, CommandException {
        open(FURNITURE);
        Workbench.solve();
        ChartUser chart = drawn();

        assertEquals(List.of("wood", "labour", "chairs ≥ 0", "tables ≥ 0"), chart.labels(Mark.EDGE));
        Views.expect(List.of("wood: 5 chairs + 20 tables ≤ 400"), () -> chart.hover(4, 19));
    }

    @Test
    void theConstraintsOfAnInfeasibleModelHaveNamesAndColours() throws IOException, CommandException {
        open(FURNITURE.replace("<= 100", ">= 100"));
        Workbench.solve();
        ChartUser chart =
                ChartUser.of(ResultViews.GEOMETRY, "No point meets all the limits; each rules out its hatched side");

        assertEquals(List.of("wood", "labour", "space", "chairs ≥ 0", "tables ≥ 0"), chart.labels(Mark.LIMIT));
        assertEquals(
                4,
                chart.series(Mark.LIMIT).stream()
                        .map(line -> line.colour())
                        .distinct()
                        .count());
    }

    @Test
    void aPointLeadsToItsRunAndRowAndARowToItsPoint() throws IOException, CommandException {
        open(FURNITURE);
        solveTwice();
        ChartUser chart = drawn();
        Views.expect(2, () -> chart.series(Mark.PATH).size());
        Series path = chart.series(Mark.PATH).get(0);

        chart.click(path.x()[1], path.y()[1]);

        Views.expect("barrier", () -> Runs.selected().orElseThrow().choice().solver());
        Table table = Views.table(ResultViews.CONVERGENCE);
        Views.expect(1, table::getSelectionIndex);

        Views.click(table, 2, SWT.NONE);

        Views.expect(List.of("iteration 2"), () -> chart.labels(Mark.RING));
        assertEquals(path.x()[2], chart.series(Mark.RING).get(0).x()[0]);
    }

    @Test
    void aPathOutsideThePictureIsBroughtIntoIt() throws IOException, CommandException {
        open("""
                Maximize
                 gain: x + y
                Subject To
                 low: x + y >= 200
                 high: x + y <= 202
                 left: x - y >= -1
                 right: x - y <= 1
                End
                """);
        solveTwice();
        ChartUser chart = drawn();
        Views.expect(2, () -> chart.series(Mark.PATH).size());
        List<Double> home = chart.ranges();
        assertTrue(home.get(0) > 90);

        Views.menu(chart.canvas(), "Show Whole Paths");

        Views.expect(true, () -> chart.area().x().from() < 0);
        assertNotEquals(home, chart.ranges());
        Views.menu(chart.canvas(), "Reset Zoom\tHome");
        Views.expect(home, chart::ranges);
    }

    /** The picture of the selected run, which the view may have yet to put in place of an earlier one. */
    private static ChartUser drawn() {
        String label = Runs.selected().orElseThrow().label();
        Workbench.await(() -> Views.series(ResultViews.GEOMETRY).stream()
                .anyMatch(series -> series.label().equals(label)));
        return ChartUser.of(ResultViews.GEOMETRY, "Feasible region");
    }
}
