package org.centerpath.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example plug-in, built from its sources and given to the product by each route. */
final class PluginTest {
    private static final Path EXAMPLE = Product.ROOT.resolve("examples/affine-scaling/src/main");
    private static final String MODEL =
            Product.ROOT.resolve("examples/diet.mps").toString();
    private static final String P2 = "org.eclipse.equinox.p2.";

    private static Path home = Path.of("");
    private static Path jar = Path.of("");

    @BeforeAll
    static void buildExample(@TempDir Path folder) throws IOException {
        home = Files.createDirectory(folder.resolve("my home"));
        Path classes =
                Files.createDirectories(folder.resolve("classes/META-INF")).getParent();
        for (String file : List.of("plugin.xml", "META-INF/MANIFEST.MF", "META-INF/p2.inf")) {
            Files.copy(EXAMPLE.resolve("resources").resolve(file), classes.resolve(file));
        }
        try (Stream<Path> sources = Files.list(EXAMPLE.resolve("java/com/example/affine"))) {
            Product.compile(sources.toList(), classes);
        }
        jar = Files.createDirectory(home.resolve("my dropins")).resolve("affine.jar");
        Product.pack(classes, jar);
        Files.writeString(jar.resolveSibling("corrupt.jar"), "not a jar");
    }

    @Test
    void worksFromDropinsBesideACorruptJar() throws IOException, InterruptedException {
        var dropins = Map.of("CENTERPATH_DROPINS", jar.getParent().toString());
        Launch launch =
                Launch.of(home, dropins, "compare", "--json", "--solver", "affine", "--solver", "barrier", MODEL);
        assertEquals(0, launch.exitCode(), launch.toString());
        assertTrue(launch.err().contains("corrupt.jar is skipped"), launch.err());
        Map<String, Double> objectives = launch.out()
                .lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .collect(Collectors.toMap(
                        (JsonObject result) -> result.get("solver").getAsString(),
                        result -> result.get("objective").getAsDouble()));
        assertEquals(objectives.get("barrier"), objectives.get("affine"), 1e-6 * objectives.get("barrier"));
        succeed(dropins, "solve", "--solver", "darvay", "--set", "direction=log", MODEL);
    }

    @Test
    void installsFromASite() throws IOException, InterruptedException {
        String site = "file:" + home.resolve("site"); // The publisher takes the path literally.
        var user = Map.of("XDG_DATA_HOME", home.resolve("my data").toString());
        succeed(
                user,
                "-application",
                P2 + "publisher.FeaturesAndBundlesPublisher",
                "-bundles",
                jar.toString(),
                "-metadataRepository",
                site,
                "-artifactRepository",
                site,
                "-publishArtifacts");
        succeed(user, "-application", P2 + "director", "-repository", site, "-installIU", "com.example.affine");
        succeed(user, "solve", "--solver", "affine", MODEL);
        assertFalse(succeed(Map.of(), "solvers").contains("affine"), "Another user has it too");
    }

    private static String succeed(Map<String, String> environment, String... arguments)
            throws IOException, InterruptedException {
        Launch launch = Launch.of(home, environment, arguments);
        assertEquals(0, launch.exitCode(), launch.toString());
        return launch.out();
    }
}
