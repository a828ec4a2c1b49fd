package org.centerpath.tabular;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** Writes rows as CSV or TSV, with quotes where they are needed. The caller applies the {@link FormulaGuard} to text. */
public final class DelimitedWriter implements Closeable, Flushable {
    /** A spreadsheet may split a file at any of the usual separators, and so make a formula of a name's tail. */
    private static final QuoteStrategy ANY_SEPARATOR = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, @Nullable String value) {
            return value != null && (value.indexOf(';') >= 0 || value.indexOf(',') >= 0 || value.indexOf('\t') >= 0);
        }
    };

    private final CsvWriter writer;

    /** Writes a file, whose lines end in CR LF on every platform. Closing this writer closes {@code out}. */
    public DelimitedWriter(Writer out, char separator) {
        writer = CsvWriter.builder()
                .fieldSeparator(separator)
                .quoteStrategy(ANY_SEPARATOR)
                .build(out);
    }

    /**
     * What a UTF-8 file that holds these texts must start with: nothing if they are ASCII, and otherwise the byte-order
     * mark, without which Excel takes the file for one in a legacy code page.
     */
    public static String byteOrderMark(Stream<String> texts) {
        return texts.allMatch(text -> text.chars().allMatch(c -> c <= '~')) ? "" : "\uFEFF";
    }

    /** Rows as spreadsheets put them on the clipboard: with tabs, the platform's line ends, and no quotes for a comma. */
    public static String clipboardText(List<List<String>> rows) {
        var text = new StringWriter();
        try (CsvWriter writer = CsvWriter.builder()
                .fieldSeparator('\t')
                .lineDelimiter(LineDelimiter.PLATFORM)
                .build(text)) {
            rows.forEach(writer::writeRecord);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    public void row(List<String> cells) throws IOException {
        try {
            writer.writeRecord(cells);
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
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
}
