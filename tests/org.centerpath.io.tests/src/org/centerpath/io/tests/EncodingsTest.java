package org.centerpath.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.FileText;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ModelFiles;
import org.centerpath.io.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file gives the same problem however it is encoded, ended, compressed or named. */
class EncodingsTest {
    private static final String PROBLEM = "max 2café€; größe: 3café€ [,4]";
    private static final Map<String, String> TEXTS = Map.of(
            "mps", "OBJSENSE\n MAX\nROWS\n N c\n L größe\nCOLUMNS\n café€\u00A0c 2 größe 3\nRHS\n b größe 4\nENDATA",
            "lp", "\\ Grüße\nmax 2\u00A0café€\nst\ngröße: 3 café€ <= 4\nend\n",
            "csv", "name;café€;relation;rhs\nc;2\u00A0;max\ngröße;3;<=;4\n");

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void anyEncodingAndLineEnd(String encoding, boolean marked, @TempDir Path folder)
            throws IOException, ModelException {
        Charset charset = Charset.forName(encoding);
        for (Map.Entry<String, String> sample : TEXTS.entrySet()) {
            for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                String text = sample.getValue().replace("\n", lineEnd);
                byte[] bytes = ((marked ? "\uFEFF" : "") + text).getBytes(charset);
                Path file = Files.write(folder.resolve("m." + sample.getKey()), bytes);
                Model model = ModelFiles.read(file, ReadOptions.DEFAULT);
                assertEquals(PROBLEM, Models.algebra(model));
                assertEquals(
                        encoding.startsWith("UTF") ? 0 : 1, model.warnings().size());
                FileText shown = FileText.read(file);
                assertEquals(new FileText(text, charset, marked), shown);
                shown.write(file);
                assertArrayEquals(bytes, Files.readAllBytes(file));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {".GZ", ".bz2"})
    void theContentShowsCompressionAndFormat(String extension, @TempDir Path folder)
            throws IOException, ModelException {
        for (Map.Entry<String, String> sample : TEXTS.entrySet()) {
            Path file = folder.resolve("m." + sample.getKey().toUpperCase(Locale.ROOT) + extension);
            new FileText(sample.getValue(), StandardCharsets.UTF_16LE, true).write(file);
            assertEquals(extension.equals(".GZ") ? 0x1F : 'B', Files.readAllBytes(file)[0]);
            assertEquals(PROBLEM, Models.algebra(ModelFiles.read(file, ReadOptions.DEFAULT)));
            Path bare = Files.move(file, folder.resolve(sample.getKey()));
            assertEquals(PROBLEM, Models.algebra(ModelFiles.read(bare, ReadOptions.DEFAULT)));
        }
    }

    @Test
    void surrogatePairsSurviveTheBuffersOfUtf16(@TempDir Path folder) throws IOException, ModelException {
        String name = "x" + "𝑦z".repeat(20_000);
        Path file = Files.writeString(folder.resolve("m.lp"), "min " + name + "\nend", StandardCharsets.UTF_16);
        assertEquals(
                List.of(name),
                ModelFiles.read(file, ReadOptions.DEFAULT).problem().variableNames());
    }

    @Test
    void aStrayByteIsPointedOut(@TempDir Path folder) throws IOException, ModelException {
        byte[] bytes = "min x\nst\ngröße?: x >= 1\nend".getBytes(StandardCharsets.UTF_8);
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf('?')] = (byte) 0xE9;
        Diagnostic warning = ModelFiles.read(Files.write(folder.resolve("m.lp"), bytes), ReadOptions.DEFAULT)
                .warnings()
                .get(0);
        assertEquals(3, warning.line());
        assertTrue(warning.message().contains("Windows-1252"), warning.message());
    }

    @Test
    void anEditThatTheEncodingCannotHoldIsSavedAsUtf8(@TempDir Path folder) throws ModelException {
        Path file = folder.resolve("m.lp");
        new FileText("é", Charset.forName("windows-1252"), false)
                .withText("é ≤")
                .write(file);
        assertEquals(new FileText("é ≤", StandardCharsets.UTF_8, false), FileText.read(file));
    }

    @Test
    void linesAreCountedRightAcrossBuffers() {
        for (int shift = 0; shift < 3; shift++) {
            String text =
                    " ".repeat(shift) + "min x\r\n" + "\\\r\n".repeat(50_000) + "+ y ".repeat(50_000) + "z\r\nend";
            Models.refused("m.lp", text, "50002:200001", "'z'");
        }
    }
}
