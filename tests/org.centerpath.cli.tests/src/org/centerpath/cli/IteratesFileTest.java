package org.centerpath.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IteratesFileTest {
    @Test
    void everyIterateIsWrittenInTheModelsOwnTerms(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("i.csv");
        Run run = Run.of(
                "solve",
                CompareRunsTest.model(folder, "m.lp"),
                "--json",
                "--iterates",
                file.toString(),
                "--solver",
                "darvay",
                "--set",
                "mode=paper",
                "--set",
                "theta=0.004");
        List<String> lines = Files.readAllLines(file);
        int iterations = run.objects().get(0).get("iterations").getAsInt();
        assertTrue(iterations > 2000, "The run is longer than a report's path, which is thinned.");
        assertEquals("iteration,x,y,dual:wood,dual:time,dual:sales", lines.get(0));
        assertEquals(iterations + 2, lines.size());
        double[] last = Stream.of(lines.get(iterations + 1).split(","))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertArrayEquals(new double[] {iterations, 3, 1, 2, 0, 1}, last, 1e-5);
    }

    @Test
    void aVariableCannotBeTakenForAnotherColumn(@TempDir Path folder) throws IOException {
        Path model = Files.writeString(
                folder.resolve("m.lp"), "Minimize\n iteration + é\nSubject To\n c: iteration + 2 é >= 1\nEnd\n");
        Path file = folder.resolve("i.csv");
        Run.of("solve", model.toString(), "--iterates", file.toString());
        assertEquals(
                "\uFEFFiteration,value:iteration,é,dual:c",
                Files.readAllLines(file).get(0));
    }

    @Test
    void noOtherFileOfTheCommandIsOverwritten(@TempDir Path folder) throws IOException {
        String model = CompareRunsTest.model(folder, "m.lp");
        Path file = Files.writeString(folder.resolve("s.csv"), "x,1\ny,1\n");
        for (String flag : List.of("--start", "--log", "--solution")) {
            assertEquals(
                    2,
                    Run.of("solve", model, flag, file.toString(), "--iterates", file.toString())
                            .code(),
                    flag);
            assertEquals("x,1\ny,1\n", Files.readString(file));
        }
    }
}
