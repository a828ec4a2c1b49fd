package org.centerpath.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import org.centerpath.linalg.Kernels;
import org.junit.jupiter.api.Test;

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
}
