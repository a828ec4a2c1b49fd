package org.centerpath.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.centerpath.core.ColumnSpec;
import org.centerpath.core.Iteration;
import org.centerpath.core.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTableTest {
    @ParameterizedTest
    @CsvSource({
        "VALUE,3.99999999999,4",
        "VALUE,1200000,1200000",
        "VALUE,-0.0,0",
        "VALUE,2.5e-9,2.5e-09",
        "VALUE,Infinity,inf",
        "MAGNITUDE,NaN,''",
        "MAGNITUDE,0.012345,1.23e-02",
        "COUNT,12,12",
        "FRACTION,0.99951,1.000"
    })
    void showsNumbersReadably(Style style, double value, String text) {
        assertEquals(text, style.format(value));
    }

    @Test
    void rowsAddedLaterLineUpUnderTheHeader() {
        var table = new ConvergenceTable(List.of(new ColumnSpec("updates", "updates", true, "")));
        var text = new TextTable(table);
        table.add(new Iteration(7, 0.25, Progress.of(-1.5, -2).withColumn("updates", 42)));
        assertEquals(
                text.header().indexOf("updates") + "updates".length(),
                text.row(0).indexOf("42") + 2);
        assertEquals(
                "7 -1.50000000e+00 -2.00000000e+00 2.00e-01 42 0.250",
                text.row(0).strip().replaceAll(" +", " "));
    }

    @Test
    void aNameCannotSteerTheTerminal() {
        assertEquals("a?[2Jb?", TextTable.printable("a\u001b[2Jb\n"));
    }
}
