package org.centerpath.report.indexed;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.centerpath.core.Checkpoint;
import org.centerpath.report.Arrangement;
import org.centerpath.report.Csv;
import org.centerpath.report.Field;
import org.centerpath.report.Style;
import org.centerpath.report.Table;
import org.centerpath.report.Tables;
import org.junit.jupiter.api.Test;

final class SliceTest {
    private static final List<String> NAMES = List.of(
            "ship[Seattle,'New York']",
            "total",
            "ship[Seattle,Topeka]",
            "stock[10]",
            "ship['San Diego',Topeka]",
            "stock[2]");
    private static final double[] VALUES = {50, 7, 1e-9, 3, 275, 4};

    @Test
    void takesNamesApartAndWritesThemAsMathProgDoes() {
        IndexedName name = IndexedName.of("x[a,'b, c]','O''Hare','2',2,'']");

        assertEquals(new IndexedName("x", List.of("a", "b, c]", "O'Hare", "'2'", "2", "''")), name);
        assertEquals("x[a,'b, c]','O''Hare','2',2,'']", name.toString());
        assertEquals(
                "x[a,'New York','O''Hare']",
                IndexedName.of("x[ \"a\", New York ,O'Hare]").toString());
        assertEquals(List.of(), IndexedName.of("[a]").subscripts());
    }

    @Test
    void anySymbolsSurviveQuoting() {
        var random = new Random(14);
        String alphabet = "ab1 ,'\"[]()";
        for (int trial = 0; trial < 5000; trial++) {
            var symbols = new ArrayList<String>();
            for (int k = random.nextInt(4); k >= 0; k--) {
                var symbol = new StringBuilder(" ");
                random.ints(random.nextInt(6), 0, alphabet.length()).forEach(c -> symbol.append(alphabet.charAt(c)));
                symbols.add(symbol.toString());
            }
            var name = new IndexedName("x", symbols);
            assertEquals(name, IndexedName.of(name.toString()));
            assertEquals(List.of(name.toString(), "y"), CommaList.split(name + ", y"));
        }
    }

    @Test
    void anUnclosedBracketOrQuoteHidesNoComma() {
        assertEquals(List.of("a(", "'b", "ship(c,d)"), CommaList.split("a(, 'b, ship(c,d)"));
    }

    @Test
    void listsAFamilyWithAColumnForEachSubscript() throws IOException {
        Slice.Layout list = slice(NAMES, 0).list();

        assertEquals(
                List.of(
                        "subscript1,subscript2,value",
                        "Seattle,New York,50",
                        "Seattle,Topeka,1.0E-9",
                        "San Diego,Topeka,275"),
                csv(list.table()));
        assertEquals(4, list.sourceRow().applyAsInt(2));
    }

    @Test
    void sortsWholeSubscriptsAsNumbers() {
        Table stock = slice(NAMES, 1).list().table();

        assertArrayEquals(new int[] {1, 0}, Arrangement.NONE.toggled(0).rows(stock));
    }

    @Test
    void filtersByAValueOrAPartOfOneAndByRows() throws IOException {
        Slice ship = slice(NAMES, 0);

        assertEquals(2, ship.where(List.of("", "top")).size());
        assertEquals(0, ship.where(List.of("Boston", "")).size());
        assertEquals(
                List.of("subscript1,subscript2,value", "San Diego,Topeka,275"),
                csv(ship.where(List.of("", "Topeka"))
                        .inRows(row -> VALUES[row] > 1)
                        .list()
                        .table()));
        assertEquals(1, slice(List.of("x[1]", "x[10]"), 0).where(List.of("1")).size());
    }

    @Test
    void aGridLeavesTheCellOfAMissingMemberEmpty() throws IOException {
        assertEquals(
                List.of("subscript1,New York,Topeka", "Seattle,50,1.0E-9", "San Diego,,275"),
                csv(slice(NAMES, 0).grid(1).orElseThrow().table()));
        assertEquals(Optional.empty(), slice(NAMES, 1).grid(1));
    }

    @Test
    void threeSubscriptsGiveAGridOnceOneIsFixed() throws IOException {
        Slice cube = slice(List.of("x[a,p,1]", "x[a,q,2]", "x[b,p,2]", "x[b,p,1]"), 0);

        assertEquals(Optional.empty(), cube.grid(1));
        assertEquals(
                List.of("subscript1,1,2", "a,50,", "b,3,1.0E-9"),
                csv(cube.where(List.of("", "p", "")).grid(1).orElseThrow().table()));
    }

    @Test
    void aWideGridIsTurned() {
        List<String> names = IntStream.range(0, 600)
                .mapToObj(k -> "x[" + k % 2 + ",t" + k / 2 + "]")
                .toList();

        Table grid = slice(names, 0).grid(1).orElseThrow().table();

        assertEquals(List.of(300, 3), List.of(grid.rows(), grid.columns().size()));
    }

    @Test
    void membersMayDifferInTheirNumberOfSubscripts() throws IOException {
        assertEquals(
                List.of("subscript1,subscript2,value", "a,,50", "a,b,7", "c,,1.0E-9"),
                csv(slice(List.of("x[a]", "x[a,b]", "x[c]"), 0).list().table()));
    }

    private static Slice slice(List<String> names, int family) {
        Table whole = Tables.indexed(
                "Variables",
                names.size(),
                List.of(
                        Field.text("name", "name", "", k -> names.get(k)),
                        Field.number("value", "value", Style.VALUE, "", k -> VALUES[k % VALUES.length])));
        return Slice.of(whole, Family.among(names, Checkpoint.NONE).get(family), Checkpoint.NONE);
    }

    private static List<String> csv(Table table) throws IOException {
        var out = new ByteArrayOutputStream();
        Csv.write(table, out);
        return out.toString(StandardCharsets.UTF_8).lines().toList();
    }
}
