package org.centerpath.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

final class StartScriptTest {
    /** The least x + 2y with x + y ≥ 4 and x ≤ 3 is 5. */
    private static final String MODEL = """
            NAME small
            ROWS
             N cost
             G need
            COLUMNS
             x cost 1 need 1
             y cost 2 need 1
            RHS
             rhs need 4
            BOUNDS
             UP bnd x 3
            ENDATA
            """;

    private static final String FILE = "a model.mps";

    /** Shared, so that the class-data archive is made once. */
    private static Path home = Path.of("");

    @BeforeAll
    static void writeModel(@TempDir Path folder) throws IOException {
        home = Files.createDirectory(folder.resolve("my home"));
        Files.writeString(home.resolve(FILE), MODEL);
    }

    @Test
    void solvesWithNothingButTheResultOnItsOutputs() throws IOException, InterruptedException {
        assertSolves(Map.of());
    }

    @Test
    void turnsTheVectorKernelsOn() throws IOException, InterruptedException {
        String version = Launch.of(home, "--version").out();

        assertTrue(version.contains("vector ("), version);
    }

    @Test
    void usesPlainKernelsWhereVectorsWouldBeEmulated() throws IOException, InterruptedException {
        for (String flag : List.of("-XX:-UseFMA", "-XX:TieredStopAtLevel=1", "-Xint")) {
            String version = Launch.of(home, Map.of("CENTERPATH_OPTS", flag), "--version")
                    .out();

            assertTrue(version.contains("plain Java"), flag + ": " + version);
        }
    }

    @Test
    void hasTheLibrariesForCompressedFiles() throws IOException, InterruptedException {
        try (var out = new BZip2CompressorOutputStream(Files.newOutputStream(home.resolve("small.mps.bz2")))) {
            out.write(MODEL.getBytes(StandardCharsets.UTF_8));
        }

        Launch launch = Launch.of(home, "solve", "small.mps.bz2");

        assertEquals(0, launch.exitCode(), launch.toString());
    }

    @Test
    void keepsErrorsAndTheExitCode() throws IOException, InterruptedException {
        Launch launch = Launch.of(home, "solve", "--no-such-option", FILE);

        assertEquals(2, launch.exitCode());
        assertTrue(launch.err().contains("--no-such-option"), launch.err());
    }

    @Test
    void usersOptionsWinOverTheDefaults() throws IOException, InterruptedException {
        var options = Map.of("CENTERPATH_OPTS", "-Xmx64m -XX:+UseSerialGC -XshowSettings:vm");

        Launch launch = Launch.of(home, options, "solve", FILE);

        assertEquals(0, launch.exitCode(), launch.err());
        assertTrue(launch.err().contains("Max. Heap Size: 64.00M"), launch.err());
    }

    @Test
    void doesWithoutADamagedArchive() throws IOException, InterruptedException {
        Path cache = home.resolve("damaged");
        var environment = Map.of("XDG_CACHE_HOME", cache.toString());
        assertSolves(environment);
        Path archive;
        try (Stream<Path> files = Files.list(cache.resolve("centerpath/classes"))) {
            archive = files.findFirst().orElseThrow();
        }
        byte[] bytes = Files.readAllBytes(archive);
        assertTrue(bytes.length > 0, "no archive was made");

        Arrays.fill(bytes, bytes.length / 8, bytes.length, (byte) 1);
        Files.delete(archive);
        Files.write(archive, bytes);

        assertSolves(environment);
    }

    @Test
    void doesWithoutACache() throws IOException, InterruptedException {
        assertSolves(Map.of("XDG_CACHE_HOME", home.resolve(FILE).toString()));
    }

    @Test
    void namesTheCommandsAfterAnUnknownWord() throws IOException, InterruptedException {
        Launch launch = Launch.of(home, "slove", FILE);

        assertEquals(2, launch.exitCode());
        assertTrue(launch.err().contains("'slove'") && launch.err().contains("solve, solvers"), launch.err());
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void saysThatTheWorkbenchNeedsADisplay() throws IOException, InterruptedException {
        Launch launch = Launch.of(home, FILE);

        assertEquals(2, launch.exitCode());
        assertTrue(launch.err().contains("needs a display"), launch.err());
    }

    private static void assertSolves(Map<String, String> environment) throws IOException, InterruptedException {
        Launch launch = Launch.of(home, environment, "solve", "--json", FILE);

        assertEquals("", launch.err());
        assertEquals(0, launch.exitCode());
        assertEquals(1, launch.out().lines().count(), launch.out());
        JsonObject result = JsonParser.parseString(launch.out()).getAsJsonObject();
        assertEquals("optimal", result.get("status").getAsString());
        assertEquals(5, result.get("objective").getAsDouble(), 1e-6);
    }
}
