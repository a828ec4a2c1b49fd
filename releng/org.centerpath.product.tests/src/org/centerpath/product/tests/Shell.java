package org.centerpath.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A user's shell, with the product on its path. The user's home is also the working folder. */
record Shell(Path home, String jvmOptions) {
    Launch run(String line) throws IOException, InterruptedException {
        return Launch.of(home, variables(), List.of("bash", "-c", "umask 022; " + line));
    }

    /** Runs a line that must succeed, and returns what it printed. */
    String succeed(String line) throws IOException, InterruptedException {
        Launch launch = run(line);
        assertEquals(0, launch.exitCode(), launch.toString());
        return launch.out();
    }

    /** The number after a word in the server's status. */
    long status(String word) throws IOException, InterruptedException {
        Matcher number = Pattern.compile(word + " (\\d+)").matcher(succeed("centerpath server status"));
        assertTrue(number.find());
        return Long.parseLong(number.group(1));
    }

    private Map<String, String> variables() throws IOException {
        return Map.of(
                "PATH",
                Launch.script().getParent() + ":" + System.getenv("PATH"),
                "CENTERPATH_OPTS",
                jvmOptions,
                "EXAMPLES",
                Product.ROOT.resolve("examples").toString());
    }
}
