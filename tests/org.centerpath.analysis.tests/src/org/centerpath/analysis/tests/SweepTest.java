package org.centerpath.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.centerpath.analysis.Monitor;
import org.centerpath.analysis.Parameter;
import org.centerpath.analysis.sweep.Reading;
import org.centerpath.analysis.sweep.Scenario;
import org.centerpath.analysis.sweep.Scenarios;
import org.centerpath.analysis.sweep.Sweep;
import org.centerpath.analysis.sweep.SweepDigest;
import org.centerpath.analysis.sweep.SweepFile;
import org.centerpath.analysis.sweep.SweepRow;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.core.Verdict;
import org.centerpath.report.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepTest {
    private static final Problem PLANT = Models.plant();

    private static Sweep wood(double from, double to, int points) {
        return new Sweep(
                PLANT, Scenarios.range(Parameter.parse(PLANT, "wood"), from, to, points), Reading.defaults(PLANT));
    }

    private static List<SweepRow> run(Sweep sweep, Function<Problem, Result> solve) {
        var digest = new SweepDigest(sweep);
        sweep.run(solve, 3, number -> false, row -> digest.add(row), Monitor.SILENT);
        return digest.sample();
    }

    @Test
    void tracesTheValueFunction() {
        Sweep sweep = wood(-6, 24, 6);
        List<SweepRow> rows = run(sweep, Models::solve);
        assertEquals(Status.INFEASIBLE, rows.get(0).status());
        Series objective = sweep.charts(rows).get(0).series().get(0);
        assertArrayEquals(new double[] {-6, 0, 6, 12, 18, 24}, objective.x());
        assertArrayEquals(new double[] {Double.NaN, 12, 27, 36, 45, 45}, objective.y(), 1e-5);
        assertEquals(6, rows.get(3).readings().get(1), 1e-6);
    }

    @Test
    void oneFailureDoesNotStopTheRest() {
        var sweep = new Sweep(PLANT, Scenarios.table(PLANT, "t", "cost:doors\n1\ninf\n13\n4"), List.of());
        List<SweepRow> rows = run(sweep, problem -> {
            if (problem.cost(0) == 13) {
                throw new IllegalStateException("unlucky");
            }
            return Models.solve(problem);
        });
        assertEquals(
                List.of(Status.OPTIMAL, Status.INVALID, Status.FAILED, Status.OPTIMAL),
                rows.stream().map(row -> row.status()).toList());
    }

    @Test
    void scenariosRunAtTheSameTime() {
        var meeting = new Phaser(3);
        List<SweepRow> rows = run(wood(6, 12, 3), problem -> {
            meeting.arriveAndAwaitAdvance();
            return Models.solve(problem);
        });
        assertEquals(3, rows.size());
    }

    @Test
    void tenThousandScenariosAreNotKept(@TempDir Path folder) throws IOException {
        Sweep sweep = wood(0, 24, 10_000);
        Result answer = Models.solve(PLANT);
        var digest = new SweepDigest(sweep);
        var seen = new ArrayList<WeakReference<Scenario>>();
        var alive = new AtomicInteger();
        try (SweepFile file = SweepFile.open(folder.resolve("rows.csv"), sweep, "")) {
            sweep.run(
                    problem -> answer,
                    2,
                    number -> false,
                    row -> {
                        append(file, row);
                        digest.add(row);
                        seen.add(new WeakReference<>(row.scenario()));
                        if (seen.size() == 10_000) {
                            System.gc();
                            alive.set((int) seen.stream()
                                    .filter(scenario -> Objects.nonNull(scenario.get()))
                                    .count());
                        }
                    },
                    Monitor.SILENT);
            assertEquals(10_000, file.rows());
        }
        assertEquals(2000, digest.sample().size());
        assertTrue(alive.get() < 2010, alive + " scenarios were still held");
    }

    @Test
    void resumesFromAFileCutOffAtAnyByte(@TempDir Path folder) throws IOException {
        var sweep = new Sweep(
                PLANT, Scenarios.table(PLANT, "t", "name,wood\n\"=né,e\",6\nb,-1\nc,inf"), Reading.defaults(PLANT));
        Path path = folder.resolve("rows.csv");
        List<SweepRow> rows = complete(path, sweep, new AtomicInteger());
        byte[] whole = Files.readAllBytes(path);
        assertTrue(Files.readString(path).contains("\"'=né,e\""));
        for (int length = 0; length <= whole.length; length++) {
            Files.write(path, Arrays.copyOf(whole, length));
            long lines =
                    IntStream.range(0, length).filter(k -> whole[k] == '\n').count();
            var solves = new AtomicInteger();
            assertEquals(rows, complete(path, sweep, solves));
            assertEquals(3 - Math.max(0, lines - 1), solves.get());
            assertArrayEquals(whole, Files.readAllBytes(path));
        }
    }

    @Test
    void leavesAnyOtherFileAlone(@TempDir Path folder) throws IOException {
        Path path = folder.resolve("rows.csv");
        Sweep sweep = wood(6, 12, 3);
        complete(path, sweep, new AtomicInteger());
        Problem other = Models.changed(PLANT, Parameter.parse(PLANT, "glass"), 19);
        assertRefused(path, new Sweep(other, sweep.scenarios(), sweep.readings()), "");
        assertRefused(path, wood(6, 12, 4), "");
        assertRefused(path, sweep, "another solver");
        Files.writeString(path, Files.readString(path).replace("optimal", "best"));
        assertRefused(path, sweep, "");
        Files.writeString(path, "my notes");
        assertRefused(path, sweep, "");
    }

    @Test
    void aFileTakesOneSweepAtATime(@TempDir Path folder) throws IOException {
        Path path = folder.resolve("rows.csv");
        try (SweepFile first = SweepFile.open(path, wood(6, 12, 3), "")) {
            assertEquals(0, first.rows());
            assertThrows(
                    IOException.class,
                    () -> SweepFile.open(path, wood(6, 12, 3), "").close());
        }
    }

    @Test
    void aCancelledScenarioGivesNoRow() {
        var rows = new ArrayList<SweepRow>();
        Function<Problem, Result> solve = problem -> problem.rowBounds().upper(1) < 8
                ? Models.solve(problem)
                : new Result(problem, "none", Verdict.of(Status.CANCELLED, ""), 0, 0, List.of(), List.of());
        assertThrows(
                StopException.class,
                () -> wood(6, 12, 7).run(solve, 1, number -> false, row -> rows.add(row), Monitor.SILENT));
        assertEquals(2, rows.size());
    }

    private static void assertRefused(Path path, Sweep sweep, String settings) throws IOException {
        byte[] before = Files.readAllBytes(path);
        assertThrows(
                IOException.class, () -> SweepFile.open(path, sweep, settings).close());
        assertArrayEquals(before, Files.readAllBytes(path));
    }

    /** Runs what the file lacks, and returns all that it then holds. */
    private static List<SweepRow> complete(Path path, Sweep sweep, AtomicInteger solves) throws IOException {
        var rows = new ArrayList<SweepRow>();
        try (SweepFile file = SweepFile.open(path, sweep, "")) {
            sweep.run(
                    problem -> {
                        solves.incrementAndGet();
                        return Models.solve(problem);
                    },
                    1,
                    number -> file.has(number),
                    row -> append(file, row),
                    Monitor.SILENT);
            file.replay(row -> rows.add(row));
        }
        return rows;
    }

    private static void append(SweepFile file, SweepRow row) {
        try {
            file.append(row);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
