package org.centerpath.analysis.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.tabular.CellNumbers;
import org.centerpath.tabular.DelimitedReader;
import org.centerpath.tabular.DelimitedRow;
import org.centerpath.tabular.TableException;
import org.centerpath.tabular.UserText;

/** Reads a {@code reference.csv}, which holds the known answers to the models of its folder. */
public final class ReferenceTable {
    public static final String FILE_NAME = "reference.csv";

    /** A title and notes may stand above the header. */
    private static final int HEADER_DEPTH = 20;

    private static final List<String> STATUSES = Stream.concat(
                    Stream.of(Status.values()).filter(Status::isVerdict).map(Status::id), Stream.of(Reference.REFUSED))
            .toList();

    private final List<String> headings;

    private ReferenceTable(DelimitedRow header) {
        headings = headings(header);
    }

    /**
     * The models that a table lists, with their files named as they are there.
     *
     * @param name what messages call the table
     * @throws StopException with status {@code invalid}, and the place and cause
     */
    public static List<BenchModel> read(String name, String text) {
        int line = 1;
        try {
            DelimitedRow header = DelimitedReader.findHeader(text, HEADER_DEPTH, row -> isHeader(row) ? 1 : 0)
                    .orElseThrow(
                            () -> new IllegalArgumentException("It needs the columns file, status and objective."));
            var table = new ReferenceTable(header);
            List<DelimitedRow> rows = DelimitedReader.rows(text, header.separator())
                    .filter(row -> row.line() > header.line() && !row.isBlank())
                    .toList();
            CellNumbers numbers =
                    CellNumbers.of(header.separator(), rows.stream().map(row -> table.cell(row, "objective")));
            var models = new LinkedHashMap<List<String>, BenchModel>();
            for (DelimitedRow row : rows) {
                line = row.line();
                BenchModel model = table.model(row, numbers);
                List<String> key = List.of(model.file(), model.sheet(), model.data());
                if (models.containsKey(key)) {
                    throw new IllegalArgumentException(UserText.quote(model.name()) + " is listed twice.");
                }
                models.put(key, model);
            }
            return List.copyOf(models.values());
        } catch (IllegalArgumentException e) {
            int place = e instanceof TableException fault ? Math.max(line, fault.line()) : line;
            throw new StopException(Status.INVALID, name + ":" + place + ": " + e.getMessage());
        }
    }

    private BenchModel model(DelimitedRow row, CellNumbers numbers) {
        String file = cell(row, headings.contains("file") ? "file" : "model");
        if (file.isEmpty()) {
            throw new IllegalArgumentException("The row names no file.");
        }
        String value = cell(row, "objective");
        double objective = CellNumbers.isVacant(value) ? Double.NaN : numbers.read(value);
        String status = status(cell(row, "status").toLowerCase(Locale.ROOT), objective);
        if (Reference.isOptimum(status) && Double.isInfinite(objective)) {
            throw new IllegalArgumentException("An optimum must be finite. Use the status unbounded or infeasible.");
        }
        var reference = new Reference(
                status,
                Reference.isOptimum(status) ? objective : Double.NaN,
                pattern(row, "must_say"),
                pattern(row, "or_say"));
        return new BenchModel(file, cell(row, "sheet"), cell(row, "data"), reference);
    }

    /** An objective with no status is an optimum. */
    private static String status(String word, double objective) {
        if (word.isEmpty()) {
            return Double.isNaN(objective) ? "" : Status.OPTIMAL.id();
        }
        if ("unknown".equals(word)) {
            return "";
        }
        if (!STATUSES.contains(word)) {
            throw new IllegalArgumentException(
                    UserText.quote(word) + " is no status. Use " + String.join(", ", STATUSES) + " or unknown.");
        }
        return word;
    }

    private String pattern(DelimitedRow row, String heading) {
        try {
            return Pattern.compile(cell(row, heading)).pattern();
        } catch (PatternSyntaxException e) {
            throw new IllegalArgumentException(heading + " is no regular expression: " + e.getDescription() + ".", e);
        }
    }

    private String cell(DelimitedRow row, String heading) {
        return row.text(headings.indexOf(heading));
    }

    private static boolean isHeader(DelimitedRow row) {
        List<String> words = headings(row);
        return (words.contains("file") || words.contains("model"))
                && (words.contains("status") || words.contains("objective"));
    }

    private static List<String> headings(DelimitedRow row) {
        return row.texts().stream().map(text -> text.toLowerCase(Locale.ROOT)).toList();
    }
}
