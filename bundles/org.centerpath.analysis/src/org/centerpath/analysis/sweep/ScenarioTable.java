package org.centerpath.analysis.sweep;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.centerpath.analysis.Change;
import org.centerpath.analysis.Parameter;
import org.centerpath.core.Problem;

/** Scenarios in delimited text. The header is the first line, under any separator, that names a parameter. */
final class ScenarioTable implements Scenarios {
    private static final String SEPARATORS = ",;\t|";
    private static final Set<String> NAME_HEADINGS = Set.of("scenario", "name");
    private static final Pattern NOTE_HEADING = Pattern.compile("(?i)(note|remark|comment|description)s?");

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
            throw new IllegalArgumentException(
                    source + ": A row has a misplaced quotation mark, or is too long. " + e.getMessage(), e);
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

    /** Failing a line that names anything, the first is taken, so that the fault in it can be shown. */
    private Header findHeader() {
        var candidates = new ArrayList<Header>();
        Optional<CsvParseException> failure = Optional.empty();
        for (char separator : SEPARATORS.toCharArray()) {
            try {
                lines(separator)
                        .limit(PREAMBLE)
                        .forEach(line -> candidates.add(new Header(separator, line, known(line))));
            } catch (CsvParseException e) {
                // Under a wrong separator, quotes seem misplaced. Under the right one this is met again.
                failure = Optional.of(e);
            }
        }
        if (candidates.isEmpty() && failure.isPresent()) {
            throw failure.get();
        }
        return candidates.stream()
                .min(Comparator.comparing((Header line) -> line.known() == 0)
                        .thenComparingLong(line -> line.line().getStartingLineNumber())
                        .thenComparingLong(line -> -line.known()))
                .orElseThrow(() -> new IllegalArgumentException(source + ": The table of scenarios is empty."));
    }

    /** A line with the word "scenario" alone is a title. */
    private long known(CsvRecord line) {
        List<String> headings = IntStream.range(0, line.getFieldCount())
                .mapToObj(c -> cell(line, c))
                .filter(heading -> !heading.isEmpty())
                .toList();
        return headings.stream()
                .filter(heading -> isParameter(heading) || isNameHeading(heading) && headings.size() > 1)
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
            } else if (!heading.isEmpty()
                    && (isParameter(heading) || !NOTE_HEADING.matcher(heading).matches())) {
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
        checkShape(line);
        var changes = new ArrayList<Change>();
        for (int k = 0; k < parameters.size(); k++) {
            Parameter parameter = parameters.get(k);
            int c = columns.get(k);
            changes.add(new Change(parameter, cell(line, c).isEmpty() ? parameter.valueIn(problem) : number(line, c)));
        }
        return new Scenario(number, areNamed() ? cell(line, nameColumn) : "", changes);
    }

    private void checkShape(CsvRecord line) {
        for (int c = 0; c < line.getFieldCount(); c++) {
            if (cell(line, c).lines().count() > 1) {
                throw fault(line, c, "The cell runs over several lines. Is a quotation mark never closed?");
            }
            if (cell(header.line(), c).isEmpty() && !cell(line, c).isEmpty()) {
                throw fault(line, c, "This cell has no heading. Add one, or quote a cell that holds the separator.");
            }
        }
        if (line.getFieldCount() <= columns.get(0)) {
            throw fault(
                    line,
                    line.getFieldCount(),
                    "The row ends before its values. Add a separator to keep the model's own.");
        }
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
