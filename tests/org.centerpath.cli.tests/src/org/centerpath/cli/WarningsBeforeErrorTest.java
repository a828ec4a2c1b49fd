package org.centerpath.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.centerpath.core.Checkpoint;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.ModelException;
import org.centerpath.io.Source;
import org.centerpath.io.mathprog.MathProg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A MathProg model's warnings are shown although an error follows, since they often explain it. */
final class WarningsBeforeErrorTest {
    private static final String MODEL = """
            set WEEKS;
            var stock{WEEKS} >= 0;
            minimize cost: stock[1];
            data;
            set WEEKS := 1..52;
            """;
    private static final String WARNING = "'1..52' is one member of WEEKS, since data have no ranges.";

    @Test
    void theCommandLineShowsThemBesideItsJson(@TempDir Path folder) throws IOException {
        String model = Files.writeString(folder.resolve("plan.mod"), MODEL).toString();
        Run run = Run.of("solve", model, "--json");
        assertEquals(ExitCode.INVALID, run.code());
        assertTrue(run.err().contains("warning: " + model + ": line 5, column 14: " + WARNING), run.err());
        assertTrue(run.objects().get(0).toString().contains("stock[1] is outside the domain"), run.out());
    }

    @Test
    void anErrorOfParsingCarriesThem() {
        Source source = Source.of("plan.mod", MODEL + "param missing := 1;");
        ModelException error = assertThrows(ModelException.class, () -> new MathProg().check(source, Checkpoint.NONE));
        assertEquals("'missing' is not declared.", error.diagnostic().cause());
        assertEquals(
                List.of(WARNING),
                error.warnings().stream().map(Diagnostic::cause).toList());
    }
}
