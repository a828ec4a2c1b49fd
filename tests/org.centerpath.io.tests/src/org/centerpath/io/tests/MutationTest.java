package org.centerpath.io.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.centerpath.core.Checkpoint;
import org.centerpath.io.ModelException;
import org.centerpath.io.ModelFiles;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.StandardFormat;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A damaged file gives a problem or an error with a place, and nothing else. */
class MutationTest {
    private static final List<String> INSERTS = List.of(
            " ",
            "\n",
            "\r",
            "\t",
            "-",
            "+",
            "*",
            "$",
            "[",
            "]",
            "/2",
            "^",
            ":",
            "<=",
            "=",
            ",",
            ";",
            "\"",
            "'",
            "(",
            "%",
            "\\",
            ".",
            "e",
            "1e30",
            "-1e400",
            "inf",
            "nan",
            "é",
            "≤",
            "\0",
            "\uFEFF",
            "\nRHS\n",
            "\nRANGES\n",
            "\nROWS\n",
            "\nCOLUMNS\n",
            "\nQMATRIX\n",
            "\nOBJNAME\n",
            "\nENDATA\n",
            " 'MARKER' 'INTORG'",
            "\nbounds\n",
            "\nbin\n",
            " free",
            "\nend\n",
            "max",
            "lower",
            "            ");

    @ParameterizedTest
    @EnumSource(names = {"MPS", "FIXED_MPS", "LP", "CSV", "TSV"})
    void damagedText(StandardFormat format, @TempDir Path folder) throws IOException, ModelException {
        int refused = mutate(format, folder.resolve("m." + format.extensions().get(0)), 2000, true);
        assertTrue(refused > 200 && refused < 1950, refused + " refused");
    }

    @ParameterizedTest
    @CsvSource({"XLSX, m.xlsx", "MPS, m.mps.gz", "LP, m.lp.bz2", "CSV, m.csv.gz"})
    void damagedArchives(StandardFormat format, String name, @TempDir Path folder) throws IOException, ModelException {
        assertTrue(mutate(format, folder.resolve(name), 200, false) > 100);
    }

    private static int mutate(StandardFormat format, Path file, int count, boolean located)
            throws IOException, ModelException {
        var random = new Random(format.ordinal());
        byte[] valid = {};
        int refused = 0;
        for (int k = 0; k < count; k++) {
            if (k % 40 == 0) {
                boolean quadratic = format.compareTo(StandardFormat.LP) <= 0;
                ModelFiles.write(AwkwardProblems.of(k, random.nextBoolean(), quadratic), file, format);
                valid = Files.readAllBytes(file);
            }
            byte[] bytes = mutate(valid, random);
            Files.delete(file);
            Files.write(file, random.nextBoolean() ? bytes : mutate(bytes, random));
            try {
                ModelFiles.read(file, new ReadOptions(random.nextBoolean(), Checkpoint.NONE));
            } catch (ModelException e) {
                refused++;
                assertTrue(!located || e.diagnostic().line() > 0, e.getMessage());
                assertFalse(e.diagnostic().remedy().isEmpty(), e.getMessage());
            }
        }
        return refused;
    }

    /** Replaces a stretch with nothing, a token, a random byte or another stretch, or cuts the file short. */
    private static byte[] mutate(byte[] bytes, Random random) {
        int from = random.nextInt(bytes.length + 1);
        int to = Math.min(bytes.length, from + (random.nextBoolean() ? 0 : random.nextInt(12)));
        int other = random.nextInt(bytes.length + 1);
        var out = new ByteArrayOutputStream();
        out.write(bytes, 0, from);
        switch (random.nextInt(8)) {
            case 0 -> to = bytes.length;
            case 1 -> out.write(random.nextInt(256));
            case 2 -> out.write(bytes, other, Math.min(30, bytes.length - other));
            case 3 -> to = Math.min(bytes.length, to + 1);
            default ->
                out.writeBytes(INSERTS.get(random.nextInt(INSERTS.size())).getBytes(StandardCharsets.UTF_8));
        }
        out.write(bytes, to, bytes.length - to);
        return out.toByteArray();
    }
}
