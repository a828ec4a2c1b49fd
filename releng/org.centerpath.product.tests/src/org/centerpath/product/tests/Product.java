package org.centerpath.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The assembled product, and the JDK's tools for building things against it. */
final class Product {
    static final Path ROOT = Path.of(System.getProperty("centerpath.root"));

    private static final String LIBRARY =
            "org\\.(ejml\\.|centerpath\\.(core|ejml|linalg|presolve|simplex|method|tabular|io|service|solver\\.)).*";

    private Product() {}

    /** The class path of the library's own jars, with nothing of OSGi. */
    static String library() throws IOException {
        try (Stream<Path> jars = Files.list(Launch.script().resolveSibling("plugins"))) {
            return jars.filter(jar -> jar.getFileName().toString().matches(LIBRARY))
                    .map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator));
        }
    }

    static void compile(List<Path> sources, Path classes) throws IOException {
        var arguments = new ArrayList<>(List.of("-encoding", "UTF-8", "-proc:none", "-cp", library()));
        arguments.addAll(List.of("-d", classes.toString()));
        sources.forEach(source -> arguments.add(source.toString()));
        run("javac", arguments.toArray(String[]::new));
    }

    /** Packs a folder that has its manifest in the usual place. */
    static void pack(Path folder, Path jar) {
        run("jar", "--create", "--no-manifest", "--file", jar.toString(), "-C", folder.toString(), ".");
    }

    private static void run(String tool, String... arguments) {
        var log = new StringWriter();
        int status =
                ToolProvider.findFirst(tool).orElseThrow().run(new PrintWriter(log), new PrintWriter(log), arguments);
        assertEquals(0, status, log.toString());
    }
}
