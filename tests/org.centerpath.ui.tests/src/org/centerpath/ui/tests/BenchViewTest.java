package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** Setting up, running, stopping and resuming a benchmark. */
final class BenchViewTest extends AnalysisJourney {
    BenchViewTest() {
        super("bench");
    }

    @Test
    void ranksTheVariantsAndShowsAWrongAnswer() throws IOException {
        Path models = models();
        User.example("bakery.problem", models);
        Files.writeString(models.resolve("reference.csv"), "file,objective\nfurniture.lp,2100\n");
        run(models, "good: barrier\nidle: counting", "");

        expectWords("2 models, 2 runs each, 60 s a solve: 1 solved, 1 wrong, 2 unsolved.");
        assertEquals(List.of("good", "idle"), column("run"));
        assertEquals(List.of("1", "0"), column("wrong"));
        assertTrue(Views.heading(view()).startsWith("Wrong: good on furniture.lp gave optimal 2200"));
        Views.expect(List.of("good", "idle"), () -> Views.legend(view()));

        Views.turnTo(view(), "Solves");
        assertEquals(List.of("solved", "unsolved", "wrong", "unsolved"), column("grade"));
        Table solves = Views.table(view());
        assertNotEquals(solves.getItem(0).getBackground(), solves.getItem(2).getBackground());
    }

    @Test
    void stopsAndResumesFromItsFile() throws IOException {
        Path models = models();
        Path rows = folder.resolve("rows.csv");
        run(models, "barrier\ncounting wait=on", rows.toString());
        expectWords("Solving furniture.lp with counting wait=on");
        press("Stop");
        Workbench.await(() -> button("Resume").isPresent());
        expectWords("The benchmark was stopped.");
        expectWords("1 solved, 1 not run.");
        List<String> stored = Files.readAllLines(rows);
        assertTrue(
                stored.get(1).startsWith(Path.of("models", "furniture.lp") + ",barrier,barrier,solved,"),
                stored.get(1));

        run(models, "barrier\nbarrier presolve=off", rows.toString());
        expectWords("2 solved.");
        assertEquals("Rows taken from the file: 1.", Views.heading(view()));
        assertEquals(stored, Files.readAllLines(rows).subList(0, 2));
    }

    @Test
    void theRowsNeverTakeTheReferenceTablesPlace() throws IOException {
        Path models = models();
        run(models, "barrier", models.resolve("reference.csv").toString());

        expectWords("The rows would overwrite a model or the reference table.");
        assertTrue(Files.notExists(models.resolve("reference.csv")));
    }

    private Path models() throws IOException {
        Path models = Files.createDirectory(folder.resolve("models"));
        Files.writeString(models.resolve("furniture.lp"), FURNITURE);
        return models;
    }

    private void run(Path models, String variants, String rows) {
        Workbench.await(() -> button("Set Up...").isPresent());
        User.willAnswer("Set Up Benchmark", dialog -> {
            List<Text> fields = User.visible(dialog, Text.class);
            fields.get(0).setText(models.toString());
            fields.get(1).setText(variants);
            fields.get(fields.size() - 1).setText(rows);
            User.click(dialog, "Run");
        });
        press("Set Up...");
    }
}
