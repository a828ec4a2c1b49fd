package org.centerpath.analysis.sweep;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.centerpath.analysis.Change;
import org.centerpath.analysis.Parameter;
import org.centerpath.core.Problem;

/** Scenarios in delimited text. The header is the first line, under any separator, that names a parameter. */
final class ScenarioTable implements Scenarios {
    private static final String SEPARATORS = ",;\t|";
    private static final Set<String> NAME_HEADINGS = Set.of("scenario", "name");

    /** How many lines of titles and notes may stand above the header. */
    private static final int PREAMBLE = 20;

    private final Problem problem;
    private final String source;
    private final String text;
    private final Header header;
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<Integer> columns = new ArrayList<>();
    private final Numerals numerals;
    private final int size;
    private int nameColumn = -1;

    /** A line that may be the header, and how many of its cells name a parameter or the column of names. */
    private record Header(char separator, CsvRecord line, long known) {}

    ScenarioTable(Problem problem, String source, String text) {
        this.problem = problem;
        this.source = source;
        this.text = text.startsWith("\uFEFF") ? text.substring(1) : text;
        try {
            header = findHeader();
            readHeader();
            numerals = new Numerals(
                    header.separator(), body().flatMap(line -> columns.stream().map(c -> cell(line, c))));
            int count = 0;
            for (Iterator<Scenario> all = iterator(); all.hasNext(); all.next()) {
                count++;
            }
            size = count;
        } catch (CsvParseException e) {
            throw new IllegalArgumentException(source + ": A row has a misplaced quotation mark, or is too long.", e);
        }
        if (size == 0) {
            throw fault(header.line(), 0, "There is no scenario under the header.");
        }
    }

    @Override
    public List<Parameter> parameters() {
        return List.copyOf(parameters);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean areNamed() {
        return nameColumn >= 0;
    }

    @Override
    public Iterator<Scenario> iterator() {
        var count = new AtomicInteger();
        return body().map(line -> scenario(count.incrementAndGet(), line)).iterator();
    }

    private Header findHeader() {
        var candidates = new ArrayList<Header>();
        for (char separator : SEPARATORS.toCharArray()) {
            lines(separator).limit(PREAMBLE).forEach(line -> candidates.add(new Header(separator, line, known(line))));
        }
        return candidates.stream()
                .min((a, b) -> a.known() != b.known()
                        ? Long.compare(b.known(), a.known())
                        : Long.compare(
                                a.line().getStartingLineNumber(), b.line().getStartingLineNumber()))
                .orElseThrow(() -> new IllegalArgumentException(source + ": The table of scenarios is empty."));
    }

    private long known(CsvRecord line) {
        return IntStream.range(0, line.getFieldCount())
                .mapToObj(c -> cell(line, c))
                .filter(heading -> isNameHeading(heading) || isParameter(heading))
                .count();
    }

    private boolean isParameter(String heading) {
        try {
            Parameter.parse(problem, heading);
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private static boolean isNameHeading(String heading) {
        return NAME_HEADINGS.contains(heading.toLowerCase(Locale.ROOT));
    }

    private void readHeader() {
        CsvRecord line = header.line();
        for (int c = 0; c < line.getFieldCount(); c++) {
            String heading = cell(line, c);
            if (nameColumn < 0 && isNameHeading(heading)) {
                nameColumn = c;
            } else if (!heading.isEmpty()) {
                parameters.add(parameter(line, c));
                columns.add(c);
            }
        }
        if (parameters.isEmpty()) {
            throw fault(line, 0, "The header names nothing to change. Add a column such as rhs:CONSTRAINT.");
        }
    }

    private Parameter parameter(CsvRecord line, int column) {
        Parameter parameter;
        try {
            parameter = Parameter.parse(problem, cell(line, column));
        } catch (IllegalArgumentException e) {
            throw fault(line, column, String.valueOf(e.getMessage()));
        }
        for (Parameter earlier : parameters) {
            if (overlap(earlier, parameter)) {
                throw fault(line, column, "An earlier column already sets the " + parameter.label() + ".");
            }
        }
        return parameter;
    }

    private boolean overlap(Parameter a, Parameter b) {
        return a.index() == b.index()
                && a.kind().isConstraint() == b.kind().isConstraint()
                && (a.kind() == b.kind()
                        || a.setsLower(problem) && b.setsLower(problem)
                        || a.setsUpper(problem) && b.setsUpper(problem));
    }

    private Scenario scenario(int number, CsvRecord line) {
        var changes = new ArrayList<Change>();
        for (int c = 0; c < Math.max(line.getFieldCount(), header.line().getFieldCount()); c++) {
            String cell = cell(line, c);
            if (!cell(header.line(), c).isEmpty() && c != nameColumn) {
                Parameter parameter = parameters.get(changes.size());
                changes.add(new Change(parameter, cell.isEmpty() ? parameter.valueIn(problem) : number(line, c)));
            } else if (c != nameColumn && !cell.isEmpty()) {
                throw fault(line, c, "This cell has no heading. Add one, or quote a cell that holds the separator.");
            }
        }
        String name = areNamed() ? cell(line, nameColumn) : "";
        if (name.indexOf('\n') >= 0 && line.getFieldCount() < header.line().getFieldCount()) {
            throw fault(line, nameColumn, "A quotation mark is never closed.");
        }
        return new Scenario(number, name, changes);
    }

    private double number(CsvRecord line, int column) {
        try {
            return numerals.read(cell(line, column));
        } catch (IllegalArgumentException e) {
            throw fault(line, column, String.valueOf(e.getMessage()));
        }
    }

    private Stream<CsvRecord> body() {
        long first = header.line().getStartingLineNumber();
        return lines(header.separator()).filter(line -> line.getStartingLineNumber() > first);
    }

    /** The lines that hold anything. A reader over a string has nothing to close. */
    private Stream<CsvRecord> lines(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowMissingFields(true)
                .allowExtraFields(true)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(text)
                .stream()
                .filter(line -> IntStream.range(0, line.getFieldCount())
                        .anyMatch(c -> !cell(line, c).isEmpty()));
    }

    private static String cell(CsvRecord line, int column) {
        return column < line.getFieldCount()
                ? line.getField(column)
                        .replace('\u00A0', ' ')
                        .replace('\u202F', ' ')
                        .strip()
                : "";
    }

    private IllegalArgumentException fault(CsvRecord line, int column, String cause) {
        return new IllegalArgumentException(
                source + ", line " + line.getStartingLineNumber() + ", column " + (column + 1) + ": " + cause);
    }
}
