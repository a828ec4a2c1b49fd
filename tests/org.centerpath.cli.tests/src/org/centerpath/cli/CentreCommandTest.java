package org.centerpath.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CentreCommandTest {
    private static final String SIMPLEX = "budget: x + 20 y + 3000 z <= 12";

    @TempDir
    private Path folder = Path.of("");

    /** An LP file whose lines after the objective are separated by slashes. */
    private String model(String lines) throws IOException {
        String text = "Maximize\n gain: x + 2 y\nSubject To\n " + lines.replace("/", "\n") + "\nEnd\n";
        return Files.writeString(folder.resolve("region.lp"), text).toString();
    }

    static double[] numbers(JsonObject answer, String key) {
        return answer.getAsJsonArray("variables").asList().stream()
                .mapToDouble(each -> each.getAsJsonObject().get(key).getAsDouble())
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "budget: x + y <= 3, 1, 1",
        "budget: x + 4 y = 8, 4, 1",
        "a: x + y = 3/ b: x - y = 1, 2, 1",
        "a: x + y <= 9/ b: x + y <= 9, 2.25, 2.25",
        "a: x + y <= 3e-9, 1e-9, 1e-9",
        "a: 1e-6 x + 1e6 y <= 3, 1e6, 1e-6",
        "a: x - y = 5/Bounds/ x free/ 0 <= y <= 2, 6, 1",
        "a: x >= -1e7/ b: x <= 3e7/Bounds/ x free/ 0 <= y <= 2, 1e7, 1",
        "a: y <= 2/Bounds/ x <= 4e15, 2e15, 1",
        "a: x - y >= 0/Bounds/ x <= 2e12/ y <= 2, 1.333333333333e12, 1",
        "a: x + y <= 8/Bounds/ y = 2, 3, 2"
    })
    void findsTheCentre(String lines, double x, double y) throws IOException {
        Run run = Run.of("centre", model(lines), "--json");
        assertEquals(0, run.code(), run.out());
        JsonObject answer = run.objects().get(0);
        assertEquals("bounded", answer.get("region").getAsString());
        assertEquals(x, numbers(answer, "value")[0], 1e-9 * x);
        assertEquals(y, numbers(answer, "value")[1], 1e-9 * y);
        assertEquals(x + 2 * y, answer.get("objectiveAtCentre").getAsDouble(), 1e-9 * (x + y));
    }

    @ParameterizedTest
    @CsvSource({
        "a: x + y <= -1, 3, empty, The region is empty",
        "a: x + y <= 1/Bounds/ 2 <= x <= 1, 3, empty, lower bound of variable x",
        "a: x - y <= 1, 4, unbounded, The region is unbounded",
        "a: x + y <= 1/ b: x + y >= 0/Bounds/ x free/ y free, 4, unbounded, 'along x, y'",
        "a: x <= 1/Bounds/ y free, 4, unbounded, along y",
        "a: x + y <= 0, 2, no-interior, has points but no interior",
        "a: x + y <= 1/ b: x + y >= 1/ c: x <= 5, 2, no-interior, 'limit of constraint a, constraint b. '",
        "a: x + y = 1/Bounds/ x <= 0.5/ y <= 0.5, 2, no-interior, variable x",
        "a: x + y <= 1/ b: 0 x <= 0/ c: 0 y >= 0, 2, no-interior, 'limit of constraint b, constraint c. '"
    })
    void saysWhyThereIsNone(String lines, int code, String region, String words) throws IOException {
        Run run = Run.of("center", model(lines), "--json");
        JsonObject answer = run.objects().get(0);
        assertEquals(code, run.code(), run.out());
        assertEquals(region, answer.get("region").getAsString());
        assertTrue(answer.get("message").getAsString().contains(words), run.out());
        assertEquals(0, numbers(answer, "value").length);
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv", "xlsx"})
    void itsFileIsAStart(String extension) throws IOException {
        String file = model(SIMPLEX);
        Path out = folder.resolve("centre." + extension);
        Run run = Run.of("centre", file, "--solution", out.toString());
        assertEquals(0, run.code(), run.err());
        assertTrue(run.out().contains("analytic centre") && run.out().contains("budget"), run.out());
        assertEquals(0, Run.of("solve", file, "--start", out.toString()).code());
    }

    @Test
    void theFileHoldsTheCentre() throws IOException {
        Path out = folder.resolve("centre.json");
        Run.of("centre", model(SIMPLEX), "--solution", out.toString());
        JsonObject written = JsonParser.parseString(Files.readString(out)).getAsJsonObject();
        assertArrayEquals(new double[] {3, 0.15, 0.001}, numbers(written, "value"), 1e-10);
        assertEquals(Math.log(3 * 0.15 * 0.001 * 3), written.get("logSlacks").getAsDouble(), 1e-10);
    }

    @Test
    void integersNeedRelax() throws IOException {
        String file = model(SIMPLEX + "/General/ x");
        assertEquals(2, Run.of("centre", file).code());
        assertEquals(0, Run.of("centre", file, "--relax").code());
    }

    @Test
    void theTimeLimitLeavesNoVerdict() throws IOException {
        Run run = Run.of("centre", model(SIMPLEX), "--time-limit", "0", "--json");
        assertEquals(5, run.code());
        assertEquals("limit", run.objects().get(0).get("status").getAsString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"--bogus=1", "--threads=0", "--time-limit=soon", "--solution=centre.txt", "--data=a.dat"})
    void aScriptHearsOfBadFlagsInJson(String flag) throws IOException {
        Run run = Run.of("centre", model(SIMPLEX), "--json", flag);
        assertEquals(2, run.code());
        assertEquals("invalid", run.objects().get(0).get("status").getAsString());
    }

    @Test
    void theModelIsNotOverwritten() throws IOException {
        String table = "name,x,relation,rhs\ncost,1,min,\ncap,1,<=,2\n";
        Path file = Files.writeString(folder.resolve("model.csv"), table);
        Run run = Run.of("centre", file.toString(), "--solution", file.toString());
        assertEquals(2, run.code());
        assertFalse(run.err().isEmpty());
        assertEquals(table, Files.readString(file));
    }
}
