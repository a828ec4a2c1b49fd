package org.centerpath.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConvertCommandTest {
    @ParameterizedTest
    @ValueSource(strings = {"out.mps.gz", "out.qps", "out.lp.bz2", "out.csv", "out.tsv", "out.xlsx"})
    void theCopyHasTheSameOptimum(String name, @TempDir Path folder) throws IOException {
        String out = folder.resolve(name).toString();
        assertEquals(new Run(0, "", ""), Run.of("convert", Run.file(folder, "lp_objective_constant.lp"), out));
        assertEquals(
                47,
                Run.of("solve", "--json", out).objects().get(0).get("objective").getAsDouble(),
                1e-6);
    }

    @Test
    void warnsOfWhatReadingAndWritingChange(@TempDir Path folder) throws IOException {
        Path in = Files.writeString(folder.resolve("in.lp"), "min cost: sunflowers\ngeneral\n sunflowers\nend");
        Path out = folder.resolve("out.mps");
        Run run = Run.of("convert", "--relax", "--fixed", in.toString(), out.toString());
        assertEquals(0, run.code());
        assertTrue(run.err().contains("are relaxed") && run.err().contains("becomes 'sunflowe'"), run.err());
        assertTrue(Files.readString(out).contains("    sunflowe  cost      1"));
    }

    @ParameterizedTest
    @CsvSource({
        "mps_unknown_row.mps, out.lp, --relax, :10:15:",
        "qps_qmatrix.qps, out.csv, --relax, quadratic objective",
        "qps_qmatrix.qps, out.doc, --relax, names no format",
        "qps_qmatrix.qps, out.lp, --fixed, layout of MPS"
    })
    void refusesAndWritesNothing(String in, String out, String flag, String phrase, @TempDir Path folder)
            throws IOException {
        Run run = Run.of(
                "convert", flag, Run.file(folder, in), folder.resolve(out).toString());
        assertEquals(2, run.code());
        assertTrue(run.err().contains(phrase), run.err());
        assertFalse(Files.exists(folder.resolve(out)));
    }

    @Test
    void leavesItsInputAlone(@TempDir Path folder) throws IOException {
        String text = "\\ A remark\nmin x\ngeneral\n x\nend";
        Path in = Files.writeString(folder.resolve("in.lp"), text);
        assertEquals(
                2,
                Run.of("convert", "--relax", in.toString(), folder + "/./in.lp").code());
        assertEquals(text, Files.readString(in));
    }
}
