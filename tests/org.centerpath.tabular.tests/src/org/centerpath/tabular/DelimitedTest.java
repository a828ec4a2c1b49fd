package org.centerpath.tabular;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Splitting and writing delimited text. In the tables of cases, a slash stands for a line end. */
class DelimitedTest {
    private static final List<String> AWKWARD = List.of("a,b", "", "c;d", "e\tf", "g\r\nh", "\"i\"", " j ", "\uFFFF");

    private static List<List<String>> cells(String text, char separator) {
        return DelimitedReader.rows(text, separator).map(row -> row.cells()).toList();
    }

    @ParameterizedTest
    @ValueSource(chars = {',', ';', '\t', '|'})
    void whatIsWrittenReadsBack(char separator) throws IOException {
        var text = new StringWriter();
        try (var writer = new DelimitedWriter(text, separator)) {
            writer.row(AWKWARD);
            writer.row(List.of("k"));
        }
        assertEquals(List.of(AWKWARD, List.of("k")), cells(text.toString(), separator));
        assertTrue(text.toString().contains("\"c;d\"") && text.toString().endsWith("k\r\n"));
    }

    @Test
    void theClipboardQuotesNoComma() {
        String text = DelimitedWriter.clipboardText(List.of(AWKWARD));
        assertTrue(text.startsWith("a,b\t\tc;d\t\"e\tf\"\t"), text);
        assertEquals(List.of(AWKWARD), cells(text, '\t'));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void rowsKnowTheirLines(String end) {
        String text = "\uFEFFa, \"b/c\" //\u00A0d\u00A0e ".replace("/", end);
        for (String ending : List.of("", end)) {
            List<DelimitedRow> rows = DelimitedReader.rows(text + ending, ',').toList();
            assertEquals(List.of(1, 3, 4), rows.stream().map(row -> row.line()).toList());
            assertEquals(List.of("a", "b" + end + "c"), rows.get(0).cells());
            assertTrue(rows.get(1).isBlank());
            assertEquals(List.of("d e"), rows.get(2).texts());
            assertEquals("", rows.get(2).text(1));
        }
        assertEquals(List.of(), cells("", ','));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            a/b,"c/d @ 2:2 @ never closed
            a/" @ 2:1 @ never closed
            "a"b @ 1:0 @ misplaced
            "a/b/"//"c"d @ 5:0 @ misplaced
            """)
    void namesTheLineOfAFaultyQuote(String text, String place, String phrase) {
        TableException fault = assertThrows(TableException.class, () -> cells(text.replace('/', '\n'), ','));
        assertEquals(place, fault.line() + ":" + fault.column());
        assertTrue(fault.reason().contains(phrase), fault.reason());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            name,value/a;b @ 1,
            Plan, May//"name";"value" @ 3;
            name|a,value|value @ 1|
            a/b/c/name,value @ none
            """)
    void theSeparatorIsTheOneThatRevealsTheHeader(String text, String expected) {
        Optional<DelimitedRow> header = DelimitedReader.findHeader(
                text.replace('/', '\n'),
                3,
                row -> row.texts().stream()
                        .filter(List.of("name", "value")::contains)
                        .count());
        assertEquals(
                expected, header.map(row -> row.line() + "" + row.separator()).orElse("none"));
    }

    @Test
    void onlyTextBeyondAsciiNeedsAMark() {
        assertEquals("", DelimitedWriter.byteOrderMark(Stream.of("a", "~")));
        assertEquals("\uFEFF", DelimitedWriter.byteOrderMark(Stream.of("a", "é")));
    }
}
