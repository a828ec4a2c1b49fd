package org.centerpath.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Whatever becomes of the resident server or of one of its commands, the next command gets its answer. */
@EnabledOnOs(OS.LINUX)
@Timeout(300)
final class ServerFaultsTest {
    private static final String START = "centerpath server start --warm-up 0 --idle 5";
    private static final String SOLVE = "centerpath solve \"$EXAMPLES/diet.mps\" --json";
    private static final String DROPINS = ".local/share/centerpath/dropins";

    /** Starts the solver that never ends, and waits until what it prints has arrived. */
    private static final String SPIN = "rm -f err.txt; " + SOLVE + " --solver spin --solution spin.json 2>err.txt &"
            + " until grep -qs spinning err.txt; do sleep 0.05; done; ";

    private static Shell shell = new Shell(Path.of(""), "");

    @BeforeAll
    static void buildPlugin(@TempDir Path home) throws IOException {
        shell = new Shell(home, "");
        Path classes = Files.createDirectories(home.resolve("classes/META-INF")).getParent();
        Files.writeString(classes.resolve("META-INF/MANIFEST.MF"), """
                Manifest-Version: 1.0
                Bundle-SymbolicName: spin;singleton:=true
                Bundle-Version: 1.0.0
                Require-Bundle: org.centerpath.core
                """);
        Files.writeString(classes.resolve("plugin.xml"), """
                <plugin><extension point="org.centerpath.solvers">
                  <solver id="spin" name="Spin" class="Spin" kinds="lp" description="Never ends."/>
                </extension></plugin>""");
        Product.compile(List.of(Files.writeString(home.resolve("Spin.java"), """
                import org.centerpath.core.*;
                public class Spin implements Solver {
                    public Outcome solve(Problem problem, SolveContext context) {
                        System.out.println("spinning");
                        while (true) Thread.onSpinWait();
                    }
                }""")), classes);
        Product.pack(classes, Files.createDirectories(home.resolve(DROPINS)).resolve("spin.jar"));
    }

    @AfterEach
    void theNextCommandIsRight() throws IOException, InterruptedException {
        try {
            Launch launch = shell.run(SOLVE);
            assertTrue(launch.out().contains("\"objective\":3.29"), launch.toString());
            assertEquals("", launch.err());
        } finally {
            shell.succeed("centerpath server stop; rm -f spin.json");
        }
    }

    @Test
    void anInterruptedCommandStillAnswersAndItsAbandonedSolverEndsWithTheServer() throws Exception {
        ProcessHandle first = start();
        Launch launch = shell.run(SPIN + "kill -TERM $!; wait $!");
        assertEquals(5, launch.exitCode(), launch.toString());
        assertTrue(launch.out().contains("\"cancelled\""), launch.out());
        assertTrue(Files.exists(shell.home().resolve("spin.json")));
        awaitEnd(first);
        shell.succeed("until centerpath server status; do sleep 0.2; done");
    }

    @Test
    void aKilledCommandWritesNothing() throws Exception {
        start();
        shell.succeed(SPIN + "kill -KILL $!; until centerpath server status | grep -q 'running 0'; do sleep 0.1; done");
        assertFalse(Files.exists(shell.home().resolve("spin.json")));
    }

    @Test
    void aReaderThatHasStalledKeepsNoCommandFromEnding() throws Exception {
        start();
        String stalled = """
                echo 'for {i in 1..1e6} printf "%d\\n", i; end;' >loud.mod; rm -f unread; mkfifo unread; exec 7<>unread
                centerpath solve loud.mod >unread & read -r -u 7
                """;
        String awaitNone = "; until centerpath server status | grep -q 'running 0'; do sleep 0.1; done";
        assertEquals("5\n", shell.succeed(stalled + "kill -TERM $!; wait $!; echo $?" + awaitNone));
        shell.succeed(stalled + "kill -KILL $!" + awaitNone);
    }

    @Test
    void theDeathOfTheServerIsAnErrorOnlyForTheCommandThatItWasRunning() throws Exception {
        long pid = start().pid();
        Launch launch = shell.run(SPIN + "kill -KILL " + pid + "; wait $!");
        assertEquals(5, launch.exitCode(), launch.toString());
        assertTrue(Files.readString(shell.home().resolve("err.txt")).contains("The server ended"));
        assertEquals(new Launch(1, "No server is running.\n", ""), shell.run("centerpath server status"));
    }

    @Test
    void aServerThatDoesNotAnswerIsPassedOver() throws Exception {
        long pid = start().pid();
        try {
            assertTrue(shell.succeed("kill -STOP " + pid + "; " + SOLVE).contains("3.29"));
        } finally {
            shell.succeed("kill -CONT " + pid);
        }
        assertEquals(1, shell.status("finished"), "Only the first status ran there");
    }

    @Test
    void aChangeOfPluginsEndsTheServer() throws Exception {
        ProcessHandle server = start();
        assertTrue(shell.succeed("centerpath solvers").contains("spin"));
        String without = shell.succeed("mv " + DROPINS + "/spin.jar .; centerpath solvers; mv spin.jar " + DROPINS);
        assertFalse(without.contains("spin"));
        awaitEnd(server);
    }

    @Test
    void anIdleServerEnds() throws Exception {
        assertTrue(
                shell.succeed("centerpath server start --warm-up 0 --idle 0.02").contains("after 1 second"));
        shell.succeed("while [[ -e $(echo .cache/centerpath/servers/*/announcement) ]]; do sleep 0.1; done");
    }

    @Test
    void aServerWithOtherSettingsIsNamedAndReplaced() throws Exception {
        ProcessHandle first = start();
        assertEquals("The server is running already.\n", shell.succeed(START));
        Launch status = shell.run("CENTERPATH_OPTS=-Xmx99m centerpath server status");
        assertEquals(1, status.exitCode());
        assertTrue(status.out().contains("process " + first.pid() + ", but it has other settings"), status.out());
        assertTrue(shell.succeed("CENTERPATH_OPTS=-Xmx99m " + START).contains("has been stopped"));
        awaitEnd(first);
    }

    private static ProcessHandle start() throws IOException, InterruptedException {
        shell.succeed(START);
        return ProcessHandle.of(shell.status("process")).orElseThrow();
    }

    /** A process that has ended has no folder, even where nobody collects its exit code. */
    private static void awaitEnd(ProcessHandle server) throws IOException, InterruptedException {
        shell.succeed("while [[ -e /proc/" + server.pid() + "/cwd ]]; do sleep 0.1; done");
    }
}
