package org.centerpath.report;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.centerpath.tabular.DelimitedWriter;
import org.centerpath.tabular.FormulaGuard;

/**
 * Writes rows of cells as delimited text, with every digit. Text that a spreadsheet would take for a formula gets an
 * apostrophe in front.
 */
public final class Csv implements Closeable, Flushable {
    /** Whole numbers below this are written without a decimal point or an exponent. */
    private static final double LARGEST_WHOLE = 1e15;

    private final DelimitedWriter writer;

    public Csv(Writer out, char separator) {
        writer = new DelimitedWriter(out, separator);
    }

    /** Writes a whole table in UTF-8 under its columns' ids, and closes the stream. */
    public static void write(Table table, OutputStream out) throws IOException {
        int rows = table.rows();
        var text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        text.write(DelimitedWriter.byteOrderMark(texts(table, rows)));
        try (var csv = new Csv(text, ',')) {
            csv.header(table.columns());
            for (int row = 0; row < rows; row++) {
                csv.row(table.row(row));
            }
        }
    }

    public void header(List<Column> columns) throws IOException {
        writer.row(
                columns.stream().map(column -> FormulaGuard.guard(column.id())).toList());
    }

    public void row(List<Cell> cells) throws IOException {
        writer.row(cells.stream().map(Csv::text).toList());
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
        return FormulaGuard.guard(Style.TEXT.format(cell));
    }

    private static Stream<String> texts(Table table, int rows) {
        return Stream.concat(
                table.columns().stream().map(column -> column.id()),
                IntStream.range(0, rows)
                        .mapToObj(table::row)
                        .flatMap(List::stream)
                        .map(cell -> cell instanceof Cell.Text text ? text.value() : ""));
    }
}
