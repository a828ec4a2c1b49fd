package org.centerpath.spark.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** The assembled product with the integration added, as an archive has it, and a Spark home of the tests' own jars. */
record Installation(Path folder) {
    static final Path ROOT = Path.of(System.getProperty("centerpath.root"));

    /** How a command ended. */
    record Output(int exitCode, List<String> out, String err) {}

    static Installation in(Path folder) throws IOException {
        Path product;
        try (Stream<Path> files = Files.walk(ROOT.resolve("releng/org.centerpath.product/target/products"))) {
            product = files.filter(file -> file.endsWith("lib/spark.sh"))
                    .findFirst()
                    .orElseThrow()
                    .resolve("../..")
                    .normalize();
        }
        Path lib = Files.createDirectories(folder.resolve("product/lib"));
        Files.copy(product.resolve("centerpath"), lib.resolveSibling("centerpath"), StandardCopyOption.COPY_ATTRIBUTES);
        for (String name : List.of("plugins", "configuration")) {
            Files.createSymbolicLink(lib.resolveSibling(name), product.resolve(name));
        }
        for (String name : product.resolve("lib").toFile().list()) {
            Files.copy(product.resolve("lib").resolve(name), lib.resolve(name));
        }
        String jar = lib.resolve("org.centerpath.spark.jar").toString();
        String classes = System.getProperty("centerpath.spark.classes");
        assertEquals(
                0,
                ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(System.out, System.err, "--create", "--file", jar, "-C", classes, "."));

        Path jars = Files.createDirectories(folder.resolve("spark/jars"));
        for (Path file : sparkJars()) {
            Files.createSymbolicLink(jars.resolve(file.getFileName()), file);
        }
        return new Installation(folder);
    }

    /** They stand before the first bundle on the class path. */
    private static List<Path> sparkJars() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.endsWith(".jar"))
                .map(Path::of)
                .takeWhile(jar -> !jar.getFileName().toString().startsWith("org.centerpath."))
                .toList();
    }

    /** A command whose arguments are separated by spaces, in an environment of its own. */
    ProcessBuilder command(String arguments) {
        var words = new ArrayList<>(List.of(folder.resolve("product/centerpath").toString()));
        words.addAll(List.of(arguments.split(" ")));
        var builder = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out.txt").toFile());
        builder.environment().keySet().retainAll(Set.of("PATH", "TMPDIR"));
        builder.environment().put("HOME", folder.toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("SPARK_HOME", folder.resolve("spark").toString());
        builder.environment().put("CENTERPATH_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        return builder;
    }

    Output run(String arguments) throws IOException, InterruptedException {
        return outputOf(command(arguments).start());
    }

    Output outputOf(Process process) throws IOException, InterruptedException {
        String err = new String(process.getErrorStream().readAllBytes());
        return new Output(process.waitFor(), lines("out.txt"), err);
    }

    List<String> lines(String file) throws IOException {
        return Files.readAllLines(folder.resolve(file));
    }
}
