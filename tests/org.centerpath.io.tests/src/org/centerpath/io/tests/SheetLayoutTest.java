package org.centerpath.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.centerpath.core.Status;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ModelFiles;
import org.centerpath.io.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tables with the totals, notes and labels that people keep in them. A bar stands for a line end. Each case gives the
 * cells that are warned of, and is read both as CSV and as a workbook.
 */
class SheetLayoutTest {
    /** Its optimum is x = 4.8, y = 4.4, with a profit of 51.2. */
    private static final String SHOP = "max 7x 4y; a: 2x 1y [,14]; b: 1x 3y [,18]";

    private static final String PLAIN = "name,x,y,relation,rhs|p,7,4,max|a,2,1,<=,14|b,1,3,<=,18|";

    private final Path folder;

    SheetLayoutTest(@TempDir Path folder) {
        this.folder = folder;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            name,x,y,Supplied,relation,rhs|p,7,4,,max|a,2,1,14,<=,14|b,1,3,18,<=,18 @ D1
            name,x,y,Hours used,relation,rhs|p,7,4,51.2,max|a,2,1,14,<=,14|b,1,3,18,<=,18 @ D1
            name,x,y,Total,relation,rhs|p,7,4,0,max|a,2,1,0,<=,14|b,1,3,0,<=,18 @ D1
            name,x,y,Total,relation,rhs|p,7,4,11,max|a,2,1,3,<=,14|b,1,3,4,<=,18 @ D1
            name,x,y,Total,relation,rhs|p,7,4,,max|a,2,1,,<=,14|b,1,3,,<=,18 @ D1
            name,x,y,LHS,relation,rhs|p,7,4,110,max|a,2,1,30,<=,14|b,1,3,40,<=,18 @ D1
            name,x,y,Used (kg),relation,rhs|p,7,4,,max|a,2,1,7,<=,14|b,1,3,11,<=,18|,0,0 @ D1 B5
            name,Used,x,y,relation,rhs|p,,7,4,max|a,12,2,1,<=,14|b,9,1,3,<=,18 @ B1
            name,x,y,Used,Slack,relation,rhs|p,7,4,,,max|a,2,1,14,0,<=,14|b,1,3,17,1,<=,18 @ D1 E1
            name,x,y,,relation,rhs|p,7,4,51.2,max|a,2,1,14,<=,14|b,1,3,18,<=,18 @ D1
            name,x,y,Verbrauch,relation,rhs|Menge,2,3|p,7,4,26,max|a,2,1,7,<=,14|b,1,3,11,<=,18 @ D1 A2
            name,x,y,relation,rhs,Used|p,7,4,max,,51.2|a,2,1,<=,14,14|b,1,3,<=,18,18 @ F2 F3 F4
            name,Unit,x,y,relation,rhs|p,$,7,4,max|a,m2,2,1,<=,14|b,1000 h,1,3,<=,18 @ B1
            name,x,y,Owner,relation,rhs|p,7,4,,max|a,2,1,Ann,<=,14|b,1,3,Bo,<=,18 @ D1
            name,x,y,Notes,relation,rhs|p,7,4,,max|a,2,1,2024,<=,14|b,1,3,ask Bo,<=,18 @ D1
            name,No.,x,y,relation,rhs|p,,7,4,max|a,1,2,1,<=,14|b,2,1,3,<=,18 @ B1
            ,name,x,y,relation,rhs|0,p,7,4,max|1,a,2,1,<=,14|2,b,1,3,<=,18 @ ''
            ,,x,y,relation,rhs|0,p,7,4,max|1,a,2,1,<=,14|2,b,1,3,<=,18 @ ''
            ,Unnamed: 0,name,x,y,relation,rhs|0,0,p,7,4,max|1,1,a,2,1,<=,14|2,2,b,1,3,<=,18 @ ''
            No.,Resource,x,y,relation,rhs|,p,7,4,max|1,a,2,1,<=,14|2,b,1,3,<=,18 @ ''
            Group,Constraint,x,y,relation,rhs|Money,p,7,4,max|Stock,a,2,1,<=,14|,b,1,3,<=,18 @ ''
            Sr. No.,Resource,x,y,relation,rhs|,p,7,4,max|1,a,2,1,<=,14|2,b,1,3,<=,18 @ ''
            name,S.No,x,y,relation,rhs|p,1,7,4,max|a,2,2,1,<=,14|b,3,1,3,<=,18 @ B1
            Item,Resource,x,y,relation,rhs|1,p,7,4,max|2,a,2,1,<=,14|3,b,1,3,<=,18 @ A2 A3 A4
            name,x,y,Used hours,relation,rhs|p,7,4,11,max|a,2,1,3,<=,14|b,1,3,4,<=,18 @ D1
            name,x,y,relation,unit,rhs|p,7,4,max,$|a,2,1,<=,h,14|b,1,3,<=,kg,18 @ E1
            name,x,y,relation,Total,rhs|p,7,4,max,11|a,2,1,<=,3,14|b,1,3,<=,4,18 @ E1
            name,x,y,,Used,Available|p,7,4,max,11|a,2,1,<=,3,14|b,1,3,<=,4,18 @ E1
            name,x,y,Available,Sign|p,7,4,,max|a,2,1,14,<=|b,1,3,18,<= @ ''
            """)
    void leavesOutColumnsThatAreNoVariables(String table, String warned) throws ModelException, IOException {
        assertReads(table, SHOP, warned);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            name,New,Used,relation,rhs|p,7,4,max|a,2,3,<=,14 @ max 7New 4Used; a: 2New 3Used [,14] @ C1
            name,x,Total,relation,rhs|p,7,,max|a,2,-1,=,0|b,0,1,<=,9 @ max 7x 0Total; a: 2x -1Total [0,0]; b: 1Total [,9] @ C1
            name,x,slack,relation,rhs|p,7,,max|a,2,1,=,9 @ max 7x 0slack; a: 2x 1slack [9,9] @ C1
            name,x,Besoin,relation,rhs|p,7,,max|a,2,9,<=,9 @ max 7x 0Besoin; a: 2x 9Besoin [,9] @ C1
            name,x,LHS,relation,rhs|p,7,,max|a,2,9,<=,9|lower,,0 @ max 7x 0LHS; a: 2x 9LHS [,9] @ ''
            name,Units,x,relation,rhs|p,7,4,max|a,2,3,<=,14 @ max 7Units 4x; a: 2Units 3x [,14] @ B1
            name,x,relation,rhs|p,7,max,51.2 @ max 7x +51.2 @ D2
            name,x,relation,rhs|Max profit,7,min @ min 7x @ C2
            ,x|Menge,3|p,7,max @ max 73 @ B2
            x,name,y,relation,rhs|7,p,4,max @ max 4y @ A2
            name,Amount,relation,rhs|p,7,max|a,9,<=,9 @ max 7Amount; a: 9Amount [,9] @ B1
            upper,4|name,x,relation,rhs|p,7,max @ max 7x @ A1
            name,x,,Total,Available|p,7,max|a,2,<=,3,14 @ max 7x; a: 2x [,3] @ D1 E3
            name,x,lower,relation,rhs|p,7,,max|a,2,3,<=,14|b,1,,<=,9 @ max 7x 0lower; a: 2x 3lower [,14]; b: 1x [,9] @ C1
            """)
    void keepsTheReadingInDoubtAndWarns(String table, String algebra, String warned)
            throws ModelException, IOException {
        assertReads(table, algebra, warned);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            ,x,y,,RHS|Maximize,7,4,,|a,2,1,<=,14|b,1,3,<=,18 @ ''
            ,x,y|a,2,1,<=,14|b,1,3,<=,18|Profit (max),7,4 @ ''
            ,x,y,relation,rhs|Max profit,7,4,-,-|a,2,1,<=,14|b,1,3,<=,18 @ ''
            ,x,y,relation,rhs|MaxProfit,7,4|a,2,1,<=,14|b,1,3,<=,18 @ ''
            ,x,y,relation,rhs|Maximise profit per min,7,4|a,2,1,<=,14|b,1,3,<=,18 @ ''
            ,x,y|Max profit,7,4,51.2|a,2,1,<=,14|b,1,3,<=,18 @ D2
            ,x,y,relation,rhs|Max output,7,4|a,2,1,<=,14|b,1,3,<=,18 @ A2
            ,x,y,relation,rhs|Max Z,7,4,=|a,2,1,<=,14|b,1,3,<=,18 @ A2
            ,x,y,relation,rhs|p,7,4,->,max|a,2,1,<=,14|b,1,3,<=,18 @ ''
            ,x,y,relation,rhs|p,7,4,Max profit|a,2,1,at most,14|b,1,3,LE,18 @ ''
            Maximise the profit|,x,y|Profit,7,4|a,2,1,<=,14|b,1,3,<=,18 @ A1
            Shop|Objective:,max|,x,y|Unit profit,7,4|a,2,1,<=,14|b,1,3,<=,18 @ A2
            ,x,y|Units to make,0,0|p,7,4,max|Subject to|a,2,1,<=,14|b,1,3,<=,18 @ A2 A4
            ,x,y|Quantity,1,1|Max profit,7,4|Constraints|a,2,1,<=,14|b,1,3,<=,18 @ A2 A4
            ,x,y|Max profit,7,4|,x,y,LHS,Sign,RHS|a,2,1,0,<=,14|b,1,3,0,<=,18 @ D1
            ,x,y|Max profit,7,4|,Per unit,,Used,,Available|a,2,1,14,<=,14|b,1,3,18,<=,18 @ D1 B3
            ,x,y,relation,rhs|,pcs,pcs|p,7,4,max|---,---,---,---|a,2,1,<=,14|b,1,3,<=,18 @ B2
            """)
    void findsTheObjective(String table, String warned) throws ModelException, IOException {
        assertReads(table, SHOP, warned);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            upper,4,4,<=, @ ; x [0,4]; y [0,4] @ D5
            Lower bound,1,-,>=,- @ ; x [1,] @ D5
            Min,1,2|Max,5,— @ ; x [1,5]; y [2,] @ C6
            Max demand,4,5 @ ; x [0,4]; y [0,5] @ A5
            upper,<= 4,no limit|lower,free,≥1 @ ; x [,4]; y [1,] @ ''
            Max demand,4,5,<=,|Min. order,1,,>=, @ ; x [1,4]; y [0,5] @ D5 D6
            x <=,4,5|at least,1 @ ; x [1,4]; y [0,5] @ ''
            Max demand,4,5,>=, @ ; Max demand: 4x 5y [0,] @ E5
            Max demand,1,-2,<=,0 @ ; Max demand: 1x -2y [,0] @ ''
            sign,free,>= 0 @ ; x [,] @ ''
            upper,1,-1,<=, @ ; upper: 1x -1y [,0] @ E5
            upper,4,4,<=,0 @ ; upper: 4x 4y [,0] @ E5
            upper,1,1,<=,9 @ ; upper: 1x 1y [,9] @ ''
            Demand,4,4,<=, @ ; Demand: 4x 4y [,0] @ E5
            ratio,1,-2,<=, @ ; ratio: 1x -2y [,0] @ ''
            Total,1,1,<=,9 @ ; Total: 1x 1y [,9] @ ''
            Total,3,4,,32|Current values,4.8,4.4|Max profit,51.2 @ '' @ A5 A6 A7
            c,$ -,1,<=,9 @ ; c: 1y [,9] @ ''
            """)
    void readsFurtherRows(String rows, String algebra, String warned) throws ModelException, IOException {
        assertReads(PLAIN + rows, SHOP + algebra, warned);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            Time (min),3,4 @ 5:4 @ no relation
            Max demand,1,1,,9 @ 5:4 @ no relation
            Total,1,1,,9 @ 5:4 @ no relation
            Minimise cost,3,4 @ 5:4 @ second objective
            name,y,x,relation,rhs @ 5:4 @ not a relation
            lower,none @ 5:2 @ not a number
            """)
    void refusesRowsInDoubt(String row, String place, String phrase) {
        Models.refused("m.csv", PLAIN + row, place, phrase);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            type,integer,binary @ ; y [0,1]
            Binary?,yes,no @ ; x [0,1]
            int,1,0 @ ''
            """)
    void integerVariablesNeedTheRelaxation(String row, String bounds) throws ModelException {
        assertEquals(
                Status.UNSUPPORTED,
                Models.refused("m.csv", PLAIN + row, "5:2", "integer").status());
        assertEquals(SHOP + bounds, Models.algebra(Models.lines("m.csv", PLAIN + row)));
    }

    @Test
    void refusesAColumnOfFaultyNumbersAndASenseThatIsNotGiven() {
        Models.refused("m.csv", "name,x,y,relation,rhs|p,7,4 kg,max|a,2,1 kg,<=,14", "2:3", "not a number");
        Models.refused("m.csv", "name,x,y,relation,rhs|Profit,7,4|a,2,1,<=,14", "2:4", "no relation");
    }

    /** A cell such as {@code 5=B2+C2} is a formula with its stored value. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            ,x,y,So far,,|p,7,4,,max|a,2,1,3=SUMPRODUCT(B3:C3;B$9:C$9),<=,14|b,1,3,4=SUMPRODUCT(B4:C4;B$9:C$9),<=,18 @ D1
            ,x,y,So far,,|p,7,4,,max|a,2,1,3=B3*$B$9+C3*$C$9,<=,14|b,1,3,4=B4*$B$9+C4*$C$9,<=,18 @ D1
            ,x,y,Used,Slack,,|p,7,4,,,max|a,2,1,=SUMPRODUCT(Wood;Plan),=G3-D3,<=,14|b,1,3,=MMULT(B4:C4;K1:K2),=G4-D4,<=,18 @ D1 E1
            ,x,y,Sum,,|p,7,4,11=SUMPRODUCT(B2:C2;B5:C5),max,11=D2|a,2,1,,<=,14|b,1,3,,<=,18|Made,1,1 @ D1 F2 A5
            ,x,y,,|p,7,4,max,51.2=+SUMPRODUCT(B2:C2;B9:C9)|a,2,1,<=,14|b,1,3,<=,18 @ E2
            ,x,y,,|p,7,4=SUMPRODUCT(C3:C4;K3:K4),max|a,2,1=B3/2,<=,14|b,1,3,<=,18 @ ''
            """)
    void tellsTotalsByTheirFormulas(String table, String warned) throws ModelException, IOException {
        Model model = workbook(table);
        assertEquals(SHOP, Models.algebra(model));
        assertEquals(warned, warnedCells(model));
    }

    @ParameterizedTest
    @ValueSource(strings = {"m.csv", "m.tsv", "m.xlsx"})
    void writesVariablesSoThatTheyStayVariables(String name) throws ModelException {
        Model model = Models.lines("m.lp", "max 3 id + x|st|upper: id + x + 9 lhs + 0 note + 4 slack <= 9|end");
        ModelFiles.write(model.problem(), folder.resolve(name));
        Model back = ModelFiles.read(folder.resolve(name), ReadOptions.DEFAULT);
        assertEquals(Models.algebra(model), Models.algebra(back));
        assertEquals(
                List.of("Cell E1: 'note' has a bound but is used nowhere else, so the bound has no effect."),
                back.warnings().stream().map(warning -> warning.cause()).toList());
    }

    @Test
    void aLargeTableIsNotJudgedByItsFirstRows() throws ModelException {
        String rows = ",1,0,<=,9|".repeat(60_000);
        Model model = Models.lines("m.csv", "name,x,LHS,relation,rhs|" + rows + ",1,2,<=,9|Max profit,1");
        assertEquals(List.of("x", "LHS"), model.problem().variableNames());
        assertEquals(1, model.problem().cost(0));
    }

    @Test
    void mutatedCellsGiveAProblemOrALocatedError() throws IOException, ModelException {
        String valid = "Shop|,,x,y|,Value,1,1|,Max profit,7,4|#,name,x,y,Used,Unit,Sign,RHS"
                + "|1,a,2,1,3=SUMPRODUCT(C6:D6;C3:D3),kg,<=,14|2,b,1,3,4,h,<=,18|,upper,4,-,,,<=";
        assertEquals(SHOP + "; x [0,4]", Models.algebra(workbook(valid)));
        List<String> words = List.of((valid + "|inf|1e400|1.234|max|relation|limit|=|---").split("[,|]"));
        var random = new Random(1);
        int refused = 0;
        for (int k = 0; k < 3000; k++) {
            var parts = new ArrayList<>(Arrays.asList(valid.split("(?=[,|])")));
            for (int changes = 1 + random.nextInt(5); changes > 0; changes--) {
                int at = random.nextInt(parts.size());
                String old = parts.get(at);
                String word = words.get(random.nextInt(words.size()));
                List<String> shifting = List.of("", old + "," + word, old + "|" + word);
                boolean shifts = old.isEmpty() || random.nextInt(4) == 0;
                parts.set(at, shifts ? shifting.get(random.nextInt(3)) : old.charAt(0) + word);
            }
            String table = String.join("", parts);
            try {
                Model model = k % 10 == 0 ? workbook(table) : Models.lines("m.csv", table.replace("3=", "="));
                assertTrue(model.problem().variables() <= parts.size(), table);
            } catch (ModelException e) {
                refused++;
                assertTrue(e.diagnostic().line() > 0, table);
                assertFalse(e.diagnostic().remedy().isEmpty(), table);
            }
        }
        assertTrue(refused > 300 && refused < 2900, refused + " refused");
    }

    private void assertReads(String table, String algebra, String warned) throws ModelException, IOException {
        for (Model model : List.of(Models.lines("m.csv", table), workbook(table))) {
            assertEquals(algebra, Models.algebra(model), table);
            assertEquals(warned, warnedCells(model), table + model.warnings());
        }
    }

    private static String warnedCells(Model model) {
        return model.warnings().stream()
                .map(warning -> warning.cause().replaceFirst("Cell (\\w+):.*", "$1"))
                .collect(Collectors.joining(" "));
    }

    private Model workbook(String table) throws IOException, ModelException {
        var rows = new StringBuilder();
        int number = 0;
        for (String row : table.split("\\|")) {
            rows.append("<row r='").append(++number).append("'>");
            Arrays.stream(row.split(",")).map(SheetLayoutTest::cell).forEach(rows::append);
            rows.append("</row>");
        }
        Path file = folder.resolve("book.xlsx");
        XlsxTest.save(file, "", rows.toString());
        return ModelFiles.read(file, ReadOptions.DEFAULT);
    }

    private static String cell(String text) {
        if (text.matches("[\\d.]*=.{2,}")) {
            String[] sides = text.split("=", 2);
            return "<c><f>" + sides[1].replace(';', ',') + "</f>"
                    + (sides[0].isEmpty() ? "" : "<v>" + sides[0] + "</v>") + "</c>";
        }
        return text.matches("-?\\d+(\\.\\d+)?")
                ? "<c><v>" + text + "</v></c>"
                : "<c t='inlineStr'><is><t>" + text.replace("<", "&lt;") + "</t></is></c>";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",x,y|Units|Profit,7,4|,,,Used,,Available",
                ",x,y,Total profit|Units,0,0|Profit,7,4,,0|Limits,,,Used,,Available"
            })
    void aSolverSheetThatGivesNoSenseIsAskedForIt(String head) {
        Models.refused("m.csv", head + "|a,2,1,0,<=,14|b,1,3,0,<=,18", "3:5", "maximised or minimised");
    }
}
