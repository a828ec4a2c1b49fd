package org.centerpath.product.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One run of the product's start script, by a user with no display whose home is a scratch folder. */
record Launch(int exitCode, String out, String err) {
    private static final Path PRODUCTS = Product.ROOT.resolve("releng/org.centerpath.product/target/products");
    private static final List<String> INHERITED = List.of("PATH", "TMPDIR", "LANG", "LC_ALL");
    private static final int SCRIPT_DEPTH = 8;

    static Launch of(Path home, String... arguments) throws IOException, InterruptedException {
        return of(home, Map.of(), arguments);
    }

    static Launch of(Path home, Map<String, String> environment, String... arguments)
            throws IOException, InterruptedException {
        return of(script(), home, environment, arguments);
    }

    static Launch of(Path script, Path home, Map<String, String> environment, String... arguments)
            throws IOException, InterruptedException {
        var command = new ArrayList<>(List.of(script.toString()));
        command.addAll(List.of(arguments));
        return of(home, environment, command);
    }

    /** Runs a whole command, such as a shell that calls the script. */
    static Launch of(Path home, Map<String, String> environment, List<String> command)
            throws IOException, InterruptedException {
        Path out = Files.createTempFile(home, "out", ".txt");
        Process process =
                builder(home, environment, command).redirectOutput(out.toFile()).start();
        String err = new String(process.getErrorStream().readAllBytes());
        return new Launch(process.waitFor(), Files.readString(out), err);
    }

    static ProcessBuilder builder(Path home, Map<String, String> environment, List<String> command) {
        var builder = new ProcessBuilder(command).directory(home.toFile());
        builder.environment().keySet().retainAll(INHERITED);
        builder.environment().put("HOME", home.toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().putAll(environment);
        return builder;
    }

    /** The script of the product for this machine. */
    static Path script() throws IOException {
        Path system = PRODUCTS.resolve("org.centerpath.product")
                .resolve(System.getProperty("osgi.os"))
                .resolve(System.getProperty("osgi.ws"))
                .resolve(System.getProperty("osgi.arch"));
        try (Stream<Path> files = Files.walk(system, SCRIPT_DEPTH)) {
            return files.filter(file -> file.endsWith("centerpath")).findFirst().orElseThrow();
        }
    }
}
