package org.centerpath.runs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Sense;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.Verdict;
import org.centerpath.report.Attempt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunFileTest {
    private static final RunSetup SETUP = new RunSetup(
            7,
            "",
            "sample.lp",
            "file:/models/sample.lp",
            "12@34",
            "barrier",
            Map.of("presolve", "off"),
            Map.of(),
            Instant.parse("2026-01-02T03:04:05Z"));

    @TempDir
    private Path folder = Path.of("");

    /** The fixture was written by format 1 and must never be written again. */
    @Test
    void readsVersionOne() throws IOException {
        Path file = folder.resolve("7.run");
        try (InputStream in = Objects.requireNonNull(RunFileTest.class.getResourceAsStream("version-1.run"))) {
            Files.copy(in, file);
        }
        assertIsTheSample(file);
    }

    @Test
    void readsWhatItWrites() throws IOException {
        assertIsTheSample(write(SampleRun.attempt(SampleRun.problem())));
    }

    @Test
    void keepsTheLabelAndTheLimitsOfARun() throws IOException {
        var setup = new RunSetup(
                8, "no rush", "m", "", "", "barrier", Map.of(), Map.of("time-limit", "30"), SETUP.started());
        Attempt attempt = SampleRun.attempt(SampleRun.problem());
        Path file = folder.resolve("8.run");
        new RunFile(setup, RunSummary.of(attempt.result(), "")).write(attempt, Files.newOutputStream(file));

        assertEquals(
                "#8 no rush: barrier (time-limit=30)",
                RunFile.open(file).load(file).trace().label());
    }

    @Test
    void keepsACertificateAndAHessian() throws IOException {
        Problem problem = SampleRun.problem()
                .toDraft()
                .hessian(SparseMatrix.of(new double[] {-2, 1}, new double[] {1, -2}))
                .build();
        var verdict = new Verdict(Status.INFEASIBLE, "No.", Optional.empty(), Optional.of(new double[] {1, -1}));
        var result = new Result(problem, "barrier", verdict, 0, 0, List.of(), List.of());
        Path file = write(new Attempt(SampleRun.attempt(problem).trace(), result));
        Result read = RunFile.open(file).load(file).result();
        assertArrayEquals(new double[] {1, -1}, read.certificate().orElseThrow());
        assertEquals(problem.hessian(), read.problem().hessian());
        assertTrue(read.solution().isEmpty()
                && Double.isNaN(RunFile.open(file).summary().objective()));
    }

    @Test
    void refusesALaterVersion() throws IOException {
        Path file = folder.resolve("later.run");
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("run.json"));
            zip.write("{\"version\": 2}".getBytes(StandardCharsets.UTF_8));
        }
        assertTrue(String.valueOf(assertThrows(IOException.class, () -> RunFile.open(file))
                        .getMessage())
                .contains("format 2"));
    }

    @Test
    void aDamagedFileIsRefusedOrReadsRight() throws IOException {
        Path file = write(SampleRun.attempt(SampleRun.problem()));
        byte[] bytes = Files.readAllBytes(file);
        int refused = 0;
        for (int k = 0; k < bytes.length; k += 3) {
            byte[] damaged = bytes.clone();
            damaged[k] ^= 0x10;
            try {
                assertIsTheSample(Files.write(folder.resolve(k + ".run"), damaged));
            } catch (IOException expected) {
                refused++;
            }
        }
        assertTrue(refused > bytes.length / 6);
    }

    @Test
    void theFingerprintFollowsNumbersAndNames() {
        Problem problem = SampleRun.problem();
        Stream<Problem> variants = Stream.of(
                problem,
                SampleRun.problem(),
                problem.toDraft().costs(3, Math.nextUp(2.0)).build(),
                problem.toDraft().sense(Sense.MINIMIZE).build(),
                problem.toDraft().variableNames(List.of("x", "z")).build());
        assertEquals(4, variants.map(RunFile::fingerprint).distinct().count());
    }

    private Path write(Attempt attempt) throws IOException {
        Path file = folder.resolve("7.run");
        try (OutputStream out = Files.newOutputStream(file)) {
            new RunFile(
                            SETUP,
                            RunSummary.of(
                                    attempt.result(),
                                    RunFile.fingerprint(attempt.result().problem())))
                    .write(attempt, out);
        }
        return file;
    }

    private static void assertIsTheSample(Path file) throws IOException {
        RunFile header = RunFile.open(file);
        String fingerprint = RunFile.fingerprint(SampleRun.problem());
        assertEquals(new RunFile(SETUP, new RunSummary(Status.OPTIMAL, 11, 2, 1.75, fingerprint)), header);
        Attempt read = header.load(file);
        Attempt expected = SampleRun.attempt(SampleRun.problem());
        assertEquals(fingerprint, RunFile.fingerprint(read.result().problem()));
        assertArrayEquals(new double[] {3, 1}, read.result().optimum().point().x());
        assertArrayEquals(new double[] {2, 0}, read.result().optimum().point().y());
        assertEquals(expected.result().findings(), read.result().findings());
        assertEquals(List.of("Mind."), read.result().warnings());
        assertEquals("#7 barrier (presolve=off)", read.trace().label());
        for (int row = 0; row < 3; row++) {
            assertEquals(expected.trace().table().row(row), read.trace().table().row(row));
        }
        assertEquals(
                List.of(0, 2),
                read.trace().iterates().entries().stream()
                        .map(entry -> entry.iteration())
                        .toList());
    }
}
