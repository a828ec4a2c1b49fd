package org.centerpath.io.internal.sheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Optional;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.StopException;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.Source;
import org.centerpath.io.internal.Limits;
import org.centerpath.io.internal.Lines;
import org.centerpath.io.internal.Notes;
import org.centerpath.io.internal.Refusal;
import org.eclipse.jdt.annotation.Nullable;

/** A table in delimited text. The separator is whichever one reveals a header. */
public final class CsvTable implements Table {
    private static final String SEPARATORS = ",;\t|";
    /** A line that follows the text. It is no record of its own if a quote is left open. */
    private static final String LAST_LINE = "\uFFFF";

    private final Source source;
    private final Checkpoint checkpoint;
    private final Notes notes;
    private final char separator;

    private CsvTable(Source source, Checkpoint checkpoint, Notes notes, char separator) {
        this.source = source;
        this.checkpoint = checkpoint;
        this.notes = notes;
        this.separator = separator;
    }

    public static Model read(Source source, ReadOptions options, char likely) throws ModelException, IOException {
        var notes = new Notes(source, options);
        ModelException failure = SheetReader.noHeader(notes);
        for (char separator : (likely + SEPARATORS.replace(String.valueOf(likely), "")).toCharArray()) {
            var table = new CsvTable(source, options.checkpoint(), notes, separator);
            Optional<Header> header = Optional.empty();
            try {
                header = Header.find(table);
            } catch (ModelException e) {
                failure = separator == likely ? e : failure;
            }
            if (header.isPresent()) {
                return SheetReader.read(table, header.get(), notes);
            }
        }
        throw failure;
    }

    @Override
    public void scan(Visitor visitor) throws ModelException, IOException {
        int line = 0;
        try (var lines = new Lines(source, checkpoint, notes::legacyText);
                CsvReader<CsvRecord> records = open(lines)) {
            for (CsvRecord record : records) {
                line = (int) record.getStartingLineNumber();
                if (record.getField(record.getFieldCount() - 1).contains(LAST_LINE)) {
                    if (line > lines.number()) {
                        return;
                    }
                    throw malformed(line, "A quotation mark is never closed.");
                }
                Row row = row(line, record);
                if (!row.isEmpty() && !visitor.visit(row)) {
                    return;
                }
            }
        } catch (UncheckedIOException e) {
            throw Refusal.unwrap(e);
        } catch (CsvParseException e) {
            if (e.getCause() instanceof StopException stop) {
                throw stop;
            }
            throw malformed(line + 1, "The row has a misplaced quotation mark, or is too long.");
        }
    }

    private CsvReader<CsvRecord> open(Lines lines) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .build(
                        CsvRecordHandler.of(
                                limits -> limits.maxFields(Limits.CELLS_IN_ROW).maxRecordSize(Limits.LINE)),
                        new Text(lines));
    }

    private static Row row(int line, CsvRecord record) {
        var cells = new ArrayList<String>(record.getFieldCount());
        for (int k = 0; k < record.getFieldCount(); k++) {
            cells.add(CsvOutput.unguard(Row.trim(record.getField(k))));
        }
        return new Row("", line, cells, new BitSet());
    }

    private ModelException malformed(int line, String cause) {
        return ModelException.invalid(
                source.name(), new Diagnostic(line, 0, cause, "Quote whole cells, and double any quote within one."));
    }

    @Override
    public char usualDecimalMark() {
        return separator == ';' ? ',' : '.';
    }

    @Override
    public boolean isTyped() {
        return false;
    }

    /** The decoded lines, each ended by a line feed, and then the last line. */
    private static final class Text extends Reader {
        private final Lines lines;
        private String line = "";
        private int at;
        private boolean ended;

        Text(Lines lines) {
            this.lines = lines;
        }

        @Override
        public int read(char @Nullable [] target, int offset, int length) throws IOException {
            if (at == line.length()) {
                if (ended) {
                    return -1;
                }
                ended = !lines.next();
                line = (ended ? LAST_LINE : lines.text(lines.begin(), lines.end())) + "\n";
                at = 0;
            }
            int count = Math.min(length, line.length() - at);
            line.getChars(at, at + count, target, offset);
            at += count;
            return count;
        }

        @Override
        public void close() throws IOException {
            lines.close();
        }
    }
}
