package org.centerpath.io.workbook.copy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.zip.ZipFile;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.centerpath.analysis.Monitor;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Result;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.Source;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.io.workbook.WorkbookFormat;
import org.centerpath.io.workbook.internal.PoiWorkbooks;
import org.centerpath.io.workbook.internal.SheetCell;
import org.centerpath.service.SolverService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sheet Plan has its optimum at 24 chairs and 14 tables, where wood is worth 1 and labour 4. */
final class WorkbookCopyTest {
    private static final Path FIXTURES =
            Path.of(System.getProperty("centerpath.root"), "tests/org.centerpath.io.workbook.tests/fixtures");
    private static final String ANSWER = "Answer Report 1";
    private static final String SENSITIVITY = "Sensitivity Report 1";

    @TempDir
    Path folder = Path.of("");

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls"})
    void theCopyHoldsTheOptimumAndBothReports(String kind) throws IOException, ModelException {
        Path original = Files.copy(FIXTURES.resolve("furniture." + kind), folder.resolve("a." + kind));
        Path copy = folder.resolve("b." + kind);

        assertEquals(List.of(), solve(original, "Plan", copy));

        assertEquals(-1, Files.mismatch(original, FIXTURES.resolve("furniture." + kind)));
        assertShows(copy, "Plan", "make|24|14", "profit|45|80|2200", "space|1|1|38|<=|100", "per piece|57.8947");
        assertShows(
                copy,
                ANSWER,
                "Objective Cell (Max)",
                "$D$4|205|2200",
                "$B$2|1|24",
                "$D$5|400|$D$5<=$F$5|Binding|0",
                "$D$7|38|$D$7<=$F$7|Not Binding|62",
                "$C$2|14|$C$2<=60|Not Binding|46");
        assertShows(
                copy,
                SENSITIVITY,
                "Cell|Final Value|Reduced Cost|Objective Coefficient|Allowable Increase|Allowable Decrease",
                "$B$2|24|0|45|8.3333|25",
                "$D$5|400|1|400|200|175",
                "$D$7|38|0|100|1E+30|62");
    }

    @Test
    void keepsFormatsChartsAndNames() throws IOException, ModelException {
        Path copy = folder.resolve("b.xlsx");
        solve(FIXTURES.resolve("furniture.xlsx"), "Plan", copy);

        try (var before = (XSSFWorkbook) open(FIXTURES.resolve("furniture.xlsx"));
                var after = (XSSFWorkbook) open(copy)) {
            assertEquals(names(before), names(after));
            assertEquals(
                    cell(before, "B2").getCellStyle().getIndex(),
                    cell(after, "B2").getCellStyle().getIndex());
            assertEquals("0.00", cell(after, "B9").getCellStyle().getDataFormatString());
            assertEquals(
                    1, after.getSheet("Plan").getDrawingPatriarch().getCharts().size());
            assertTrue(after.getForceFormulaRecalculation());
        }
    }

    @Test
    void keepsMacros() throws IOException, ModelException {
        byte[] macros = {1, 2, 3};
        Path original = folder.resolve("a.xlsm");
        try (var book = (XSSFWorkbook) open(FIXTURES.resolve("furniture.xlsx"));
                OutputStream out = Files.newOutputStream(original)) {
            book.setVBAProject(new ByteArrayInputStream(macros));
            book.write(out);
        }

        solve(original, "Plan", folder.resolve("b.xlsm"));

        try (var zip = new ZipFile(folder.resolve("b.xlsm").toFile());
                InputStream in = zip.getInputStream(zip.getEntry("xl/vbaProject.bin"))) {
            assertArrayEquals(macros, in.readAllBytes());
        }
        assertRefused(".xlsm", () -> solve(original, "Plan", folder.resolve("b.xlsx")));
        Path misnamed = Files.copy(original, folder.resolve("c.xlsx"));
        assertRefused(".xlsm", () -> solve(misnamed, "Plan", folder.resolve("b.xlsx")));
    }

    @Test
    void replacesNoSheetWhenACopyIsSolvedAgain() throws IOException, ModelException {
        Path original = edited(book ->
                book.createSheet("answer report 1").createRow(0).createCell(0).setCellValue("mine"));

        solve(original, "Plan", folder.resolve("b.xlsx"));
        solve(folder.resolve("b.xlsx"), "Plan", folder.resolve("c.xlsx"));

        assertShows(folder.resolve("c.xlsx"), ANSWER, "mine");
        assertShows(folder.resolve("c.xlsx"), "Answer Report 2", "$B$2|1|24");
        assertShows(folder.resolve("c.xlsx"), "Answer Report 3", "$B$2|24|24");
    }

    @Test
    void bothReportsSayThatIntegersAreRelaxed() throws IOException, ModelException {
        Path copy = folder.resolve("b.xlsx");

        solve(FIXTURES.resolve("furniture.xlsx"), "Whole pieces", copy);

        assertShows(copy, "Whole pieces", "make|22.8|14.8");
        assertShows(copy, "Plan", "make|1|2");
        for (String sheet : List.of(ANSWER, SENSITIVITY)) {
            assertTrue(String.join(" ", lines(copy, sheet)).contains("relaxed"), sheet);
        }
    }

    @Test
    void showsEachSideOfAConstraintAsItsCellDoes() throws IOException, ModelException {
        // The constraint becomes 5 chairs + 20 tables + 7 <= 383 + chairs, which binds at the same point.
        Path original = edited(book -> {
            setFormula(book, "D5", "SUMPRODUCT(B5:C5,B2:C2)+7", 52);
            setFormula(book, "F5", "383+B2", 384);
        });

        solve(original, "Plan", folder.resolve("b.xlsx"));

        assertShows(folder.resolve("b.xlsx"), ANSWER, "$D$5|407|$D$5<=$F$5|Binding|0");
        assertShows(folder.resolve("b.xlsx"), SENSITIVITY, "$D$5|407|0.8929|407|224|196");
    }

    @Test
    void aQuadraticProgramHasMultipliersAndNoRanges() throws IOException, ModelException {
        Path original = edited(book -> setFormula(book, "D4", "-((B2-10)^2)-(C2-30)^2", -865));

        solve(original, "Plan", folder.resolve("b.xlsx"));

        // The point of 5 chairs + 20 tables = 400 that is nearest to (10, 30).
        assertShows(
                folder.resolve("b.xlsx"),
                SENSITIVITY,
                "Cell|Final Value|Reduced Gradient",
                "$B$2|7.0588|0",
                "Cell|Final Value|Lagrange Multiplier|Constraint R.H. Side",
                "$D$5|400|1.1765|400");
    }

    @Test
    void namesTheCellsThatWereNotRecalculated() throws IOException, ModelException {
        Path original = edited(book -> setFormula(book, "B9", "GAMMADIST(B2,1,1,TRUE)", 0.63));

        List<String> warnings = solve(original, "Plan", folder.resolve("b.xlsx"));

        assertTrue(warnings.size() == 1 && warnings.get(0).contains("Plan!B9"), warnings.toString());
        assertTrue(String.join(" ", lines(folder.resolve("b.xlsx"), ANSWER)).contains("Plan!B9"));
    }

    @Test
    void storedValuesThatWereOutOfDateDoNotReachTheCopy() throws IOException, ModelException {
        // Some programs store 0 for every formula.
        Path original = edited(book -> {
            setFormula(book, "B4", "40+5", 0);
            List.of("D4", "D5", "D6", "D7", "B9")
                    .forEach(address -> cell(book, address).setCellValue(0));
        });

        assertEquals(List.of(), solve(original, "Plan", folder.resolve("b.xlsx")));

        assertShows(folder.resolve("b.xlsx"), "Plan", "profit|45|80|2200", "per piece|57.8947");
    }

    @Test
    void labelsStayText() throws IOException, ModelException {
        String label = "=HYPERLINK(1)_x0041_";
        Path original = edited(book -> StoredValues.setText(cell(book, "A5"), label));

        solve(original, "Plan", folder.resolve("b.xlsx"));

        var texts = new ArrayList<String>();
        try (Workbook book = open(folder.resolve("b.xlsx"))) {
            book.getSheet(ANSWER)
                    .forEach(row -> row.forEach(cell -> {
                        assertFalse(cell.getCellType() == CellType.FORMULA);
                        texts.add(cell.toString());
                    }));
        }
        assertTrue(texts.stream().anyMatch(text -> text.contains(label)), texts.toString());
    }

    @Test
    void refusesWhatWouldLoseOrMislead() throws IOException, ModelException {
        Path original = edited(book -> cell(book, "F5").setCellValue(-1));
        Path copy = folder.resolve("b.xlsx");

        assertRefused("infeasible", () -> solve(original, "Plan", copy));
        assertRefused("itself", () -> plan(original, folder.resolve("./a.xlsx")));
        assertRefused(".xlsx", () -> plan(original, folder.resolve("b.xls")));
        assertRefused("Solver model", () -> plan(Files.writeString(folder.resolve("a.lp"), "min"), copy));

        WorkbookCopy planned = plan(edited(book -> {}), copy);
        Files.setLastModifiedTime(original, FileTime.fromMillis(0));
        assertRefused("has changed", () -> solve(original, "Plan", planned));
        assertFalse(Files.exists(copy));
    }

    private static void assertRefused(String words, Executable action) {
        String message =
                String.valueOf(assertThrows(ModelException.class, action).getMessage());
        assertTrue(message.contains(words), message);
    }

    private static void assertShows(Path file, String sheet, String... expected) throws IOException, ModelException {
        List<String> lines = lines(file, sheet);
        for (String line : expected) {
            assertTrue(lines.contains(line), line + " is not in " + lines);
        }
    }

    /** The stored values of each row, to four places. The names in a report are left out, since the reader makes them. */
    private static List<String> lines(Path file, String sheet) throws IOException, ModelException {
        var lines = new ArrayList<String>();
        try (Workbook book = open(file)) {
            for (Row row : book.getSheet(sheet)) {
                var line = new StringJoiner("|");
                for (Cell cell : row) {
                    if (cell.getCellType() != CellType.BLANK
                            && !(sheet.contains("Report") && cell.getColumnIndex() == 2)) {
                        line.add(cell.getCellType() == CellType.STRING ? cell.toString() : rounded(cell));
                    }
                }
                lines.add(line.toString());
            }
        }
        return lines;
    }

    private static String rounded(Cell cell) {
        double value = cell.getNumericCellValue();
        return value == 1e30
                ? "1E+30"
                : String.format(Locale.ROOT, "%.4f", value).replaceFirst("\\.?0*$", "");
    }

    private static List<String> solve(Path original, String sheet, Path copy) throws IOException, ModelException {
        return solve(original, sheet, plan(original, copy));
    }

    private static List<String> solve(Path original, String sheet, WorkbookCopy copy)
            throws IOException, ModelException {
        Model model =
                new WorkbookFormat().withSheet(sheet).read(Source.of(original), new ReadOptions(true, Checkpoint.NONE));
        Result result = SolverService.create().solve(model.problem());
        return copy.write(model, result, result.solver(), Optional.empty(), Monitor.SILENT);
    }

    private Path edited(Consumer<Workbook> edit) throws IOException, ModelException {
        Path file = folder.resolve("a.xlsx");
        try (Workbook book = open(FIXTURES.resolve("furniture.xlsx"));
                OutputStream out = Files.newOutputStream(file)) {
            edit.accept(book);
            book.write(out);
        }
        return file;
    }

    private static Workbook open(Path file) throws IOException, ModelException {
        return PoiWorkbooks.open(Source.of(file), Checkpoint.NONE);
    }

    private static void setFormula(Workbook book, String address, String formula, double stored) {
        cell(book, address).setCellFormula(formula);
        cell(book, address).setCellValue(stored);
    }

    private static Cell cell(Workbook book, String address) {
        var place = new CellReference(address);
        return StoredValues.cell(book, new SheetCell("Plan", place.getRow(), place.getCol()));
    }

    private static List<String> names(Workbook book) {
        return book.getAllNames().stream()
                .map((Name name) -> name.getSheetIndex() + name.getNameName() + name.getRefersToFormula())
                .toList();
    }

    private static WorkbookCopy plan(Path from, Path to) throws ModelException {
        return WorkbookCopy.plan(NamedFile.of(from), NamedFile.of(to));
    }
}
