package org.centerpath.io.internal.sheet;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.centerpath.core.Problem;
import org.centerpath.io.ModelException;
import org.centerpath.io.internal.Export;
import org.centerpath.io.internal.Limits;
import org.centerpath.io.internal.Refusal;
import org.centerpath.tabular.Decimals;
import org.eclipse.jdt.annotation.Nullable;

/** Writes a table as delimited text. */
public final class CsvOutput implements SheetWriter.Cells {
    /** A spreadsheet takes a cell that starts with one of these for a formula. */
    private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@]");

    private final CsvWriter writer;
    private final String[] row;

    private CsvOutput(CsvWriter writer, int columns) {
        this.writer = writer;
        row = new String[columns];
        Arrays.fill(row, "");
    }

    public static void write(Export export, char separator, OutputStream out) throws ModelException, IOException {
        SheetWriter.prepare(export, Limits.CELLS, Limits.CELLS_IN_ROW);
        Problem problem = export.problem();
        Writer text = Export.text(out);
        if (Stream.of(problem.variableNames(), problem.constraintNames(), List.of(problem.objectiveName()))
                .flatMap(List::stream)
                .anyMatch(name -> name.chars().anyMatch(c -> c > '~'))) {
            text.write('\uFEFF'); // Without the mark, Excel takes UTF-8 for a legacy code page.
        }
        // A spreadsheet may split at any of the usual separators, and so make a formula of a name's tail.
        var quoting = new QuoteStrategy() {
            @Override
            public boolean quoteValue(int line, int field, @Nullable String value) {
                return value != null && (value.indexOf(';') >= 0 || value.indexOf(',') >= 0);
            }
        };
        try (CsvWriter writer = CsvWriter.builder()
                .fieldSeparator(separator)
                .quoteStrategy(quoting)
                .build(text)) {
            SheetWriter.write(problem, new CsvOutput(writer, problem.variables() + SheetWriter.EXTRA_COLUMNS));
        } catch (UncheckedIOException e) {
            throw Refusal.unwrap(e);
        }
    }

    /** Undoes what {@link #name} does. */
    static String unguard(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }

    @Override
    public void name(int column, String name) {
        row[column] = FORMULA.matcher(name).lookingAt() ? "'" + name : name;
    }

    @Override
    public void keyword(int column, String word) {
        row[column] = word;
    }

    @Override
    public void number(int column, double value) {
        row[column] = Decimals.format(value);
    }

    @Override
    public void endRow() {
        writer.writeRecord(row);
        Arrays.fill(row, "");
    }
}
