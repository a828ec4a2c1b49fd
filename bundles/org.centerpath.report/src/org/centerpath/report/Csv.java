package org.centerpath.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Writes rows of cells as delimited text, with every digit. Text that a spreadsheet would take for a formula gets an
 * apostrophe in front.
 */
public final class Csv implements Closeable, Flushable {
    private static final Pattern FORMULA = Pattern.compile("'*\\s*[=+\\-@]");
    private static final double LARGEST_WHOLE = 1e15;

    private final CsvWriter writer;

    public Csv(Writer out, char separator) {
        // A spreadsheet may split at any of the usual separators, and so make a formula of a name's tail.
        var quoting = new QuoteStrategy() {
            @Override
            public boolean quoteValue(int line, int field, @Nullable String value) {
                return value != null && value.chars().anyMatch(c -> c == ';' || c == ',' || c == '\t');
            }
        };
        writer = CsvWriter.builder()
                .fieldSeparator(separator)
                .quoteStrategy(quoting)
                .build(out);
    }

    /** Writes a whole table in UTF-8 under its columns' ids, and closes the stream. */
    public static void write(Table table, OutputStream out) throws IOException {
        int rows = table.rows();
        var text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        if (!isAscii(table, rows)) {
            text.write('\uFEFF'); // Without the mark, Excel takes UTF-8 for a legacy code page.
        }
        try (var csv = new Csv(text, ',')) {
            csv.header(table.columns());
            for (int row = 0; row < rows; row++) {
                csv.row(table.row(row));
            }
        }
    }

    public void header(List<Column> columns) throws IOException {
        row(columns.stream().<Cell>map(column -> new Cell.Text(column.id())).toList());
    }

    public void row(List<Cell> cells) throws IOException {
        try {
            writer.writeRecord(cells.stream().map(Csv::text).toList());
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    @Override
    public void flush() throws IOException {
        writer.flush();
    }

    @Override
    public void close() throws IOException {
        writer.close();
    }

    private static String text(Cell cell) {
        if (cell instanceof Cell.Numeric number) {
            double value = number.value();
            if (!Double.isFinite(value)) {
                return Style.VALUE.format(value);
            }
            return value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE
                    ? Long.toString((long) value)
                    : Double.toString(value);
        }
        String text = Style.TEXT.format(cell);
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    private static boolean isAscii(Table table, int rows) {
        return IntStream.range(0, table.columns().size())
                .allMatch(c -> isAscii(table.columns().get(c).id())
                        && IntStream.range(0, rows)
                                .allMatch(row ->
                                        !(table.cell(row, c) instanceof Cell.Text text) || isAscii(text.value())));
    }

    private static boolean isAscii(String text) {
        return text.chars().allMatch(c -> c <= '~');
    }
}
