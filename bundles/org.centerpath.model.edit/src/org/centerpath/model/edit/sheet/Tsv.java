package org.centerpath.model.edit.sheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.centerpath.model.Numbers;
import org.centerpath.model.edit.InputException;

/** The tab-separated text that spreadsheets put on the clipboard and take from it. */
public final class Tsv {
    private static final long MOST_CELLS = 2_000_000;

    /** A spreadsheet would take such a cell for a formula. An apostrophe before it keeps it text. */
    private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@]");

    private Tsv() {}

    /** The text of a block. The whole sheet comes with its headings. */
    public static String copy(Sheet sheet, Block block) throws InputException {
        requireModest(block);
        var lines = new ArrayList<List<String>>();
        if (block.size() == (long) sheet.rows() * sheet.columns()) {
            lines.add(IntStream.range(0, sheet.columns())
                    .mapToObj(j -> sheet.column(j).heading())
                    .toList());
        }
        for (int row = block.top(); row <= Math.min(block.bottom(), sheet.rows() - 2); row++) {
            var line = new ArrayList<String>();
            for (int column = block.left(); column <= block.right(); column++) {
                line.add(sheet.text(new Cell(row, column)));
            }
            lines.add(line);
        }
        return join(lines);
    }

    public static List<List<String>> split(String text) throws InputException {
        // Quotes in algebra are not CSV's: a spreadsheet quotes only the cells that need it, and then wholly.
        if (text.indexOf('\t') < 0
                && text.lines().noneMatch(line -> line.startsWith("\"") && line.endsWith("\""))
                && text.lines()
                        .allMatch(line -> line.chars().filter(c -> c == '"').count() % 2 == 0)) {
            return text.lines().map(line -> List.of(unguard(line))).toList();
        }
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator('\t')
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .ofCsvRecord(text)) {
            return reader.stream()
                    .map(line -> line.getFields().stream().map(Tsv::unguard).toList())
                    .toList();
        } catch (IOException | CsvParseException e) {
            throw new InputException("The clipboard does not hold a table. Check its double quotes.");
        }
    }

    static String join(List<List<String>> lines) {
        var text = new StringWriter();
        try (CsvWriter writer = CsvWriter.builder()
                .fieldSeparator('\t')
                .lineDelimiter(LineDelimiter.PLATFORM)
                .build(text)) {
            lines.forEach(
                    line -> writer.writeRecord(line.stream().map(Tsv::guard).toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    static void requireModest(Block block) throws InputException {
        if (block.size() > MOST_CELLS) {
            throw new InputException("Select at most 2 million cells.");
        }
    }

    /** Says which of several pasted cells is at fault. */
    static InputException locate(InputException fault, List<List<String>> texts, int row, int column) {
        return texts.size() == 1 && texts.get(0).size() == 1
                ? fault
                : new InputException("Row " + (row + 1) + ", column " + (column + 1) + " of the pasted cells: "
                        + fault.getMessage());
    }

    private static String guard(String cell) {
        boolean isNumber = Double.isFinite(Numbers.parse(cell).orElse(Double.NaN));
        return FORMULA.matcher(cell).lookingAt() && !isNumber ? "'" + cell : cell;
    }

    private static String unguard(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
