package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.ui.results.ResultViews;
import org.centerpath.ui.results.Run;
import org.centerpath.ui.results.Runs;
import org.centerpath.ui.results.SolverChoice;
import org.centerpath.ui.results.Solvers;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;

/** Comparing labelled variants on one model, giving them a start, and exporting their iterates. */
final class VariantsTest extends Journey {
    private static final String COMMANDS = "org.centerpath.ui.results.";

    /** At x = (1, 2) and y = −1 the reduced costs are s = (2, 3), so the start below is strictly feasible. */
    private static final String PAIR = "Minimize\n cost: a + 2 b\nSubject To\n sum: a + b = 3\nEnd\n";

    private static final String START = """
            {"variables": [{"name": "a", "value": 1, "reducedCost": 2}, {"name": "b", "value": 2, "reducedCost": 3}],
             "constraints": [{"name": "sum", "dual": -1}]}
            """;

    @Test
    void variantsShowUnderTheirLabels() throws IOException, CommandException {
        open(FURNITURE);
        compare("rough: barrier tolerance=1e-4\n\nplain: barrier", "");

        List<String> labels = List.of("rough: barrier (tolerance=1e-4)", "plain: barrier");
        Views.expect(List.of(labels.get(1), labels.get(0)), () -> runs("run"));
        Views.expect(labels, () -> Views.unnumbered(Views.column(ResultViews.COMPARISON, "run")));
        Views.expect(true, () -> Views.legend(ResultViews.CHART).containsAll(labels));
        String report = Files.readString(export("Comparison", "both.html"));
        assertTrue(labels.stream().allMatch(report::contains));
    }

    @Test
    void aFaultyVariantIsNamedAndStopsTheForm() throws IOException, CommandException {
        open(FURNITURE);
        var complaints = new ArrayList<String>();
        User.willAnswer("Compare Variants", dialog -> {
            for (String typed : List.of("a: barrier\na: darvay", "barrier speed=9", "darvay phi=t^", "")) {
                User.visible(dialog, Text.class).get(0).setText(typed);
                complaints.add(complaint(dialog, "Solve"));
            }
            User.click(dialog, "Cancel");
        });
        Workbench.run(COMMANDS + "compareVariants");

        List<String> expected =
                List.of("line 2: Two runs are called", "speed", "Option phi, column 3", "Add a variant");
        for (int k = 0; k < expected.size(); k++) {
            assertTrue(complaints.get(k).contains(expected.get(k)), complaints.get(k));
        }
        assertTrue(Runs.selected().isEmpty());
    }

    @Test
    void theOptionFormEditsAVariantAndChecksItsFormula() throws IOException, CommandException {
        open(FURNITURE);
        var seen = new ArrayList<String>();
        User.willAnswer("Compare Variants", dialog -> {
            Text lines = User.visible(dialog, Text.class).get(0);
            lines.setText("darvay phi=t^2");
            User.willAnswer("Variant", form -> {
                List<Text> fields = User.visible(form, Text.class);
                Text phi = fields.stream()
                        .filter(field -> field.getText().equals("t^2"))
                        .findFirst()
                        .orElseThrow();
                fields.get(0).setText("half");
                phi.setText("sqrt(x)");
                seen.add(complaint(form, "OK"));
                phi.setText("sqrt(t) / 2");
                User.click(form, "OK");
            });
            User.click(dialog, "Edit...");
            seen.add(lines.getText());
            User.click(dialog, "Cancel");
        });
        Workbench.run(COMMANDS + "compareVariants");

        assertTrue(seen.get(0).contains("Option phi, column 6 of 'sqrt(x)'"), seen.get(0));
        assertEquals("half: darvay phi=\"sqrt(t) / 2\"", seen.get(1));
    }

    @Test
    void theIteratesBeginAtAStartWithDuals() throws IOException, CommandException {
        open(PAIR);
        compare(
                "darvay mode=paper",
                Files.writeString(folder.resolve("start.json"), START).toString());
        assertEquals(List.of("darvay (mode=paper, start=start.json)"), runs("run"));

        List<String> lines = Files.readAllLines(export("Iterates", "path.csv"));
        assertEquals(List.of("iteration,a,b,dual:sum", "0,1,2,-1"), lines.subList(0, 2));
        assertEquals(Runs.selected().flatMap(Run::result).orElseThrow().iterations() + 2, lines.size());
    }

    @Test
    void aFaultyStartEndsTheRunWithItsPlace() throws IOException, CommandException {
        open(PAIR);
        Path start = Files.writeString(folder.resolve("start.txt"), "a 1\nc 2\n");
        Command command = Workbench.window().getService(ICommandService.class).getCommand(COMMANDS + "solveFromStart");
        Workbench.window()
                .getService(IHandlerService.class)
                .executeCommand(ParameterizedCommand.generateCommand(command, Map.of("file", start.toString())), null);
        Workbench.awaitResult();

        Result result = Runs.selected().flatMap(Run::result).orElseThrow();
        assertEquals(Status.INVALID, result.status());
        assertEquals(start + ":2: The model has no variable 'c'.", result.message());
    }

    /** A run keeps at most 2,000 points, and this one would never end by itself. */
    @Test
    void everyIterateOfALongStoppedRunIsExported() throws IOException, CommandException {
        open(FURNITURE);
        Solvers.choose(new SolverChoice(
                CountingSolver.ID, Map.of("iterations", "2500", "wait", "on", "max-iterations", "3000")));
        Workbench.run(Workbench.SOLVE);
        Workbench.await(() ->
                runs("iter").stream().anyMatch(count -> count.replace(",", "").equals("2500")));
        Workbench.run(Workbench.STOP);
        Workbench.awaitResult();

        List<String> lines = Files.readAllLines(export("Iterates", "path.csv"));
        assertEquals(2502, lines.size());
        assertEquals("2500,0,0,0,0,0", lines.get(2501));
    }

    private static void compare(String variants, String start) throws CommandException {
        User.willAnswer("Compare Variants", dialog -> {
            List<Text> fields = User.visible(dialog, Text.class);
            fields.get(0).setText(variants);
            fields.get(1).setText(start);
            User.click(dialog, "Solve");
        });
        Workbench.run(COMMANDS + "compareVariants");
        Workbench.awaitResult();
    }

    /** The words in a dialog, if the button that accepts it is disabled. */
    private static String complaint(Shell dialog, String accept) {
        if (User.visible(dialog, Button.class).stream()
                .anyMatch(button -> button.getText().equals(accept) && button.isEnabled())) {
            return "nothing";
        }
        return User.visible(dialog, Label.class).stream()
                .map(label -> label.getText())
                .collect(Collectors.joining("\n"));
    }
}
