package org.centerpath.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.Triplets;
import org.centerpath.core.Vectors;
import org.centerpath.core.text.Plurals;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.FileText;
import org.centerpath.io.ModelException;
import org.centerpath.io.Source;
import org.centerpath.io.internal.ModelReading;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.io.internal.xlsx.XlsxArchive;
import org.centerpath.tabular.CellNumbers;
import org.centerpath.tabular.DelimitedReader;
import org.centerpath.tabular.DelimitedRow;
import org.centerpath.tabular.TableException;

/**
 * Reads the table [M q] of a complementarity problem as the model Mx ≥ −q, x ≥ 0. A header that ends in {@code q} may
 * name the variables, and a first column may name the rows.
 */
final class ComplementarityTable {
    private static final Pattern TABLE_NAME = Pattern.compile("(?i)\\.(csv|tsv|txt|xlsx)(\\.gz|\\.bz2)?$");

    /** A comma comes last, since between the other separators it is a decimal mark. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

    private final String file;
    private final Optional<DelimitedRow> header;
    private final List<DelimitedRow> rows;
    private final List<String> warnings;

    /** The number of cells before the first of M: 1 if the rows have names, and otherwise 0. */
    private final int margin;

    private final CellNumbers numbers;

    private ComplementarityTable(String file, List<DelimitedRow> all, List<String> warnings) {
        this.file = file;
        this.warnings = warnings;
        header = Optional.of(all.get(0)).filter(row -> isHeader(row));
        rows = all.subList(header.isPresent() ? 1 : 0, all.size());
        boolean hasEmptyCorner = header.filter(row -> row.text(0).isEmpty()).isPresent();
        margin = hasEmptyCorner || rows.stream().allMatch(row -> isName(row.text(0))) ? 1 : 0;
        numbers = CellNumbers.of(
                all.get(0).separator(),
                rows.stream().flatMap(row -> row.texts().stream().skip(margin)));
    }

    /** Whether a file of this name may be such a table. */
    static boolean suitsName(String file) {
        return TABLE_NAME.matcher(file).find()
                || ModelReading.formatsFor(file).forName(file).isEmpty();
    }

    /**
     * The model, or nothing if the file does not begin as such a table does.
     *
     * @param source the file as it is already open, since a pipe can be read only once
     */
    static Optional<Problem> read(NamedFile file, Source source, List<String> warnings) throws ModelException {
        if (!suitsName(source.name())) {
            return Optional.empty();
        }
        try {
            Iterator<DelimitedRow> rest = isWorkbook(source.name())
                    ? XlsxArchive.firstTable(file, row -> true, Long.MAX_VALUE).iterator()
                    : split(FileText.read(source).text());
            var rows = new ArrayList<DelimitedRow>();
            if (rest.hasNext()) {
                rows.add(rest.next());
            }
            if (rows.isEmpty() || !begins(rows.get(0))) {
                return Optional.empty();
            }
            rest.forEachRemaining(rows::add);
            return Optional.of(new ComplementarityTable(source.name(), rows, warnings).model());
        } catch (TableException e) {
            throw ModelException.invalid(source.name(), new Diagnostic(e.line(), 0, e.reason(), e.remedy()));
        }
    }

    /** The rows of a text, without remarks and blank rows. The first row shows the separator, which may be blanks. */
    private static Iterator<DelimitedRow> split(String text) {
        List<String> lines = text.lines()
                .map(line -> line.strip().startsWith("#") ? "" : line)
                .toList();
        String first =
                lines.stream().filter(line -> !line.isBlank()).findFirst().orElse("");
        Optional<Character> separator =
                SEPARATORS.stream().filter(mark -> first.indexOf(mark) >= 0).findFirst();
        List<String> separated = separator.isPresent()
                ? lines
                : lines.stream()
                        .map(line -> line.strip().replaceAll("\\s+", "\t"))
                        .toList();
        return DelimitedReader.rows(String.join("\n", separated), separator.orElse('\t'))
                .filter(row -> !row.isBlank())
                .iterator();
    }

    private static boolean begins(DelimitedRow first) {
        int width = width(first);
        return isHeader(first)
                || width > 1 && IntStream.range(width > 2 ? 1 : 0, width).noneMatch(c -> isName(first.text(c)));
    }

    private static boolean isHeader(DelimitedRow row) {
        return width(row) > 1 && "q".equalsIgnoreCase(row.text(width(row) - 1));
    }

    private static boolean isName(String cell) {
        return !CellNumbers.isNumber(cell) && !CellNumbers.isVacant(cell);
    }

    private static boolean isWorkbook(String file) {
        return file.toLowerCase(Locale.ROOT).endsWith(".xlsx");
    }

    /** The number of cells up to the last that is not empty. */
    private static int width(DelimitedRow row) {
        int width = row.width();
        while (width > 0 && row.text(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    private Problem model() throws ModelException {
        int n = rows.size();
        if (n == 0) {
            throw fault(header.orElseThrow(), "The table has no rows.", "Give a row of M and q for each variable.");
        }
        // With numbered rows and columns, [M q] would pass for a table of one more row.
        if (header.isEmpty() && rows.get(0).text(0).isEmpty()) {
            throw fault(
                    rows.get(0), "The first cell is empty.", "End a header in q, or write 0 if this is a row of M.");
        }
        List<String> variables = variableNames();
        var entries = new Triplets();
        var sides = new double[n];
        var constraints = new ArrayList<String>();
        for (int i = 0; i < n; i++) {
            DelimitedRow row = rows.get(i);
            requireWidth(row, width(row) - margin);
            for (int j = 0; j < n; j++) {
                entries.add(i, j, number(row, margin + j));
            }
            sides[i] = -number(row, margin + n);
            constraints.add(margin > 0 ? row.text(0) : "w" + (i + 1));
        }
        requireDistinct(rows.get(0), constraints, "row");
        return Problem.draft(entries.toMatrix(n, n))
                .rowBounds(Bounds.of(sides, Vectors.filled(n, Double.POSITIVE_INFINITY)))
                .variableNames(variables)
                .constraintNames(constraints)
                .build();
    }

    private List<String> variableNames() throws ModelException {
        if (header.isEmpty()) {
            return IntStream.rangeClosed(1, rows.size()).mapToObj(j -> "x" + j).toList();
        }
        DelimitedRow row = header.get();
        // R leaves out the corner above the names of the rows.
        int first = width(row) == rows.size() + 1 && !row.text(0).isEmpty() ? 0 : margin;
        requireWidth(row, width(row) - first);
        List<String> names = row.texts().subList(first, first + rows.size());
        requireDistinct(row, names, "column");
        return names;
    }

    private void requireWidth(DelimitedRow row, int cells) throws ModelException {
        if (cells != rows.size() + 1) {
            throw fault(
                    row,
                    "This row has " + Plurals.count(cells, "cell") + " for M and q, but a table of "
                            + Plurals.count(rows.size(), "row") + " needs " + (rows.size() + 1) + ".",
                    "M must be square, and each row must end in its q, even if that is 0.");
        }
    }

    private void requireDistinct(DelimitedRow place, List<String> names, String kind) throws ModelException {
        var seen = new HashSet<String>();
        for (String name : names) {
            if (name.isEmpty() || !seen.add(name)) {
                String cause =
                        name.isEmpty() ? "A " + kind + " has no name." : "Two " + kind + "s are named " + name + ".";
                throw fault(place, cause, "Give each a name of its own.");
            }
        }
    }

    private double number(DelimitedRow row, int column) throws ModelException {
        String cell = row.text(column);
        String place = "Cell " + (column + 1) + ": ";
        // A formula with no stored value reads as an empty cell too, and must not pass for 0.
        if (cell.isEmpty() && isWorkbook(file)) {
            throw fault(row, place + "It is empty, or its formula has no stored value.", "Write 0 for a zero.");
        }
        try {
            double value = CellNumbers.isVacant(cell) ? 0 : numbers.read(cell);
            if (Math.abs(value) >= Bounds.INFINITE) {
                throw fault(row, place + cell + " is too large.", "M and q must be below 1e20 in magnitude.");
            }
            if (numbers.separatesThousands(cell)) {
                warnings.add(new Diagnostic(row.line(), 0, place + cell + " is read as thousands.", "").toString());
            }
            return value;
        } catch (TableException e) {
            throw fault(row, place + e.reason(), e.remedy());
        }
    }

    private ModelException fault(DelimitedRow row, String cause, String remedy) {
        return ModelException.invalid(file, new Diagnostic(row.line(), 0, cause, remedy));
    }
}
