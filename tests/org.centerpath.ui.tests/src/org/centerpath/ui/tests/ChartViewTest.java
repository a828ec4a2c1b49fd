package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.centerpath.report.Axis.Scale;
import org.centerpath.report.Series.Mark;
import org.centerpath.report.plot.LineSegment;
import org.centerpath.report.plot.PlotArea;
import org.centerpath.ui.results.ResultViews;
import org.centerpath.ui.results.SolverChoice;
import org.centerpath.ui.results.Solvers;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What the Chart view plots, and how it is questioned. */
final class ChartViewTest extends Journey {
    private static final int QUANTITY = 0;
    private static final int SCALE = 1;
    private static final int ABSCISSA = 2;

    /** A view that is opened anew has forgotten the user's choices. */
    @AfterEach
    void reopen() throws PartInitException {
        Workbench.page().hideView(Workbench.page().findView(ResultViews.CHART));
        Workbench.page().showView(ResultViews.CHART);
    }

    @Test
    void theMouseZoomsAndPansAndADoubleClickGoesBack() throws IOException, CommandException {
        ChartUser chart = count(Map.of());
        PlotArea home = chart.area();
        Point at = chart.pixel(1, 0.5);
        var further = new Point(at.x + 40, at.y + 20);

        chart.send(SWT.MouseVerticalWheel, at, SWT.NONE);
        Views.expect(ChartUser.ranges(home.zoomed(at.x, at.y, 1.4)), chart::ranges);
        PlotArea zoomed = chart.area();
        chart.drag(at, further, SWT.NONE);
        Views.expect(ChartUser.ranges(zoomed.panned(40, 20)), chart::ranges);
        PlotArea panned = chart.area();
        chart.drag(at, further, SWT.SHIFT);
        Views.expect(ChartUser.ranges(panned.boxed(new LineSegment(at.x, at.y, further.x, further.y))), chart::ranges);
        chart.send(SWT.MouseDoubleClick, at, SWT.NONE);
        Views.expect(ChartUser.ranges(home), chart::ranges);
    }

    @Test
    void theKeysZoomAndPanAndHomeGoesBack() throws IOException, CommandException {
        ChartUser chart = count(Map.of());
        List<Double> home = chart.ranges();
        // The text editor takes the Home key while it is the active part.
        Workbench.page().activate(Workbench.page().findView(ResultViews.CHART));

        User.press(chart.canvas(), '+');
        Workbench.await(() -> chart.area().x().from() > 0 && chart.area().x().to() < 3);
        User.press(chart.canvas(), SWT.ARROW_RIGHT);
        User.press(chart.canvas(), SWT.ARROW_RIGHT);
        Workbench.await(() -> chart.area().x().to() > 3);
        User.press(chart.canvas(), SWT.HOME);
        Views.expect(home, chart::ranges);
    }

    @Test
    void thePointerShowsAPointsValuesBesideTheBound() throws IOException, CommandException {
        ChartUser chart = count(Map.of());

        Views.expect(
                List.of("counting", "Iteration: 1", "Absolute gap: 0.5", "Theoretical bound: 1"),
                () -> chart.hover(1, 0.5));
    }

    @Test
    void anyColumnIsPlottedOnEitherScaleAndAnotherQuantityEndsTheZoom() throws IOException, CommandException {
        ChartUser chart = count(Map.of());
        assertTrue(List.of(list(QUANTITY).getItems())
                .containsAll(List.of("Absolute gap", "Relative gap", "Primal objective", "Dual step", "twice")));
        User.press(chart.canvas(), '+');

        Views.choose(list(QUANTITY), "twice");
        Views.expect("twice", () -> chart.area().y().label());
        assertArrayEquals(
                new double[] {0, 2, 4, 6}, chart.series(Mark.TRACE).get(0).y());
        assertEquals(4, chart.plot().lines().get(0).visible().count());
        assertEquals("linear", list(SCALE).getText());

        Views.choose(list(SCALE), "log");
        Views.choose(list(ABSCISSA), "log iteration");
        Views.expect(
                List.of(Scale.LOGARITHMIC, Scale.LOGARITHMIC),
                () -> List.of(chart.area().x().scale(), chart.area().y().scale()));
    }

    @Test
    void paperModeShowsWhatTheSolverDeclaresABoundOn() throws IOException, CommandException {
        ChartUser chart = count(Map.of("mode", "paper"));

        assertEquals("twice", chart.area().y().label());
        assertArrayEquals(
                new double[] {0, 3, 6, 9}, chart.series(Mark.DASHED).get(0).y());
    }

    @Test
    void aPointOfAVeryLongRunIsFoundAndLeadsToItsRow() throws IOException, CommandException {
        ChartUser chart = count(Map.of("iterations", "100000"));
        Views.expect(100_001, () -> chart.series(Mark.TRACE).get(0).size());
        assertTrue(chart.plot().lines().get(0).size() < 10 * chart.area().width());
        Views.choose(list(ABSCISSA), "log iteration");
        Views.expect(Scale.LOGARITHMIC, () -> chart.area().x().scale());

        chart.click(10_000, 1e-4);

        Table table = Views.table(ResultViews.CONVERGENCE);
        Workbench.await(() -> table.getSelectionIndex() >= 0);
        assertEquals(10_000, table.getSelectionIndex(), 500);
        Views.expect(List.of("iteration " + table.getSelectionIndex()), () -> chart.labels(Mark.RING));
    }

    @Test
    void aRefusedRunIsNotSaidToBeSettledByPresolve() throws IOException, CommandException {
        open(FURNITURE);
        Solvers.choose(new SolverChoice(CountingSolver.ID, Map.of("iterations", "-1")));
        Workbench.solve();

        Views.expect(true, () -> Views.words(ResultViews.CHART).contains("The model was not solved."));
        assertFalse(Views.words(ResultViews.CHART).contains("presolve"));
    }

    private ChartUser count(Map<String, String> settings) throws IOException, CommandException {
        open(FURNITURE);
        Solvers.choose(new SolverChoice(CountingSolver.ID, settings));
        Workbench.solve();
        Workbench.await(() -> Views.legend(ResultViews.CHART).stream().anyMatch(label -> label.startsWith("counting")));
        return ChartUser.of(ResultViews.CHART, "Theoretical bound");
    }

    private static Combo list(int index) {
        return Views.widgets(ResultViews.CHART, Combo.class).get(index);
    }
}
