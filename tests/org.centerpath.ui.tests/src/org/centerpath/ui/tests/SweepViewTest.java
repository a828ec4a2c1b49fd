package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.centerpath.report.Series;
import org.centerpath.ui.results.ResultViews;
import org.centerpath.ui.results.SolverChoice;
import org.centerpath.ui.results.Solvers;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

final class SweepViewTest extends AnalysisJourney {
    /** A unit of wood is worth 1 between 225 and 600. */
    private static final List<String> PROFITS = List.of("2100", "2200", "2300");

    SweepViewTest() {
        super("sweep");
    }

    @Test
    void drawsTheEfficientFrontierWithTheSuggestedRange() throws IOException, CommandException {
        expectWords("Open a model and press Solve.");
        Workbench.open(User.example("portfolio.qps", folder));
        double variance = User.solve().optimum().objective();
        follow("What if?");

        press("Run");

        expectWords("21 scenarios: 21 optimal.");
        Views.expect(
                List.of(21),
                () -> Views.series(view()).stream().map(series -> series.size()).toList());
        Series frontier = Views.series(view()).get(0);
        assertEquals(List.of(3.0, 6.0, 9.0), List.of(frontier.x()[0], frontier.x()[10], frontier.x()[20]));
        assertEquals(variance, frontier.y()[10], 1e-9);
        assertEquals(648 / 2, frontier.y()[20], 1e-4, "only SHARES return 9");
        Views.choose(Views.widgets(view(), Combo.class).get(2), "Solution");
        Views.expect(List.of("BONDS", "SHARES", "PROPERTY", "GOLD"), () -> Views.legend(view()));
    }

    @Test
    void runsATableOfScenariosPastOneThatFails() throws IOException, CommandException {
        open(FURNITURE);
        User.solve();
        Path table = Files.writeString(
                folder.resolve("plans.csv"), "name,rhs:wood,lower:chairs\nrush,,90\nmore wood,500,\n");
        Views.choose(Views.widgets(view(), Combo.class).get(0), "by a table");
        Views.widgets(view(), Text.class).get(0).setText(table.toString());
        enter("Report", "tables, dual:wood");

        press("Run");

        Views.expect(List.of("infeasible", "optimal"), () -> column("status"));
        assertEquals(List.of("rush", "more wood"), column("name"));
        assertEquals(List.of("", "2300"), column("objective"));
        assertEquals(List.of("", "1"), column("dual of wood"));
    }

    @Test
    void solvesOnlyTheRowsThatItsFileLacks() throws IOException, CommandException {
        Path file = sweepWoodIntoAFile();
        press("Run");
        Views.expect(PROFITS, () -> column("objective"));
        Workbench.await(() -> button("Run").isPresent());
        Files.write(file, Files.readAllLines(file).subList(0, 3));

        press("Run");

        expectWords("3 scenarios: 3 optimal. Rows taken from the file: 2.");
        Views.expect(PROFITS, () -> column("objective"));
        assertEquals(4, Files.readAllLines(file).size());
    }

    @Test
    void leavesAnotherFileAloneAndResumesOnceItIsGone() throws IOException, CommandException {
        Path file = Files.writeString(sweepWoodIntoAFile(), "my notes\n");
        press("Run");
        expectWords("so it was left as it is");
        assertEquals("my notes\n", Files.readString(file));

        Files.delete(file);
        press("Resume");

        Views.expect(PROFITS, () -> column("objective"));
    }

    @Test
    void stopEndsASweepWithTheRunsOwnSolver() throws IOException, CommandException {
        open(FURNITURE);
        Solvers.choose(new SolverChoice(CountingSolver.ID, Map.of("wait", "on")));
        Workbench.run(Workbench.SOLVE);
        Workbench.await(() -> !Views.column(ResultViews.CONVERGENCE, "iter").isEmpty());
        Workbench.run(Workbench.STOP);
        Workbench.awaitResult();
        press("Run");
        expectWords("21 not run");

        press("Stop");

        Workbench.await(() -> button("Resume").isPresent());
        assertEquals(Optional.empty(), button("Stop"));
        assertEquals(List.of(), column("status"));
    }

    @Test
    void saysWhatIsWrongWithTheForm() throws IOException, CommandException {
        Workbench.open(User.example("diet.mps", folder));
        User.solve();

        enter("to", "1,500");
        press("Run");
        expectWords("The last value: '1,500' may mean 1500 or 1.500.");

        Views.widgets(view(), Combo.class).get(1).setText("ENERGY");
        press("Run");
        expectWords("ENERGY has no single right-hand side. Vary its lower limit or its upper limit.");
    }

    private Path sweepWoodIntoAFile() throws IOException, CommandException {
        open(FURNITURE);
        User.solve();
        Path file = folder.resolve("rows.csv");
        enter("from", "300");
        enter("to", "500");
        enter("points", "3");
        enter("Save rows to", file.toString());
        return file;
    }

    /** Waits for the form, and fills in the field after a label. */
    private void enter(String label, String text) {
        Workbench.await(() -> button("Run").isPresent());
        List<Control> controls = Views.widgets(view(), Control.class);
        int place = IntStream.range(0, controls.size())
                .filter(k -> controls.get(k) instanceof Label words
                        && words.getText().equals(label))
                .findFirst()
                .orElseThrow();
        ((Text) controls.get(place + 1)).setText(text);
    }
}
