package org.centerpath.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.centerpath.linalg.Kernels;
import org.centerpath.service.SolverService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    @Test
    void listsTheSolversWithTheirOptions() {
        JsonObject barrier = Run.of("solvers", "--json").objects().get(0);
        assertEquals("barrier", barrier.get("id").getAsString());
        assertTrue(barrier.get("options").toString().contains("\"key\":\"presolve\""));
        assertTrue(Run.of("solvers").out().contains("--set presolve=on"));
    }

    @Test
    void theVersionNamesTheKernel() {
        assertTrue(Run.of("--version").out().contains("Kernel: " + Kernels.description()));
        assertEquals(Run.of("--version").out(), Run.of("solve", "--version").out());
    }

    @Test
    void helpShowsCommandsAndFlags() {
        assertTrue(Run.of("--help").out().contains("solvers"));
        assertTrue(Run.of("solve", "--help").out().contains("--time-limit"));
    }

    @Test
    void anUnknownFlagIsRefusedWithASuggestion() {
        Run run = Run.of("solve", "--jsno", "model.mps");
        assertEquals(2, run.code());
        assertEquals("", run.out());
        assertTrue(run.err().contains("--json"), run.err());
    }

    @ParameterizedTest
    @CsvSource({
        "solve a.mps --json --bogus b.mps, a.mps b.mps",
        "solve --json a.mps --time-limit, a.mps",
        "compare a.mps --bogus --json, a.mps",
        "explain --json, ''",
        "sweep a.mps --from one --json, a.mps"
    })
    void aScriptHearsOfBadArgumentsInJson(String line, String files) {
        Run run = Run.of(line.split(" "));
        assertEquals(2, run.code());
        assertEquals(
                Stream.of(files.split(" ")).map(file -> file + " invalid").toList(),
                run.objects().stream()
                        .map(each -> each.get("file").getAsString() + " "
                                + each.get("status").getAsString())
                        .toList());
    }

    @Test
    void lostOutputIsNoSuccess() {
        var out = new PrintWriter(new StringWriter());
        out.close();
        var environment = new Environment(out, new PrintWriter(new StringWriter()), SolverService::create, () -> false);
        assertEquals(2, Main.run(environment, "solvers"));
    }
}
