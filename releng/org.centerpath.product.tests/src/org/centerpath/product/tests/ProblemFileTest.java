package org.centerpath.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command line finds the .problem format, and EMF, on its plain class path. */
final class ProblemFileTest {
    private static final String BAKERY = Path.of(System.getProperty("centerpath.root"), "examples", "bakery.problem")
            .toString();

    /** Oven and labour bind at 8 batches of bread, 4 of rolls and 4 of cakes: 30·8 + 22·4 + 48·4. */
    private static final double PROFIT = 520;

    /** Shared, so that the class-data archive is made once. */
    private static Path home = Path.of("");

    @BeforeAll
    static void makeHome(@TempDir Path folder) {
        home = folder;
    }

    @Test
    void convertsBothWays() throws IOException, InterruptedException {
        assertTrue(Launch.of(home, "convert", BAKERY, "b.lp").err().contains("run configurations are left out"));
        assertEquals("", Launch.of(home, "convert", "b.lp", "B.Problem").err());

        assertEquals(PROFIT, solve("B.Problem").get("objective").getAsDouble(), 1e-4);
    }

    @Test
    void usesARunConfiguration() throws IOException, InterruptedException {
        Files.writeString(
                home.resolve("other.problem"),
                Files.readString(Path.of(BAKERY))
                        .replace("solver=\"barrier\"", "solver=\"darvay\"")
                        .replace("1e-10", "oops"));

        String message = solve("other.problem", "--configuration", "precise")
                .get("message")
                .getAsString();
        JsonObject result = solve("other.problem", "--configuration", "precise", "--set", "tolerance=1e-7");

        assertTrue(message.contains("'oops'"), message);
        assertEquals("darvay", result.get("solver").getAsString());
        assertEquals(PROFIT, result.get("objective").getAsDouble(), 1e-3);
    }

    @Test
    void listsTheRunConfigurationsWhenTheNameIsWrong() throws IOException, InterruptedException {
        String message = solve(BAKERY, "--configuration", "fast").get("message").getAsString();

        assertTrue(message.endsWith("The file has 'precise', 'usual plan'."), message);
    }

    private static JsonObject solve(String... arguments) throws IOException, InterruptedException {
        String[] all = Stream.concat(Stream.of("solve", "--json"), Stream.of(arguments))
                .toArray(String[]::new);
        return JsonParser.parseString(Launch.of(home, all).out()).getAsJsonObject();
    }
}
