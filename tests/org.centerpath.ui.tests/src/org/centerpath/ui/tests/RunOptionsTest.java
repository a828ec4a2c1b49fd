package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.centerpath.ui.results.Help;
import org.centerpath.ui.results.ResultViews;
import org.centerpath.ui.results.Runs;
import org.centerpath.ui.results.Solvable;
import org.centerpath.ui.results.SolverChoice;
import org.centerpath.ui.results.SolverChooser;
import org.centerpath.ui.results.Solvers;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** Setting a run's options and limits, and seeing them wherever the run is named. */
final class RunOptionsTest extends Journey {
    private static final String LABEL = "barrier (presolve=off)";

    @Test
    void changedOptionsShowWhereverTheRunIsNamed() throws IOException, CommandException {
        open(FURNITURE);
        Workbench.solve();
        Solvers.choose(new SolverChoice("barrier", Map.of("presolve", "off", "tolerance", "0.0000001")));
        assertTrue(toolbar().getText().endsWith(": presolve=off"), toolbar().getText());
        Workbench.solve();

        Views.expect(List.of(LABEL, "barrier"), () -> runs("run"));
        Views.expect(List.of("barrier", LABEL), () -> Views.unnumbered(Views.column(ResultViews.COMPARISON, "run")));
        Views.expect(true, () -> Views.legend(ResultViews.CHART).contains(LABEL));
        assertEquals("furniture.lp, run " + LABEL, Views.heading(ResultViews.SOLUTION));
        assertTrue(Files.readString(export("Report", "run.html")).contains(LABEL));
        try (var zip = new ZipFile(export("Solution", "solution.xlsx").toFile())) {
            var parts = new StringBuilder();
            for (var entry : zip.stream().toList()) {
                parts.append(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
            assertTrue(parts.toString().contains(LABEL));
        }
    }

    @Test
    void theFormSetsATimeLimitAndThreads() throws IOException, CommandException {
        open(FURNITURE);
        Solvers.choose(new SolverChoice(CountingSolver.ID, Map.of("wait", "on")));
        User.willAnswer("Solver Options", dialog -> {
            List<Text> limits = User.visible(dialog, Text.class).stream()
                    .filter(field -> field.getMessage().equals("no limit"))
                    .toList();
            limits.get(0).setText("0.05");
            limits.get(1).setText("1");
            User.click(dialog, "OK");
        });
        Workbench.run("org.centerpath.ui.results.options");

        Workbench.solve();

        assertTrue(Workbench.summary("Status").matches("limit.*The time limit was reached."));
        assertEquals(List.of("counting (threads=1, time-limit=0.05, wait=on)"), runs("run"));
        assertEquals(1, Runs.selected().orElseThrow().request().threads());
    }

    @Test
    void theFormLeadsToTheSolversPage() {
        var shell = new Shell(Workbench.window().getShell());
        try {
            var chooser = new SolverChooser(shell);
            assertEquals(
                    Optional.of("solvers/barrier.md"),
                    Help.attachedTo(Views.within(chooser, Link.class).get(0)));
        } finally {
            shell.dispose();
        }
    }

    @Test
    void aFileKeepsItsChosenRunConfiguration() throws IOException {
        Path file = User.example("bakery.problem", folder);
        User.openForm(file);
        Views.choose(
                User.visible(User.turnTo("Overview"), Combo.class).stream()
                        .filter(list -> list.indexOf("precise") >= 0)
                        .findFirst()
                        .orElseThrow(),
                "precise");
        Workbench.page().closeAllEditors(false);

        Solvable reopened = User.openForm(file);

        assertEquals(Optional.of("precise"), reopened.configuration().map(chosen -> chosen.name()));
        Views.expect("precise: barrier (tolerance=1e-10)", () -> toolbar().getText());
    }
}
