package org.centerpath.cli;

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
import org.centerpath.testkit.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SolveCommandTest {
    private static final Map<String, Integer> CODES =
            Map.of("optimal", 0, "invalid", 2, "unsupported", 2, "infeasible", 3, "unbounded", 4);

    static List<Cases.Case> cases() {
        return Cases.matching(".*");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesEachCaseItsResultAndExitCode(Cases.Case known, @TempDir Path folder) throws IOException {
        Run run = Run.of("solve", "--json", Run.file(folder, known.file()));
        JsonObject result = run.objects().get(0);
        String status = result.get("status").getAsString();
        assertEquals(known.status(), status.replaceAll("invalid|unsupported", "refused"), run.out());
        assertEquals(CODES.get(status), run.code());
        if (run.code() == 0) {
            assertEquals(
                    known.objective(), result.get("objective").getAsDouble(), 1e-7 * (1 + Math.abs(known.objective())));
        } else {
            assertTrue(result.get("objective").isJsonNull());
        }
    }

    @Test
    void showsTheExactVertexOfASmallModelUnlessToldNotTo(@TempDir Path folder) throws IOException {
        String diet = Path.of(System.getProperty("centerpath.root"), "examples", "diet.mps")
                .toString();
        Path file = folder.resolve("solution.csv");
        String printed = Run.of("solve", diet).out();
        assertTrue(printed.contains(" 1.025 "), printed);
        assertFalse(printed.contains("allowable"), printed);
        assertFalse(Run.of("solve", diet, "--set", "vertex=off").out().contains(" 1.025 "));
        Run.of("solve", diet, "--json", "--solution", file.toString());
        assertTrue(Files.readString(file).contains(",1.025,"), Files.readString(file));
    }

    @Test
    void printsAnObjectForEachFileAndGivesTheHighestCode(@TempDir Path folder) throws IOException {
        String missing = folder.resolve("missing \"file\".mps").toString();
        Run run = Run.of(
                "solve",
                "--json",
                Run.file(folder, "qp_unbounded.qps"),
                missing,
                Run.file(folder, "mps_negative_up.mps"));
        assertEquals(4, run.code());
        assertEquals(
                List.of("unbounded", "invalid", "optimal"),
                run.objects().stream()
                        .map(line -> line.get("status").getAsString())
                        .toList());
        assertEquals(missing, run.objects().get(1).get("file").getAsString());
        assertEquals(1, run.objects().get(2).getAsJsonArray("warnings").size());
        for (JsonObject line : run.objects()) {
            assertTrue(line.keySet()
                    .containsAll(List.of(
                            "file",
                            "solver",
                            "status",
                            "objective",
                            "iterations",
                            "seconds",
                            "primalResidual",
                            "dualResidual",
                            "gap",
                            "warnings",
                            "message")));
        }
    }

    @Test
    void writesTheSolutionOfAMaximisation(@TempDir Path folder) throws IOException {
        Path out = folder.resolve("out.json");
        assertEquals(
                0,
                Run.of("solve", Run.file(folder, "solve_max_duals.mps"), "--solution", out.toString())
                        .code());
        JsonObject solution = JsonParser.parseString(Files.readString(out)).getAsJsonObject();
        JsonObject saw = solution.getAsJsonArray("constraints").get(0).getAsJsonObject();
        assertEquals(32, solution.get("objective").getAsDouble(), 1e-6);
        assertEquals("SAW", saw.get("name").getAsString());
        assertEquals(2.2, saw.get("dual").getAsDouble(), 1e-6);
        assertTrue(solution.getAsJsonArray("variables")
                .get(0)
                .getAsJsonObject()
                .keySet()
                .containsAll(List.of("name", "value", "reducedCost")));
    }

    @Test
    void printsTheConvergenceTableAndThenASummary(@TempDir Path folder) throws IOException {
        Run run = Run.of("solve", Run.file(folder, "qps_qmatrix.qps"));
        assertTrue(
                run.out()
                        .matches(
                                "(?s).*iter +primal objective.*\\R +0 .*\\R +1 .*Status +optimal.*Objective +-(8|7\\.99999).*"),
                run.out());
        assertEquals("", run.err());
    }

    @Test
    void reportsABadFileWithItsLine(@TempDir Path folder) throws IOException {
        Run run = Run.of("solve", Run.file(folder, "mps_unknown_row.mps"));
        assertEquals(2, run.code());
        assertTrue(run.err().matches("(?s).*mps_unknown_row.mps:\\d+:\\d+: .*"), run.err());
    }

    @Test
    void aLimitGivesNoVerdict(@TempDir Path folder) throws IOException {
        Run run = Run.of("solve", "--json", "--time-limit", "0", Run.file(folder, "qps_qmatrix.qps"));
        assertEquals(5, run.code());
        assertEquals("limit", run.objects().get(0).get("status").getAsString());
    }

    @ParameterizedTest
    @CsvSource({
        "--solver,simplex,barrier",
        "--set,presolve,KEY=VALUE",
        "--set,speed=9,tolerance",
        "--threads,0,from 1",
        "--time-limit,soon,a number",
        "--solution,out.doc,.json",
        "--solution,absent/out.json,does not exist"
    })
    void aBadFlagIsInvalidAndSaysWhatWouldDo(String flag, String value, String advice, @TempDir Path folder)
            throws IOException {
        Run run = Run.of("solve", "--json", flag, value, Run.file(folder, "qps_qmatrix.qps"));
        assertEquals(2, run.code());
        assertEquals("invalid", run.objects().get(0).get("status").getAsString());
        assertTrue(run.objects().get(0).get("message").getAsString().contains(advice), run.out());
    }
}
