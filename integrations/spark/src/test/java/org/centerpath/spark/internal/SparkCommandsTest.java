package org.centerpath.spark.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.centerpath.spark.internal.Installation.Output;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code --spark} through the start script of an installation. */
@Timeout(300)
final class SparkCommandsTest {
    private static final String RANGE = "sweep models/production.mod --vary param:regular --from 400 --to 800";
    private static final String SWEEP = RANGE + " --points 40";
    private static final String LOCAL_MODE = " --spark local[2]";

    private static Installation installation = new Installation(Path.of(""));

    @BeforeAll
    static void install(@TempDir Path folder) throws IOException {
        installation = Installation.in(folder);
        Path models = Files.createDirectory(folder.resolve("models"));
        for (String name :
                List.of("production.mod", "production-orders.csv", "production-products.csv", "diet.problem")) {
            Files.copy(Installation.ROOT.resolve("examples").resolve(name), models.resolve(name));
        }
        Files.copy(
                Installation.ROOT.resolve("tests/org.centerpath.io.workbook.tests/fixtures/furniture.xlsx"),
                models.resolve("furniture.xlsx"));
        try (var out = new GZIPOutputStream(Files.newOutputStream(models.resolve("portfolio.qps.gz")))) {
            Files.copy(Installation.ROOT.resolve("examples/portfolio.qps"), out);
        }
        Files.writeString(models.resolve("broken.lp"), "Minimize\n obj: x +\nSubject To\n c: >=\n");
    }

    @Test
    void aSweepResumesALocalFileAndLeavesOneThatALocalRunAccepts() throws IOException, InterruptedException {
        Output local = installation.run(SWEEP + " --json --out local.csv");
        List<String> expected = installation.lines("local.csv");
        Files.write(installation.folder().resolve("rows.csv"), expected.subList(0, 11));

        Output spark = installation.run(SWEEP + " --json --out rows.csv" + LOCAL_MODE);

        assertEquals(local.exitCode(), spark.exitCode(), spark.err());
        assertEquals(sorted(local.out()), sorted(spark.out()));
        assertEquals(sorted(expected), sorted(installation.lines("rows.csv")));
        assertEquals(
                List.of(),
                spark.err()
                        .lines()
                        .filter(line -> !line.matches(".*(40 scenarios.*|has 10 of the rows. Resuming.)"))
                        .toList());
        assertTrue(installation.run(SWEEP + " --out rows.csv").err().contains("already has 40 of the rows"));
    }

    @Test
    void aBenchmarkOfEveryKindOfFileGivesTheLocalRows() throws IOException, InterruptedException {
        String bench = "bench models/production.mod models/diet.problem models/furniture.xlsx models/portfolio.qps.gz"
                + " models/broken.lp models/missing.mps --run a:barrier --run b:darvay --out ";
        Output local = installation.run(bench + "local-bench.csv");

        Output spark = installation.run(bench + "bench.csv" + LOCAL_MODE);

        assertEquals(local.exitCode(), spark.exitCode(), spark.err());
        assertEquals(13, untimed("bench.csv").size());
        assertEquals(untimed("local-bench.csv"), untimed("bench.csv"));
    }

    @Test
    void aSignalCancelsTheJobAndKeepsTheRows() throws IOException, InterruptedException {
        Path rows = installation.folder().resolve("long.csv");
        Process process = installation
                .command(RANGE + " --points 50000 --out long.csv" + LOCAL_MODE)
                .start();
        try {
            while (process.isAlive()
                    && (!Files.exists(rows) || installation.lines("long.csv").size() < 3)) {
                Thread.sleep(20);
            }
        } finally {
            process.toHandle().destroy();
        }
        Output output = installation.outputOf(process);

        assertEquals(5, output.exitCode(), output.err());
        assertTrue(installation.lines("long.csv").size() >= 3);
        assertFalse(output.err().contains("Exception"), output.err());
    }

    @Test
    void anUnreachableMasterIsRefused() throws IOException, InterruptedException {
        String master;
        try (var socket = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            master = "spark://127.0.0.1:" + socket.getLocalPort();
        }

        Output output = installation.run(SWEEP + " --spark=" + master);

        assertEquals(2, output.exitCode());
        assertTrue(
                (output.out() + output.err()).contains(master + " cannot be reached. Connection refused."),
                output.err());
    }

    @Test
    void anInstallationSaysThatItNeedsSparkHome() throws IOException, InterruptedException {
        ProcessBuilder command = installation.command(SWEEP + LOCAL_MODE);
        command.environment().remove("SPARK_HOME");

        Output output = installation.outputOf(command.start());

        assertEquals(2, output.exitCode());
        assertTrue(output.err().contains("SPARK_HOME is not set"), output.err());
    }

    /** The rows without their seconds, which are the ninth cell. */
    private static List<String> untimed(String file) throws IOException {
        return sorted(installation.lines(file).stream()
                .map(line -> line.replaceFirst("^((?:[^,]*,){8})[^,]*", "$1"))
                .toList());
    }

    private static List<String> sorted(List<String> lines) {
        return lines.stream().sorted().toList();
    }
}
