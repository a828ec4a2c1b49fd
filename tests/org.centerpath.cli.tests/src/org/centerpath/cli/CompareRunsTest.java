package org.centerpath.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareRunsTest {
    /** Writes a model whose optimum is 11, at x = 3 and y = 1. */
    static String model(Path folder, String name) throws IOException {
        return Files.writeString(folder.resolve(name), """
                Maximize
                 gain: 3 x + 2 y
                Subject To
                 wood: x + y <= 4
                 time: x + 3 y <= 9
                 sales: x <= 3
                End
                """).toString();
    }

    @Test
    void eachVariantHasItsOwnSettingsWhichWinOverSet(@TempDir Path folder) throws IOException {
        Run run = Run.of(
                "compare",
                model(folder, "m.lp"),
                "--json",
                "--set",
                "max-iterations=2",
                "--set",
                "presolve=off",
                "--run",
                "short: darvay",
                "--run",
                "root: darvay phi=\"sqrt(t) / 2\" max-iterations=9999");
        List<JsonObject> runs = run.objects();
        assertEquals(
                List.of("short", "root"),
                runs.stream().map(line -> line.get("label").getAsString()).toList());
        assertEquals("limit", runs.get(0).get("status").getAsString());
        assertEquals(11, runs.get(1).get("objective").getAsDouble(), 1e-6);
        assertEquals(
                "sqrt(t) / 2", runs.get(1).getAsJsonObject("options").get("phi").getAsString());
    }

    @Test
    void theTextAndTheReportShowTheLabels(@TempDir Path folder) throws IOException {
        Path report = folder.resolve("r.html");
        Run run = Run.of(
                "compare",
                model(folder, "m.lp"),
                "--run",
                "<a>: barrier",
                "--run",
                "b: barrier presolve=off",
                "--report",
                report.toString());
        assertEquals(0, run.code(), run.err());
        assertTrue(run.out().contains("b: barrier (presolve=off)"), run.out());
        assertTrue(Files.readString(report).contains("<h2>&lt;a&gt;: barrier</h2>"));
    }

    @Test
    void theStartReachesTheRuns(@TempDir Path folder) throws IOException {
        String model = model(folder, "m.lp");
        String start =
                Files.writeString(folder.resolve("s.txt"), "x 0.5\ny 0.5\n").toString();
        assertNotEquals(
                objective(Run.of("compare", model, "--json", "--run", "darvay max-iterations=1 presolve=off")),
                objective(Run.of("compare", model, "--json", "--run", "darvay max-iterations=1", "--start", start)));
    }

    @Test
    void repeatedFlagsPointToRun(@TempDir Path folder) throws IOException {
        Run run = Run.of(
                "compare",
                model(folder, "m.lp"),
                "--json",
                "--solver",
                "barrier",
                "--solver",
                "barrier",
                "--set",
                "presolve=on",
                "--set",
                "presolve=off");
        assertEquals(1, run.objects().size());
        assertEquals(2, run.err().lines().filter(line -> line.contains("--run")).count(), run.err());
    }

    @Test
    void badRunsAreRefusedBeforeAnySolve(@TempDir Path folder) throws IOException {
        String model = model(folder, "m.lp");
        for (String second : List.of("a: darvay", "b: nobody", "b: barrier colour=red", "b:")) {
            Run run = Run.of("compare", model, "--json", "--run", "a: barrier", "--run", second);
            assertEquals(2, run.code(), second);
            assertEquals("invalid", run.objects().get(0).get("status").getAsString());
        }
    }

    private static double objective(Run run) {
        return run.objects().get(0).get("objective").getAsDouble();
    }
}
