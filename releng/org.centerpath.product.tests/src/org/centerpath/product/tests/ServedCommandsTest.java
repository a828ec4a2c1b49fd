package org.centerpath.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A command in the resident server behaves as it does in a process of its own. */
@EnabledOnOs(OS.LINUX)
@Timeout(300)
final class ServedCommandsTest {
    private static final String FILES = """
            rm -rf 'my größe' && mkdir 'my größe' && cd 'my größe' && cp "$EXAMPLES"/*.* . &&
            printf 'g3 1 1 0\\n 1 0 1 0 0\\n 0 0\\n 0 0\\n 0 0 0\\n 0 0 0 1\\n 0 0 0 0 0\\n 0 1\\n 0 0\\n 0 0 0 0 0\\n' >m.nl &&
            printf 'O0 0\\nn0\\nb\\n0 2 5\\nG0 1\\n0 3\\n' >>m.nl && echo bread >m.col &&
            printf 'var x >= 1; minimize z: x; solve; printf "%%g", x > "x.txt"; end;' >writes.mod &&
            echo junk >junk.csv
            """;

    private static final List<String> SERVED = List.of(
            "centerpath solve diet.mps --solution s.csv --json && cat s.csv",
            "centerpath solve missing.mps ./m.nl '' $'two\\nlines' 2>&1",
            "centerpath solve transport.mod --data transport.dat --solution none/s.csv",
            "centerpath solve writes.mod production.mod --json && cat x.txt",
            "centerpath convert bakery.problem ../b.lp && cat ../b.lp",
            "centerpath sweep diet.mps --vary cost:BREAD --from 1 --to 2 --out junk.csv",
            "centerpath_options='solver=nobody' centerpath m -AMPL; cat m.sol",
            "centerpath-cbc diet.mps solve solution c.txt >log.txt; cat c.txt",
            "cat diet.mps | centerpath solve /dev/stdin <(cat workshop.mps) --json",
            "centerpath solvers 1<diet.mps",
            "centerpath bench diet.mps --solver barrier --out b.csv &>/dev/null; cut -d, -f1-8 b.csv",
            "env POSIXLY_CORRECT=1 SHELLOPTS=errexit centerpath solve diet.mps --json");

    private static Shell shell = new Shell(Path.of(""), "");
    private static Path logs = Path.of("");

    @BeforeAll
    static void start(@TempDir Path home) throws IOException, InterruptedException {
        // Each JVM that starts leaves a file.
        logs = Files.createDirectory(home.resolve("logs"));
        shell = new Shell(Files.createDirectory(home.resolve("my home")), "-Xlog:gc:file=" + logs + "/%p");
        shell.succeed("centerpath server start --warm-up 1 --idle 5");
    }

    @AfterAll
    static void stop() throws IOException, InterruptedException {
        shell.succeed("centerpath server stop");
    }

    @Test
    void outputFilesAndExitCodeAreThoseOfAProcess() throws IOException, InterruptedException {
        for (String line : SERVED) {
            assertEquals(observe("export XDG_CACHE_HOME=$HOME/other; " + line, false), observe(line, true), line);
        }
    }

    @Test
    void whatTheServerCannotMatchRunsByItself() throws IOException, InterruptedException {
        assertRunsByItself("ln -s /dev/stdin in.mps && cat diet.mps | centerpath solve in.mps --json", "3.29");
        assertRunsByItself("mkfifo f.mps; cat diet.mps >f.mps & centerpath solve f.mps --json", "3.29");
        assertRunsByItself("centerpath convert diet.mps d.lp >&- && cat d.lp", "BREAD");
        assertRunsByItself("umask 077 && centerpath convert diet.mps d.lp && stat -c %a d.lp", "600");
        assertRunsByItself("CENTERPATH_OPTS+=' -XX:ActiveProcessorCount=7' centerpath --version", "7 processors");
    }

    @Test
    void aRefusedSweepLeavesTheRunningOneItsLock() throws IOException, InterruptedException {
        Launch launch = shell.run(FILES + """
                sweep() {
                  exec centerpath sweep diet.mps --vary cost:BREAD --from 1 --to 2 --points 1000000 --threads 1 --out o.csv
                }
                (sweep) 2>/dev/null &
                until [[ -s o.csv ]]; do sleep 0.05; done
                (sweep); (TZ=UTC0 sweep)
                kill $!; wait
                """);
        assertEquals(
                2,
                launch.err()
                        .lines()
                        .filter(line -> line.contains("Another sweep"))
                        .count(),
                launch.err());
    }

    @Test
    void onlyItsUserCanEnterTheServersFolder() throws IOException, InterruptedException {
        assertEquals("700\n", shell.succeed("stat -c %a .cache/centerpath/servers/*"));
    }

    private static void assertRunsByItself(String line, String expected) throws IOException, InterruptedException {
        String seen = observe(line, false);
        assertTrue(seen.contains(expected), seen);
    }

    private static long jvmsStarted() throws IOException {
        try (Stream<Path> files = Files.list(logs)) {
            return files.count();
        }
    }

    /** All that a line with one command prints, less the times. */
    private static String observe(String line, boolean isServed) throws IOException, InterruptedException {
        long before = jvmsStarted();
        Launch launch = shell.run(FILES + line);
        assertEquals(isServed ? 0 : 1, jvmsStarted() - before, line);
        return launch.toString()
                .replaceAll("\"seconds\":[^,]*|[\\d.]+ s\\b", "")
                .replaceAll("(?m)^( +\\d+ .*?) +\\d+\\.\\d+( +[a-z]+)?$", "$1");
    }
}
