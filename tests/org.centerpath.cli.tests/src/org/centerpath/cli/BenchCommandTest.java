package org.centerpath.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.centerpath.service.SolverService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchCommandTest {
    private static final SolverService SERVICE = SolverService.create();

    @Test
    void everyModelGetsARowForEachRunAndAWrongAnswerFails(@TempDir Path folder) throws IOException {
        CompareRunsTest.model(folder, "a.lp");
        CompareRunsTest.model(folder, "b.lp");
        Files.writeString(folder.resolve("c.mps"), "no model");
        Files.writeString(folder.resolve("notes.csv"), "no,model\n");
        Files.writeString(
                folder.resolve("reference.csv"),
                "file,status,objective\na.lp,optimal,11\nb.lp,optimal,12\ngone.lp,optimal,1\n");
        Run run = bench(
                folder, ".", "a.lp", "--run", "short: barrier max-iterations=1 presolve=off", "--report", "r.html");
        assertEquals(List.of("a.lp", "a.lp", "b.lp", "b.lp", "c.mps", "c.mps"), column(run, "file"));
        assertEquals(
                List.of("solved", "unsolved", "wrong", "unsolved", "unreadable", "unreadable"), column(run, "grade"));
        assertEquals(6, run.code());
        String page = Files.readString(folder.resolve("r.html"));
        Matcher fault =
                Pattern.compile("Wrong: barrier on b.lp gave optimal ([0-9.]+)").matcher(page);
        assertTrue(fault.find(), page);
        assertEquals(11, Double.parseDouble(fault.group(1)), 1e-6);
        assertEquals(
                2,
                bench(folder, folder + "/a.lp", folder + "/c.mps", "--report", "r.html")
                        .code());
        assertFalse(Files.readString(folder.resolve("r.html")).contains(folder.toString()));
        assertEquals(0, bench(folder, "a.lp", "--time-limit", "0").code());
    }

    @Test
    void aStoppedBenchmarkResumesAndTakesFurtherRuns(@TempDir Path folder) throws IOException {
        CompareRunsTest.model(folder, "=é.lp");
        CompareRunsTest.model(folder, "b.lp");
        Path rows = folder.resolve("rows.csv");
        Run stopped = bench(folder, printed -> !printed.isEmpty(), ".", "--out", "rows.csv");
        assertEquals(5, stopped.code());
        String kept = Files.readString(rows);
        assertEquals(2, kept.lines().count());
        Files.writeString(rows, kept + "b.lp,barr");
        Run resumed = bench(folder, ".", "--out", "rows.csv", "--run", "raw: barrier presolve=off");
        assertEquals(0, resumed.code(), resumed.err());
        assertEquals(stopped.objects().get(0), resumed.objects().get(0));
        assertEquals(4, resumed.objects().size());
        assertTrue(Files.readString(rows).startsWith(kept));
        assertEquals(5, Files.readAllLines(rows).size());
    }

    @Test
    void storedRowsServeOnlyTheSameProblemAndSettings(@TempDir Path folder) throws IOException {
        Path model = Path.of(CompareRunsTest.model(folder, "a.lp"));
        bench(folder, "a.lp", "--out", "rows.csv");
        String kept = Files.readString(folder.resolve("rows.csv"));
        assertEquals(
                2,
                bench(folder, "a.lp", "--out", "rows.csv", "--time-limit", "5").code());
        assertEquals(
                2,
                bench(folder, "a.lp", "--out", "rows.csv", "--set", "presolve=off")
                        .code());
        Files.writeString(folder.resolve("reference.csv"), "file,objective\na.lp,12\n");
        assertEquals(6, bench(folder, "a.lp", "--out", "rows.csv").code());
        Files.writeString(model, Files.readString(model).replace("<= 4", "<= 5"));
        assertEquals(2, bench(folder, "a.lp", "--out", "rows.csv").code());
        assertEquals(kept, Files.readString(folder.resolve("rows.csv")));
    }

    @Test
    void theReferenceNamesTheDataOfAMathProgModel(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("m.mod"), "param p; var x >= p; minimize z: x; printf 'x' > 'out.txt'; display p; end;");
        Files.writeString(folder.resolve("one.dat"), "data; param p := 1; end;");
        Files.writeString(folder.resolve("two.dat"), "data; param p := 2; end;");
        Files.writeString(folder.resolve("reference.csv"), "model,data,objective\nm.mod,one.dat,1\nm.mod,two.dat,2\n");
        Run run = bench(folder, ".");
        assertEquals(List.of("m.mod [one.dat]", "m.mod [two.dat]"), column(run, "file"));
        assertEquals(List.of("solved", "solved"), column(run, "grade"));
        assertFalse(Files.exists(folder.resolve("out.txt")));
    }

    @Test
    void nothingRunsIfThereIsNoModelOrAnOutputIsAnInput(@TempDir Path folder) throws IOException {
        assertEquals(List.of("invalid"), column(bench(folder, "."), "status"));
        CompareRunsTest.model(folder, "a.lp");
        assertEquals(List.of("invalid"), column(bench(folder, ".", "--out", "reference.csv"), "status"));
        assertFalse(Files.exists(folder.resolve("reference.csv")));
    }

    private static Run bench(Path folder, String... args) {
        return bench(folder, printed -> false, args);
    }

    /** Runs the barrier solver and any further variants from a working folder, as the server does. */
    private static Run bench(Path folder, Predicate<String> isCancelled, String... args) {
        var out = new StringWriter();
        var err = new StringWriter();
        var environment = new Environment(
                new PrintWriter(out, true),
                new PrintWriter(err, true),
                () -> SERVICE,
                () -> isCancelled.test(out.toString()),
                false,
                Map.of(),
                folder::resolve,
                Optional.empty());
        int code = Main.run(
                environment,
                Stream.concat(Stream.of("bench", "--json", "--solver", "barrier"), Stream.of(args))
                        .toArray(String[]::new));
        return new Run(code, out.toString(), err.toString());
    }

    private static List<String> column(Run run, String key) {
        return run.objects().stream().map(row -> row.get(key).getAsString()).toList();
    }
}
