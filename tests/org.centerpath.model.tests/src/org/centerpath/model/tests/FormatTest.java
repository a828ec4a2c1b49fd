package org.centerpath.model.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.centerpath.core.Bounds;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.core.Sense;
import org.centerpath.core.SparseMatrix;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.RunConfiguration;
import org.centerpath.io.Source;
import org.centerpath.model.Elements;
import org.centerpath.model.ProblemFiles;
import org.centerpath.model.problem.ProblemModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class FormatTest {
    private static final double INF = Double.POSITIVE_INFINITY;

    @Test
    void opensVersionOne() throws IOException, ModelException {
        Model model = Texts.read(Texts.fixture());
        Problem problem = model.problem();

        assertEquals(List.of("x", "café <au> \"lait\"", "z"), problem.variableNames());
        assertEquals(Sense.MAXIMIZE, problem.sense());
        assertEquals(Bounds.of(new double[] {0, -INF, 2}, new double[] {4, INF, 2}), problem.bounds());
        assertEquals(Bounds.of(new double[] {-INF, 1}, new double[] {10, 3}), problem.rowBounds());
        assertEquals(SparseMatrix.of(new double[] {1, 2, 0}, new double[] {0, -1, 1e-7}), problem.matrix());
        // 7 + 3·1 + 5·2 − 1·1² + 0.5·1·2 − 2·2²
        assertEquals(12, problem.objective(new double[] {1, 2, 2}));
        assertArrayEquals(new double[] {1.5, 0, 2}, model.start().orElseThrow());
        assertEquals(
                List.of(new RunConfiguration("tight", "barrier", Map.of("tolerance", "1e-9"), true)),
                model.configurations());
    }

    @Test
    void writesWhatItRead() throws IOException, ModelException {
        ProblemModel model = Texts.load(Texts.fixture());

        assertEquals("Two lines,\nwith <markup> & more", model.getDescription());
        assertEquals(Texts.fixture(), Texts.write(model));
    }

    @Test
    void aNewVariableAddsOneLine() throws IOException, ModelException {
        ProblemModel model = Texts.load(Texts.fixture());
        model.getVariables().add(0, Elements.variable("first"));

        assertEquals(Texts.fixture(), Texts.write(model).replace("  <variable name=\"first\"/>\n", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <problem version="1" | <problem version="2" future="yes" | 2  | version 2, and this Centerpath reads up to version 1
            <problem version="1" | <problem                          | 2  | needs the attribute 'version'
            upper="4"            | uper="4"                          | 5  | no attribute 'uper'
            upper="4"            | upper="4,5"                       | 5  | '4,5' is not a number
            <term variable="x"   | <term variable="y"                | 11 | no variable 'y'
            <term variable="x"   | <trem variable="x"                | 11 | no element <trem>
            sense="maximize"     | sense="max"                       | 10 | minimize or maximize
            </objective>         | 3 x</objective>                   | 16 | stray text
            </objective>         | </objective><objective/>          | 16 | already an objective, on line 10
            </objective>         | </objectiv>                       | 16 | not well-formed
            coefficient="3"      | coefficient="1e20"                | 10 | coefficient of 'x' in 'gain' is inf
            name="band"          | name="cap"                        | 21 | also called 'cap'
            """)
    void refusesWithPlaceAndCause(String good, String bad, int line, String cause) throws IOException {
        String text = Texts.fixture().replaceFirst(Pattern.quote(good), bad);

        Diagnostic error =
                assertThrows(ModelException.class, () -> Texts.read(text)).diagnostic();

        assertTrue(error.message().contains(cause), error.toString());
        assertEquals(line, error.line());
    }

    @Test
    void readsNoOtherFile(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "text");
        String text = "<!DOCTYPE problem [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>"
                + "<problem version='1'><description>&e;</description></problem>";

        assertTrue(assertThrows(ModelException.class, () -> Texts.load(text))
                .diagnostic()
                .cause()
                .contains("DOCTYPE"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsMarkedEncodingsWithWindowsLineEnds(String charset, @TempDir Path folder)
            throws IOException, ModelException {
        String windows = "\uFEFF" + Texts.fixture().replace("\n", "\r\n");
        Path file = Files.writeString(folder.resolve(Texts.NAME), windows, Charset.forName(charset));

        assertEquals(Texts.fixture(), Texts.write(ProblemFiles.load(Source.of(file), Checkpoint.NONE)));
    }

    @Test
    void aFailedSaveKeepsTheOldFile(@TempDir Path folder) throws IOException, ModelException {
        Path file = Files.writeString(folder.resolve(Texts.NAME), Texts.fixture());
        ProblemModel model = Texts.load(Texts.fixture());
        model.getVariables().add(Elements.variable("x"));

        assertThrows(ModelException.class, () -> ProblemFiles.save(model, file));

        assertEquals(Texts.fixture(), Files.readString(file));
    }

    @Test
    void mutationsGiveAProblemOrALocatedError() throws IOException {
        var random = new Random(1);
        String fixture = Texts.fixture();
        int refused = 0;
        for (int trial = 0; trial < 1500; trial++) {
            int at = random.nextInt(fixture.length() - 40);
            int from = random.nextInt(fixture.length() - 40);
            String mutant = fixture.substring(0, at)
                    + fixture.substring(from, from + random.nextInt(1 + trial % 40))
                    + fixture.substring(at + random.nextInt(1 + trial % 7));
            try {
                Texts.read(mutant);
            } catch (ModelException e) {
                assertTrue(e.diagnostic().line() > 0, e.getMessage() + " in " + mutant);
                refused++;
            }
        }
        assertTrue(refused > 0 && refused < 1500);
    }
}
