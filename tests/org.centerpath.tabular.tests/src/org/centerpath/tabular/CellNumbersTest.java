package org.centerpath.tabular;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellNumbersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            ` 2.5 ` @ 2.5
            3,5 @ 3.5
            -,5 @ -0.5
            +3. @ 3
            1.234 @ 1.234
            0,125 @ 0.125
            1234,567 @ 1234.567
            1.234,5 @ 1234.5
            1,234.567 @ 1234.567
            1,000,000 @ 1e6
            1\u00A0234,5\u202F€ @ 1234.5
            1'234.5 @ 1234.5
            1,5E-3 @ 0.0015
            1,234E+03 @ 1234
            1,234.5e1 @ 12345
            1.5D1 @ 15
            $4.50 @ 4.5
            -$4.50 @ -4.5
            $-4.50 @ -4.5
            $ (4.50) @ -4.5
            ($4.50) @ -4.5
            −7 € @ -7
            '-3 @ -3
            7% @ 0.07
            1,1 % @ 0.011
            1e3% @ 10
            (25%) @ -0.25
            (25)% @ -0.25
            -0 @ 0
            Inf @ Infinity
            '-inf @ -Infinity
            –∞ @ -Infinity
            1e999 @ Infinity
            """)
    void readsNumbersAsTheyAreShown(String cell, double expected) {
        assertEquals(expected, CellNumbers.ALONE.read(cell));
        assertTrue(CellNumbers.isNumber(cell));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "", "-", "$", "%", ".", ".%", "NaN", "two", "4$5", "$4€", "5%%", "(3", "(-3)", "--3", "1 2", "1,23,4",
                "1,234,5", "1.2.3", "1e", "=1+2"
            })
    void refusesAnythingElse(String cell) {
        TableException fault = assertThrows(TableException.class, () -> CellNumbers.ALONE.read(cell));
        assertEquals("'" + cell + "' is not a number.", fault.reason());
        assertFalse(CellNumbers.isNumber(cell) || CellNumbers.showsDecimalMark(cell));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            ; @ 1,234 @ 2 @ 1.234
            ; @ 1.234 @ 2,5 @ 1234
            ; @ 1.234 @ 2.5 @ 1.234
            ; @ 1,234 @ 1,000,000 @ 1234
            , @ 1.234 @ 1 000 @ 1.234
            , @ 1,234 @ 0,125 @ 1.234
            , @ ($1,234) @ $2.50 @ -1234
            , @ 1.234 @ 2,5/2.5 @ 1.234
            """)
    void otherCellsDecideAnAmbiguousNumber(char separator, String cell, String others, double expected) {
        CellNumbers numbers = CellNumbers.of(separator, Stream.of((cell + "/" + others).split("/")));
        assertTrue(CellNumbers.isAmbiguous(cell));
        assertEquals(expected, numbers.read(cell));
        assertEquals(Math.abs(expected) > 1000, numbers.separatesThousands(cell));
    }

    @Test
    void refusesTheUnusualMarkIfNothingDecides() {
        assertEquals(
                "'-1,234' may mean -1234 or -1.234.",
                assertThrows(TableException.class, () -> CellNumbers.ALONE.read("-1,234"))
                        .reason());
        assertThrows(
                TableException.class, () -> CellNumbers.of(';', Stream.of("7")).read("1.234"));
        assertThrows(
                TableException.class,
                () -> CellNumbers.of(',', Stream.of("2.5", "2,5")).read("1,234"));
    }
}
