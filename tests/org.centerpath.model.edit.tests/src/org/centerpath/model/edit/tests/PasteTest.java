package org.centerpath.model.edit.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.edit.ProblemDocument;
import org.centerpath.model.edit.sheet.CellAddress;
import org.centerpath.model.edit.sheet.CellRange;
import org.centerpath.model.edit.sheet.ClipboardText;
import org.centerpath.model.edit.sheet.Fills;
import org.centerpath.model.edit.sheet.MatrixSheet;
import org.centerpath.model.edit.sheet.Sheet;
import org.centerpath.model.edit.sheet.VariableSheet;
import org.junit.jupiter.api.Test;

/** In the pasted text a comma stands for a tab, and a bar for a line end. */
final class PasteTest {
    private static final CellRange CORNER = new CellRange(0, 0, 0, 0);

    private final ProblemDocument document = Lunch.document();
    private final Sheet matrix = new MatrixSheet(document);
    private final Sheet variables = new VariableSheet(document);

    PasteTest() throws InputException {}

    @Test
    void aTableChangesOnlyTheBoundsThatItStates() throws InputException {
        paste(variables, new CellRange(1, 1, 1, 1), "1,5");
        paste(matrix, CORNER, "name,milk,relation,rhs|upper,7");

        assertEquals("milk,1,7,3,,", row(variables, 1));
    }

    @Test
    void aBlankAmongTheBoundsKeepsTheOldBound() throws InputException {
        paste(variables, new CellRange(0, 1, 0, 1), "1,12|2,13|3,14");

        assertEquals(List.of(), paste(matrix, CORNER, "name,bread,milk,cheese,relation,rhs|upper,,6,no limit|lower,0"));
        assertEquals(List.of("lower,0,2,3,,", "upper,12,6,inf,,"), List.of(row(matrix, 1), row(matrix, 2)));
    }

    @Test
    void aNegativeUpperBoundMeetsTheOldLowerBound() throws InputException {
        paste(variables, new CellRange(1, 1, 1, 1), "-5");

        assertEquals(List.of(), paste(matrix, CORNER, "name,milk,relation,rhs|upper,-1"));
        assertEquals("milk,-5,-1,3,,", row(variables, 1));
    }

    @Test
    void aConstraintWithoutARightHandSideKeepsItsOwn() throws InputException {
        assertEquals(List.of(), paste(matrix, CORNER, "name,bread,milk,relation|protein,5,7,>=|fat,1,2,="));
        assertEquals(List.of("protein,5,7,,>=,10", "fat,1,2,9,=,8"), List.of(row(matrix, 3), row(matrix, 4)));

        paste(matrix, CORNER, "name,bread,milk,relation,rhs|protein,5,7,>=,0|fat,1,2,<=,|even,1,-1,=,");
        assertEquals(
                List.of("protein,5,7,,>=,0", "fat,1,2,9,<=,8", "even,1,-1,,=,0"),
                List.of(row(matrix, 3), row(matrix, 4), row(matrix, 5)));
    }

    @Test
    void theModelsVariablesAreNeitherDoubtedNorDropped() throws InputException {
        for (String name : List.of("cheese", "surplus", "total", "limit")) {
            document.edit("Add", edits -> edits.variable(name));

            assertEquals(List.of(), paste(matrix, CORNER, "name,milk," + name + ",relation,rhs|a,1,2,<=,9|b,2,3,<=,8"));
            assertTrue(Lunch.algebra(document).get(3).contains("2 " + name), name);
        }
        paste(matrix, CORNER, "name,milk,limit,relation|a,1,7,<=");
        assertEquals("a,,1,2,2,2,7,<=,9", row(matrix, 5));
    }

    @Test
    void aRowWithoutANameReplacesNoConstraint() throws InputException {
        paste(matrix, CORNER, ",milk,relation,rhs|c1,1,<=,1");
        paste(matrix, CORNER, ",milk,relation,rhs|,2,<=,2|c4,3,<=,3");

        assertEquals(
                List.of("c1: milk <= 1", "c4: 3 milk <= 3", "c5: 2 milk <= 2"),
                Lunch.algebra(document).subList(3, 6));
    }

    @Test
    void theReadersChoicesArePassedOn() throws InputException {
        assertEquals(
                List.of("Cell C1: The column 'Notes' holds text and is ignored."),
                paste(matrix, CORNER, ",milk,Notes,,|salt,1,ask Bo,<=,4"));
    }

    @Test
    void headingsOverBareNumbersAreToldTheLayout() {
        InputException fault = assertThrows(InputException.class, () -> paste(matrix, CORNER, ",bread,milk|fat,1,2"));

        assertTrue(fault.describe().contains("protein, 4, 8, >=, 10"), fault.describe());
    }

    @Test
    void headedColumnsMayComeInAnyOrder() throws InputException {
        paste(variables, CORNER, "Cost,Variable,Upper bound|$9,cheese,no limit|4,jam,2");

        assertEquals(
                List.of("bread,0,inf,2,,", "cheese,0,inf,9,,", "jam,0,2,4,,"),
                List.of(row(variables, 0), row(variables, 2), row(variables, 3)));
    }

    @Test
    void aBlockRepeatsOnlyAWholeNumberOfTimesAndAddsNoRow() throws InputException {
        paste(variables, new CellRange(0, 1, 3, 2), "1,2");
        paste(variables, new CellRange(0, 3, 2, 3), "7|8");

        assertEquals(
                List.of("bread,1,2,7,,", "milk,1,2,8,,", "cheese,1,2,0,,", ",,,,,"),
                IntStream.range(0, variables.rows())
                        .mapToObj(i -> row(variables, i))
                        .toList());
    }

    @Test
    void aFillSkipsCellsThatTakeNoValueAndNamesAFaultyOne() throws InputException {
        paste(matrix, new CellRange(0, 5, 4, 5), "6");
        document.edit("Fill", edits -> Fills.down(edits, matrix, new CellRange(4, 1, 4, 1)));
        assertEquals("fat,4,5,9,<=,6", row(matrix, 4));

        InputException fault = assertThrows(
                InputException.class,
                () -> document.edit("Fill", edits -> Fills.right(edits, matrix, new CellRange(3, 2, 3, 5))));
        assertTrue(fault.describe().startsWith("Row protein, column relation: "), fault.describe());
        assertEquals("protein,4,8,,>=,6", row(matrix, 3));
    }

    private List<String> paste(Sheet sheet, CellRange range, String text) throws InputException {
        List<List<String>> cells = ClipboardText.split(text.replace(',', '\t').replace('|', '\n'));
        return document.edit("Paste", edits -> Fills.paste(edits, sheet, range, cells));
    }

    private static String row(Sheet sheet, int row) {
        return IntStream.range(0, sheet.columns())
                .mapToObj(column -> sheet.text(new CellAddress(row, column)))
                .collect(Collectors.joining(","));
    }
}
