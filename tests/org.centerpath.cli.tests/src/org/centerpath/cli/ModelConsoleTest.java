package org.centerpath.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.centerpath.service.SolverService;
import org.junit.jupiter.api.Test;

/** What the user sees while a model is translated. */
final class ModelConsoleTest {
    @Test
    void drawsProgressOnATerminalOnlyAndErasesIt() {
        assertEquals("Translating supply\r" + " ".repeat(18) + "\r", progress(true));
        assertEquals("", progress(false));
    }

    private static String progress(boolean isTerminal) {
        var err = new StringWriter();
        var clock = new AtomicLong();
        var console = new ModelConsole(
                new Environment(
                        new PrintWriter(new StringWriter()),
                        new PrintWriter(err),
                        SolverService::create,
                        () -> false,
                        isTerminal,
                        Map.of(),
                        path -> path,
                        Optional.empty()),
                false,
                clock::get);
        console.begin("supply");
        assertEquals("", err.toString());
        clock.set(2_000_000_000L);
        console.checkpoint("Reading").check();
        console.finish();
        return err.toString();
    }
}
