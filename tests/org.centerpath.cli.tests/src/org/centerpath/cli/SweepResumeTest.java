package org.centerpath.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.centerpath.core.Outcome;
import org.centerpath.core.Point;
import org.centerpath.core.Solver;
import org.centerpath.service.ExtensionElement;
import org.centerpath.service.SolverService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepResumeTest {
    @Test
    void aScenarioWhoseCrossoverIsCancelledLeavesNoRow(@TempDir Path folder) throws IOException {
        var cancelled = new AtomicBoolean();
        Solver solver = (problem, context) -> {
            cancelled.set(true);
            return new Outcome.Optimal(new Point(new double[] {0.5, 0.5}, new double[] {1}));
        };
        var declaration = new ExtensionElement(
                "solver",
                Map.of("id", "centre", "name", "Centre", "class", "Centre", "kinds", "lp", "presolve", "off"),
                List.of(),
                "com.example",
                () -> solver);
        var sink = new PrintWriter(new StringWriter());
        var environment =
                new Environment(sink, sink, () -> SolverService.create(point -> List.of(declaration)), cancelled::get);
        Path model = Files.writeString(folder.resolve("m.lp"), "Minimize\n x + y\nSubject To\n sum: x + y >= 1\nEnd\n");
        Path table = Files.writeString(folder.resolve("t.csv"), "sum\n1\n");
        Path out = folder.resolve("rows.csv");

        int code = Main.run(
                environment,
                "sweep",
                model.toString(),
                "--scenarios=" + table,
                "--solver=centre",
                "--basis",
                "--out=" + out);

        assertTrue(cancelled.get());
        assertEquals(ExitCode.NO_VERDICT, code);
        assertEquals(1, Files.readAllLines(out).size(), "only the header");
    }

    /** Release 1.0.0 wrote released-sweep.csv with these flags. Its last row was then cut off in the middle. */
    @Test
    void aFileThatTheReleaseWroteIsResumed(@TempDir Path folder) throws IOException {
        Path out = copy("released-sweep.csv", folder);
        List<String> before = Files.readAllLines(out);

        Run run = Run.of(
                "sweep",
                copy("released-sweep.lp", folder).toString(),
                "--scenarios=" + copy("released-scenarios.csv", folder),
                "--set=tolerance=1e-8",
                "--set=presolve=off",
                "--basis",
                "--show=doors",
                "--show=dual:wood",
                "--json",
                "--threads=1",
                "--out=" + out);

        assertEquals(0, run.code(), run.err());
        assertTrue(run.err().contains("already has 4 of the rows"), run.err());
        assertEquals(
                List.of(
                        "=dry, \"très\" optimal 27",
                        "none infeasible null",
                        "endless optimal 45",
                        "as planned optimal 36",
                        "dear optimal 51"),
                run.objects().stream()
                        .map(row -> row.get("name").getAsString() + " "
                                + row.get("status").getAsString() + " "
                                + (row.get("objective").isJsonNull()
                                        ? "null"
                                        : row.get("objective").getAsInt()))
                        .toList());
        List<String> after = Files.readAllLines(out);
        assertEquals(before.subList(0, 5), after.subList(0, 5));
        assertEquals(6, after.size());
        assertTrue(after.get(5).startsWith(before.get(5)), after.get(5));
    }

    private static Path copy(String fixture, Path folder) throws IOException {
        try (InputStream in = Objects.requireNonNull(SweepResumeTest.class.getResourceAsStream(fixture))) {
            return Files.write(folder.resolve(fixture), in.readAllBytes());
        }
    }
}
