package org.centerpath.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.junit.jupiter.api.Test;

class TablesTest {
    private record Item(String name, double value) {}

    private static final Table ITEMS = Tables.of(
            "Items",
            List.of(new Item("b", 10), new Item("=A1;@x", Double.NaN), new Item("C", 0.1), new Item("ab", -2)),
            List.of(
                    Field.text("name", "name", "", item -> item.name()),
                    Field.number("value", "value", Style.VALUE, "", item -> item.value())));

    @Test
    void clicksSortUpThenDownThenNotAtAll() {
        Arrangement up = Arrangement.NONE.toggled(1);
        assertArrayEquals(new int[] {3, 2, 0, 1}, up.rows(ITEMS));
        assertArrayEquals(new int[] {0, 2, 3, 1}, up.toggled(1).rows(ITEMS));
        assertEquals(Arrangement.NONE, up.toggled(1).toggled(1));
        assertArrayEquals(new int[] {1, 3, 0, 2}, up.toggled(0).rows(ITEMS));
    }

    @Test
    void aFilterLooksAtTextInAnyCase() {
        assertArrayEquals(new int[] {0, 3}, Arrangement.NONE.filtered(" B").rows(ITEMS));
        assertArrayEquals(new int[0], Arrangement.NONE.filtered("10").rows(ITEMS));
    }

    @Test
    void csvGuardsFormulasButNotNegativeNumbers() throws IOException {
        var out = new ByteArrayOutputStream();
        Csv.write(ITEMS, out);
        assertEquals("name,value\r\nb,10\r\n\"'=A1;@x\",\r\nC,0.1\r\nab,-2\r\n", out.toString(StandardCharsets.UTF_8));
    }

    @Test
    void roundingHidesNoiseButNoWholeDigit() {
        assertEquals("21", Style.ROUNDED.format(20.99999998));
        assertEquals("-4.9e-08", Style.ROUNDED.format(-4.903824902e-8));
        assertEquals("123456789", Style.ROUNDED.format(123456789.2));
        assertEquals("0", Style.ROUNDED.format(0));
    }

    @Test
    void slacksSayWhichLimitsBind() {
        Result result = Samples.attempt(Samples.problem(), "run", 3, 1).result();
        Slacks slacks = Slacks.of(result);
        assertEquals(List.of("0", "3"), Samples.column(slacks.constraints(), "slack"));
        assertEquals(List.of("yes", "no"), Samples.column(slacks.constraints(), "binding"));
        assertEquals(List.of("yes", "no"), Samples.column(slacks.variables(), "atBound"));
        assertEquals(
                "The highest possible value of profit is 11. Of 2 constraints, 1 is binding. The largest dual value is"
                        + " that of wood: at the margin, the objective changes by 2 for each unit that its limit rises.",
                Narrative.of(result));
    }

    @Test
    void aComparisonMatchesVariablesByName() {
        Problem swapped = Samples.problem()
                .toDraft()
                .variableNames(List.of("y", "x"))
                .costs(2, 2)
                .bounds(Bounds.of(new double[2], new double[] {3, 3}))
                .rowBounds(Bounds.of(new double[] {0, 0}, new double[] {4.5, 20}))
                .build();
        var comparison = new Comparison(
                List.of(Samples.attempt(Samples.problem(), "a", 3, 1), Samples.attempt(swapped, "b", 1.5, 3)));
        assertEquals(List.of("y"), Samples.column(comparison.differences(), "name"));
        assertEquals(List.of("1.5"), Samples.column(comparison.differences(), "b"));
        assertEquals("The solutions differ in 1 variable.", comparison.conclusion());
    }

    @Test
    void aComparisonNoticesTiedOptima() {
        Problem tied = Samples.problem().toDraft().costs(2, 2).build();
        var comparison = new Comparison(List.of(Samples.attempt(tied, "a", 3, 1), Samples.attempt(tied, "b", 2, 2)));
        assertTrue(comparison.conclusion().endsWith("the optimum is flat or not unique."));
    }

    @Test
    void aPageKeepsBothEndsOfALongTable() throws IOException {
        var out = new ByteArrayOutputStream();
        new Page("<i>")
                .table(Tables.indexed("Long", 5000, List.of(Field.number("k", "k", Style.COUNT, "", k -> k))))
                .write(out);
        String page = out.toString(StandardCharsets.UTF_8);
        assertTrue(page.contains("<td>999</td>")
                && page.contains("3000 rows are left out")
                && page.contains("<td>4999</td>"));
        assertFalse(page.contains("<td>1000</td>") || page.contains("<i>"));
    }
}
