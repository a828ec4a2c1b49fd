package org.centerpath.io.workbook.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.centerpath.core.Bounds;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.core.Sense;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.Source;
import org.centerpath.io.workbook.WorkbookFormat;
import org.centerpath.io.workbook.internal.SheetCell;
import org.centerpath.io.workbook.internal.WorkbookOrigin;
import org.centerpath.io.workbook.internal.WorkbookOrigin.Condition;
import org.centerpath.io.workbook.internal.WorkbookOrigin.SavedCell;
import org.centerpath.tabular.CellRelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the settings of Solver's dialog mean. */
class SolverModelTest {
    private static final double INF = Double.POSITIVE_INFINITY;

    @TempDir
    Path folder = Path.of("");

    static BookBuilder furniture(BookBuilder.Kind kind) {
        return new BookBuilder(kind)
                .row("B1", "Desks", "Shelves")
                .row("A2", "Make", 1, 2)
                .row("A3", "Profit:", 5, 4, "=SUMPRODUCT(B2:C2,B3:C3)")
                .row("A4", "Wood", 6, 4, "=SUMPRODUCT(B2:C2,B4:C4)", "<=", "=4*6")
                .row("A5", "Hours", 1, 2, "=SUMPRODUCT(B2:C2,B5:C5)", "<=", 6)
                .minimize("D3", "B2:C2")
                .name("solver_typ", "1")
                .constrain("D4:D5", "<=", "F4:F5");
    }

    private static BookBuilder furniture() {
        return furniture(BookBuilder.Kind.XLS);
    }

    @ParameterizedTest
    @EnumSource
    void readsTheProblemWithItsNamesAndCells(BookBuilder.Kind kind) throws IOException, ModelException {
        Model model = furniture(kind).calculate().read(folder);
        Problem problem = model.problem();
        assertEquals(Sense.MAXIMIZE, problem.sense());
        assertArrayEquals(new double[] {5, 4}, problem.costs());
        assertEquals(SparseMatrix.of(new double[] {6, 4}, new double[] {1, 2}), problem.matrix());
        assertEquals(Bounds.of(new double[] {-INF, -INF}, new double[] {24, 6}), problem.rowBounds());
        assertEquals(Bounds.uniform(2, 0, INF), problem.bounds());
        assertEquals(List.of("Desks", "Shelves"), problem.variableNames());
        assertEquals(List.of("Wood", "Hours"), problem.constraintNames());
        assertEquals("Profit", problem.objectiveName());
        assertEquals(List.of(), model.warnings());
        var origin = (WorkbookOrigin) model.origin().orElseThrow();
        assertEquals("Model!C2", origin.ofVariable(1));
        var wood = new SavedCell(new SheetCell("Model", 3, 3), 14);
        assertEquals(
                new Condition(wood, CellRelation.AT_MOST, Optional.of(new SheetCell("Model", 3, 5)), 24),
                origin.constraints().get(0));
    }

    @Test
    void aVariableWithALowerBoundOfItsOwnMayBeNegative() throws IOException, ModelException {
        Problem problem = furniture()
                .constrain("B2", ">=", "-3")
                .constrain("C2", ">=", "B2")
                .read(folder)
                .problem();
        assertArrayEquals(new double[] {-INF, 0}, problem.bounds().lowers());
        assertArrayEquals(new double[] {-INF, -INF, -3, 0}, problem.rowBounds().lowers());
        assertEquals(-1, problem.matrix().get(3, 0));
        assertEquals(List.of("Wood", "Hours", "Desks_min", "Shelves_min"), problem.constraintNames());
        assertEquals(
                Bounds.uniform(2, -INF, INF),
                furniture().name("solver_neg", "2").read(folder).problem().bounds());
    }

    @Test
    void sidesPairUpCellByCell() throws IOException, ModelException {
        Problem problem = furniture()
                .constrain("B2:C2", "<=", "F4:F5")
                .constrain("D4:D5", ">=", "F5/2")
                .read(folder)
                .problem();
        assertArrayEquals(
                new double[] {24, 6, 24, 6, INF, INF}, problem.rowBounds().uppers());
        assertEquals(3, problem.rowBounds().lower(5));
        furniture()
                .constrain("D3:D5", "<=", "F4:F5")
                .assertRefused(folder, Status.INVALID, "right side of constraint 2");
    }

    @Test
    void overlappingDecisionsCountOnceAndDeletedConstraintsNotAtAll() throws IOException, ModelException {
        BookBuilder book = furniture().minimize("D3", "B2:C2,C2,H9").constrain("D3", "<=", "#REF!");
        book.assertRefused(folder, Status.INVALID, "solver_rhs2", "#REF!");
        Problem problem = book.name("solver_num", "1").read(folder).problem();
        assertEquals(List.of("Desks", "Shelves", "H9"), problem.variableNames());
        assertEquals(2, problem.matrix().rows());
    }

    @Test
    void aValueToReachIsAnEquation() throws IOException, ModelException {
        Problem problem = furniture()
                .name("solver_typ", "3")
                .name("solver_val", "12.5")
                .read(folder)
                .problem();
        assertArrayEquals(new double[2], problem.costs());
        assertTrue(problem.rowBounds().isFixed(2));
        assertEquals(12.5, problem.rowBounds().lower(2));
    }

    @Test
    void integersNeedRelaxingUnlessTheWorkbookIgnoresThem() throws IOException, ModelException {
        BookBuilder book = furniture().constrain("C2", "bin", "").name("solver_neg", "2");
        assertEquals(
                Bounds.of(new double[] {-INF, 0}, new double[] {INF, 1}),
                book.read(folder).problem().bounds());
        Path file = book.save(folder);
        ModelException refusal = assertThrows(
                ModelException.class, () -> BookBuilder.read(new WorkbookFormat(), file, ReadOptions.DEFAULT));
        assertTrue(refusal.getMessage().contains("Model!C2")
                && refusal.getMessage().contains("--relax"));
        book.name("solver_rlx", "1").save(folder);
        assertTrue(BookBuilder.read(new WorkbookFormat(), file, ReadOptions.DEFAULT)
                .warnings()
                .get(0)
                .cause()
                .contains("Ignore Integer"));
    }

    @Test
    void refusesWhatIsNoLinearConstraint() {
        furniture().constrain("B2:C2", "dif", "").assertRefused(folder, Status.UNSUPPORTED, "Model!B2", "AllDifferent");
        furniture().row("D5", "=B2*C2").assertRefused(folder, Status.UNSUPPORTED, "Model!D5", "quadratic");
        furniture().constrain("D4", "int", "").assertRefused(folder, Status.INVALID, "Model!D4", "no variable cell");
        furniture().row("F5", "plenty").assertRefused(folder, Status.INVALID, "Model!F5", "'plenty'");
        furniture().row("B5", "=1/0").assertRefused(folder, Status.INVALID, "Cell Model!B5", "#DIV/0!", "Model!D5");
    }

    @Test
    void quadraticTermsThatCancelLeaveALinearConstraint() throws IOException, ModelException {
        Problem problem = furniture()
                .row("D5", "=(B2+1)^2-0.1*B2^2-0.2*B2^2-0.7*B2^2")
                .read(folder)
                .problem();
        assertEquals(2, problem.matrix().get(1, 0));
        assertEquals(5, problem.rowBounds().upper(1));
    }

    @Test
    void cellsThatTheModelDoesNotReachDoNotMatter() throws IOException, ModelException {
        BookBuilder book =
                furniture().row("H1", "=ABS(B2)", "=J1", "=I1", "=1/0").row("F5", "=IF(B5=1,6,H1+I1+F5)");
        assertEquals(6, book.read(folder).problem().rowBounds().upper(1));
    }

    @ParameterizedTest
    @EnumSource
    void takesTheActiveSheetAndSaysSo(BookBuilder.Kind kind) throws IOException, ModelException {
        BookBuilder book = furniture(kind)
                .sheet("Notes")
                .name("solver_num", "0")
                .sheet("Plan B!")
                .row("A1", 0, "=7*A1")
                .minimize("B1", "A1");
        assertEquals(2, book.read(folder).problem().costs().length);
        book.workbook.setActiveSheet(2);
        Model model = book.read(folder);
        assertArrayEquals(new double[] {7}, model.problem().costs());
        assertTrue(model.warnings().get(0).message().matches(".*'Model'.*that of 'Plan B!' is read.*--sheet.*"));
        Path file = book.save(folder);
        assertEquals(List.of("Model", "Plan B!"), WorkbookFormat.sheetsWithModels(Source.of(file), Checkpoint.NONE));
        assertEquals(
                List.of(),
                BookBuilder.read(new WorkbookFormat().withSheet("model"), file, BookBuilder.RELAX)
                        .warnings());
        ModelException none = assertThrows(
                ModelException.class,
                () -> BookBuilder.read(new WorkbookFormat().withSheet("Notes"), file, BookBuilder.RELAX));
        assertTrue(none.getMessage().contains("'Notes' has no saved Solver model"));
    }

    @Test
    void namesComeFromBothLabelsWhereOneIsNotEnough() throws IOException, ModelException {
        var book = new BookBuilder(BookBuilder.Kind.XLS)
                .row("B1", "Lyon", "Oslo")
                .row("A2", "North")
                .row("A3", "South");
        book.row("D5", "Week", 1, 2).row("D6", "Stock").row("E8", "Twin").row("E9", "Twin");
        assertEquals(
                List.of("North_Lyon", "North_Oslo", "South_Lyon", "South_Oslo", "Stock_1", "Stock_2", "F8", "F9"),
                book.minimize("H1", "B2:C3,E6:F6,F8:F9").read(folder).problem().variableNames());
    }
}
