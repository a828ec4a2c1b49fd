package org.centerpath.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files of {@code --solution}, {@code --log} and {@code --report}. */
class OutputsTest {
    /** The optimum is 11, at (3, 1). */
    private static final String MODEL = """
            NAME small
            OBJSENSE
                MAX
            ROWS
             N profit
             L <b>wood
             L spare
            COLUMNS
             =1+1 profit 3 <b>wood 1
             =1+1 spare 1
             y profit 2 <b>wood 1
             y spare 3
            RHS
             rhs <b>wood 4 spare 9
            BOUNDS
             UP bnd =1+1 3
            ENDATA
            """;

    @TempDir
    private Path folder = Path.of("");

    private String model() throws IOException {
        return Files.writeString(folder.resolve("small.mps"), MODEL).toString();
    }

    private Path solveTo(String flag, String name) throws IOException {
        Path file = folder.resolve(name);
        Run run = Run.of("solve", model(), "--set", "presolve=off", flag, file.toString());
        assertEquals(0, run.code(), run.err());
        return file;
    }

    @Test
    void aCsvSolutionHoldsVariablesThenConstraintsAndNoFormula() throws IOException {
        List<String> lines = Files.readAllLines(solveTo("--solution", "out.csv"));
        assertEquals("kind,name,value,reducedCost,atBound,lower,upper,activity,dual,slack,binding", lines.get(0));
        String[] first = lines.get(1).split(",");
        assertEquals(List.of("variable", "'=1+1", "yes"), List.of(first[0], first[1], first[4]));
        assertEquals(3, Double.parseDouble(first[2]), 1e-6);
        String[] last = lines.get(4).split(",");
        assertEquals(List.of("constraint", "spare", "no"), List.of(last[0], last[1], last[10]));
        assertEquals(3, Double.parseDouble(last[9]), 1e-6);
    }

    @Test
    void aWorkbookHoldsNamesAsText() throws IOException {
        try (var zip = new ZipFile(solveTo("--solution", "out.xlsx").toFile())) {
            assertTrue(text(zip, "xl/sharedStrings.xml").contains(">=1+1<"));
            assertFalse(text(zip, "xl/worksheets/sheet1.xml").contains("<f>"));
            assertTrue(text(zip, "xl/workbook.xml").contains("Constraints"));
        }
    }

    @Test
    void theLogEndsAtTheOptimum() throws IOException {
        List<String> lines = Files.readAllLines(solveTo("--log", "log.csv"));
        assertTrue(lines.get(0).startsWith("iteration,primalObjective,dualObjective,"));
        String[] last = lines.get(lines.size() - 1).split(",");
        assertEquals(lines.size() - 2, Integer.parseInt(last[0]));
        assertEquals(11, Double.parseDouble(last[1]), 1e-5);
    }

    @Test
    void theReportIsSelfContainedAndEscapesNames() throws IOException {
        String page = Files.readString(solveTo("--report", "report.html"));
        assertTrue(page.contains("The highest possible value of profit is 11."));
        assertTrue(page.contains("src=\"data:image/png;base64,"));
        assertTrue(page.contains("&lt;b&gt;wood"));
        assertFalse(page.contains("<b>") || page.contains("<script") || page.contains("://"));
    }

    @Test
    void anOutputNeverReplacesTheModelOrAnotherOutput() throws IOException {
        String sheet = folder.resolve("model.csv").toString();
        assertEquals(0, Run.of("convert", model(), sheet).code());
        String before = Files.readString(Path.of(sheet));
        assertEquals(2, Run.of("solve", sheet, "--solution", sheet).code());
        assertEquals(before, Files.readString(Path.of(sheet)));
        String both = folder.resolve("both.csv").toString();
        assertEquals(
                2, Run.of("solve", sheet, "--solution", both, "--log", both).code());
    }

    @Test
    void aSolutionIsAStartThatOnlyASolutionMayReplace() throws IOException {
        Path saved = solveTo("--solution", "start.csv");
        String start = saved.toString();
        String before = Files.readString(saved);
        Run run = Run.of("solve", model(), "--start", start, "--log", start);
        assertTrue(run.err().contains("would overwrite the start file"), run.err());
        assertEquals(before, Files.readString(saved));
        assertEquals(
                0,
                Run.of("solve", model(), "--start", start, "--solution", start).code());
    }

    @Test
    void aFolderIsRefusedBeforeTheSolve() throws IOException {
        Path out = Files.createDirectory(folder.resolve("out.json"));
        Run run = Run.of("solve", model(), "--solution", out.toString());
        assertEquals("", run.out());
        assertTrue(run.err().contains("This is a folder."), run.err());
    }

    @Test
    void anInfeasibleModelGivesEmptyTables() throws IOException {
        Path model = Files.writeString(folder.resolve("no.mps"), MODEL.replace("spare 9", "spare -9"));
        Path out = folder.resolve("out.csv");
        assertEquals(
                3,
                Run.of("solve", model.toString(), "--solution", out.toString()).code());
        assertEquals(1, Files.readAllLines(out).size());
    }

    @Test
    void comparePrintsAnObjectForEachSolverAndWritesAReport() throws IOException {
        Path page = folder.resolve("compare.html");
        Run run = Run.of("compare", model(), "--json", "--set", "presolve=off", "--report", page.toString());
        assertEquals(0, run.code(), run.out());
        assertEquals(Run.of("solvers", "--json").objects().size(), run.objects().size());
        run.objects().forEach(line -> assertEquals(11, line.get("objective").getAsDouble(), 1e-5));
        assertTrue(Files.readString(page).contains("Absolute gap against time"));
    }

    @Test
    void compareRefusesAnOptionThatNoSolverHas() throws IOException {
        Run run = Run.of("compare", model(), "--solver", "barrier", "--set", "colour=red", "--json");
        assertEquals(2, run.code());
        assertEquals("invalid", run.objects().get(0).get("status").getAsString());
    }

    private static String text(ZipFile zip, String entry) throws IOException {
        try (InputStream in = zip.getInputStream(zip.getEntry(entry))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
