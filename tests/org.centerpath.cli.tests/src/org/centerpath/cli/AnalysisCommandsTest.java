package org.centerpath.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalysisCommandsTest {
    private static final String PLANT = """
            Maximize
             profit: 3 doors + 5 windows
            Subject To
             metal: doors <= 4
             wood: 2 windows <= 12
             glass: 3 doors + 2 windows <= 18
            %sEnd
            """;

    private static String plant(Path folder, String more) throws IOException {
        return Files.writeString(folder.resolve("plant.lp"), PLANT.formatted(more))
                .toString();
    }

    private static void assertJson(String expected, Object actual) {
        assertEquals(JsonParser.parseString(expected), actual);
    }

    @Test
    void basisAddsStatusesAndRangesToEveryOutput(@TempDir Path folder) throws IOException {
        String model = plant(folder, "");
        Path json = folder.resolve("s.json");
        Path page = folder.resolve("r.html");
        Run run = Run.of("solve", model, "--basis", "--solution", json.toString(), "--report", page.toString());
        assertEquals(0, run.code());
        assertTrue(run.out().replaceAll(" +", " ").contains("wood 12 1.5 12 6 6 upper"), run.out());
        assertJson(
                "{name: windows, value: 6, reducedCost: 0, basis: basic, range: [2, null], degenerate: false}",
                JsonParser.parseString(Files.readString(json))
                        .getAsJsonObject()
                        .getAsJsonArray("variables")
                        .get(1));
        assertTrue(Files.readString(page).contains("allowable increase"));
        Path csv = folder.resolve("s.csv");
        Run quiet = Run.of("solve", model, "--basis", "--json", "--solution", csv.toString());
        assertEquals(36, quiet.objects().get(0).get("objective").getAsDouble());
        assertTrue(Files.readString(csv).contains("basic,2,inf"));
    }

    @Test
    void explainGivesTheConflictAndTheRelaxation(@TempDir Path folder) throws IOException {
        String model = plant(folder, "Bounds\n windows >= 7\n");
        Run run = Run.of("explain", model, "--json");
        assertEquals(3, run.code());
        JsonObject answer = run.objects().get(0);
        assertJson(
                "{constraints: [wood], bounds: [{variable: windows, side: lower}], irreducible: true}",
                answer.get("conflict"));
        assertJson("{total: 1, changes: [{kind: lower, name: windows, from: 7, to: 6}]}", answer.get("relaxation"));
        assertTrue(Run.of("explain", model).out().contains("2 windows <= 12"));
    }

    @Test
    void explainExitsWithTheModelsStatus(@TempDir Path folder) throws IOException {
        Run healthy = Run.of("explain", plant(folder, " again: 2 doors <= 9\n"), "--json");
        assertEquals(0, healthy.code());
        assertTrue(healthy.out().contains("\"kind\":\"duplicate-constraints\",\"constraints\":[\"metal\",\"again\"]"));
        Run unbounded = Run.of("explain", Run.file(folder, "qp_unbounded.qps"), "--json");
        assertEquals(4, unbounded.code());
        assertJson(
                "[{variable: U, rate: 1, lacks: upper}, {variable: V, rate: 1, lacks: upper}]",
                unbounded.objects().get(0).get("ray"));
        assertEquals(
                5, Run.of("explain", plant(folder, ""), "--time-limit", "0").code());
        Run missing = Run.of("explain", folder.resolve("none.lp").toString(), "--json");
        assertEquals(2, missing.code());
        assertEquals("invalid", missing.objects().get(0).get("status").getAsString());
    }

    @Test
    void sweepPrintsItsRowsInOrder(@TempDir Path folder) throws IOException {
        Run run = Run.of(
                "sweep",
                plant(folder, ""),
                "--vary",
                "wood",
                "--from",
                "-6",
                "--to",
                "6",
                "--points",
                "3",
                "--basis",
                "--show",
                "doors");
        assertEquals(0, run.code());
        assertEquals(
                List.of(
                        "scenario rhs:wood status objective doors message",
                        "1 -6 infeasible No point meets all the constraints and bounds.",
                        "2 0 optimal 12 4",
                        "3 6 optimal 27 4",
                        "",
                        "3 scenarios: 2 optimal, 1 infeasible."),
                run.out()
                        .lines()
                        .map(line -> line.strip().replaceAll(" +", " "))
                        .toList());
    }

    @Test
    void sweepResumesOnlyItsOwnFile(@TempDir Path folder) throws IOException {
        String table = Files.writeString(folder.resolve("t.csv"), "name,wood\nlow,6\nhigh,18\n")
                .toString();
        Path out = folder.resolve("out.csv");
        Path page = folder.resolve("r.html");
        String[] args = {
            "sweep",
            plant(folder, ""),
            "--scenarios",
            table,
            "--out",
            out.toString(),
            "--json",
            "--report",
            page.toString(),
            "--show",
            "dual:wood"
        };
        assertEquals(2, Run.of(args).objects().size());
        Files.write(out, Files.readAllLines(out).subList(0, 2));
        Run resumed = Run.of(args);
        assertTrue(resumed.err().contains("already has 1 of the rows"));
        assertEquals(2, resumed.objects().size());
        assertEquals(3, Files.readAllLines(out).size());
        assertTrue(Files.readString(page).contains("Optimal objective"));
        plant(folder, "Bounds\n doors <= 3\n");
        assertEquals(2, Run.of(args).code());
        assertEquals(3, Files.readAllLines(out).size());
    }

    @Test
    void sweepRefusesWrongFlags(@TempDir Path folder) throws IOException {
        String model = plant(folder, "");
        String table = Files.writeString(folder.resolve("t.csv"), "wood\n6\n").toString();
        assertEquals(2, Run.of("sweep", model, "--vary", "wood", "--from", "1").code());
        assertEquals(
                2, Run.of("sweep", model, "--scenarios", table, "--out", table).code());
        Run misnamed = Run.of("sweep", model, "--vary", "cost:door", "--from", "1", "--to", "2");
        assertEquals(
                "centerpath: The model has no variable 'door'.", misnamed.err().strip());
    }
}
