package org.centerpath.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.Format;
import org.centerpath.io.Formats;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.Origin;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.Source;
import org.centerpath.io.StandardFormat;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.io.internal.convert.Conversion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a conversion keeps, and what it warns of. */
class ConversionTest {
    private static final String LP = "min x\nend";

    @Test
    void namesExactlyWhatIsLeftOut() throws ModelException {
        Model plain = Models.read("m.lp", LP);
        Model started = new Model(plain.problem(), List.of(), Optional.of(new double[] {1}), List.of());

        assertEquals("", losses(plain, "m.lp", List.of()));
        assertEquals("descriptions and the start values", losses(started, "m.problem", List.of("descriptions")));
        assertEquals("formulas", losses(plain.withOrigin(new Derived(false)), "m.XLSM", List.of()));
        assertEquals(
                "declarations and the statements after solve",
                losses(plain.withOrigin(new Derived(true)), "m.mod", List.of()));
    }

    @Test
    void findsTheFormulasOfATable(@TempDir Path folder) throws IOException, ModelException {
        Path file = folder.resolve("m.xlsx");
        var conversion = new Conversion(Models.read("m.lp", LP), NamedFile.of(file), Checkpoint.NONE);
        XlsxTest.save(file, "", "<row r='1'><c><v>1</v></c></row>");
        assertEquals(List.of(), conversion.unread(Formats.STANDARD));
        XlsxTest.save(file, "", "<row r='1'><c><f>1/4</f><v>0.25</v></c></row><row r='2'><c><v>1</v></c></row>");
        assertEquals(List.of("formulas"), conversion.unread(Formats.STANDARD));
    }

    @Test
    void offersNoFormatThatIsOnlyRead() {
        Formats formats = Formats.STANDARD.with(new Own(false));
        Diagnostic refusal = assertThrows(
                        ModelException.class, () -> Conversion.formatOf(NamedFile.of(Path.of("m.own")), formats))
                .diagnostic();
        assertEquals("This format, Own, is only read.", refusal.cause());
        assertFalse(refusal.remedy().contains(".own"), refusal.remedy());
    }

    @Test
    void copiesAFileWhoseFormatHoldsMoreThanTheProblem(@TempDir Path folder) throws IOException, ModelException {
        Path in = Files.writeString(folder.resolve("m.own"), "\\ A description\n" + LP);
        var conversion = new Conversion(Models.read("m.lp", LP), NamedFile.of(in), Checkpoint.NONE);
        assertTrue(conversion.canCopy(new Own(true)));
        assertFalse(conversion.canCopy(StandardFormat.LP));
        conversion.copy(NamedFile.of(folder.resolve("copy.own")));
        assertEquals(-1, Files.mismatch(in, folder.resolve("copy.own")));
    }

    private static String losses(Model model, String source, List<String> unread) {
        return new Conversion(model, NamedFile.of(Path.of(source)), Checkpoint.NONE)
                .losses(unread)
                .map(warning -> warning.cause().replaceFirst(".*: the (.*) are left out.", "$1"))
                .orElse("");
    }

    private record Derived(boolean readsValues) implements Origin {
        @Override
        public String ofVariable(int variable) {
            return "A1";
        }

        @Override
        public String ofConstraint(int constraint) {
            return "A2";
        }
    }

    private record Own(boolean isWritable) implements Format {
        @Override
        public String title() {
            return "Own";
        }

        @Override
        public List<String> extensions() {
            return List.of("own");
        }

        @Override
        public Model read(Source source, ReadOptions options) throws ModelException, IOException {
            return StandardFormat.LP.read(source, options);
        }

        @Override
        public List<Diagnostic> write(Problem problem, String fileName, OutputStream out)
                throws ModelException, IOException {
            return StandardFormat.LP.write(problem, fileName, out);
        }
    }
}
