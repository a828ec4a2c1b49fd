package org.centerpath.bench.start;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.centerpath.tabular.DelimitedReader;
import org.centerpath.tabular.DelimitedRow;
import org.centerpath.tabular.FormulaGuard;

/**
 * Finds the names and values in a start file. The file is a table with the columns {@code name} and {@code value}
 * among others, as {@code --solution} writes it, or else has a name and a value on each line.
 *
 * @param isKnown whether the model has a name, which decides where a name with a separator in it ends
 */
record StartEntries(Predicate<String> isKnown) {
    private static final Pattern SEPARATOR = Pattern.compile("[,;\\t]");

    /** @param separator what stands between the cells of the entry's line */
    record Entry(int line, String name, String value, char separator) {}

    /** The rows of a text from its header on, or none if it has no header. */
    static List<DelimitedRow> tableIn(String text) {
        return DelimitedReader.findHeader(text, Integer.MAX_VALUE, row -> isHeader(row) ? 1 : 0)
                .map(header -> DelimitedReader.rows(text, header.separator())
                        .filter(row -> row.line() >= header.line())
                        .toList())
                .orElse(List.of());
    }

    /** The entries of a text that is no table, without remarks, empty lines and a header in other words. */
    List<Entry> ofLines(String text) {
        var entries = new ArrayList<Entry>();
        int number = 0;
        for (String line : text.lines().toList()) {
            number++;
            if (!isRemarkOrBlank(line)) {
                entries.add(pair(number, line.strip()));
            }
        }
        return entries.subList(!entries.isEmpty() && isOtherHeader(entries.get(0)) ? 1 : 0, entries.size());
    }

    /** Whether a first line is a header in other words, such as "variable level". */
    private boolean isOtherHeader(Entry first) {
        return "value".equalsIgnoreCase(first.value())
                || !isKnown.test(first.name()) && first.value().chars().noneMatch(Character::isDigit);
    }

    /** The entries of a table whose first row is its header, in a format whose escapes in names {@code decode} undoes. */
    List<Entry> ofTable(List<DelimitedRow> rows, UnaryOperator<String> decode) {
        List<String> headings = headings(rows.get(0));
        int nameColumn = headings.indexOf("name");
        boolean hasPairs = headings.equals(List.of("name", "value"));
        var entries = new ArrayList<Entry>();
        for (DelimitedRow row : rows.subList(1, rows.size())) {
            String name = nameColumn < row.width() ? name(row.cells().get(nameColumn), decode) : "";
            String line = String.join(String.valueOf(row.separator()), row.cells());
            boolean hasOnlyDual = row.text(headings.indexOf("value")).isEmpty()
                    && !row.text(headings.indexOf("dual")).isEmpty();
            if ("constraint".equals(row.text(headings.indexOf("kind")))
                    || !isKnown.test(name) && (hasOnlyDual || isRemarkOrBlank(line))) {
                continue;
            }
            // In a table of two columns, a name need not be quoted even if it holds the separator.
            Entry entry = new Entry(row.line(), name, row.text(headings.indexOf("value")), row.separator());
            if (hasPairs && (row.width() != 2 || !isKnown.test(name))) {
                Entry pair = pair(row.line(), line.strip());
                entry = row.width() != 2 || isKnown.test(pair.name()) ? pair : entry;
            }
            entries.add(entry);
        }
        return entries;
    }

    /** The filled cells of another column, beside the known names, in the rows that are not of the other kind. */
    List<Entry> ofColumn(List<DelimitedRow> rows, String heading, String otherKind, UnaryOperator<String> decode) {
        List<String> headings = rows.isEmpty() ? List.of() : headings(rows.get(0));
        int nameColumn = headings.indexOf("name");
        int column = headings.indexOf(heading);
        return rows.stream()
                .skip(1)
                .filter(row -> nameColumn < row.width() && !row.text(column).isEmpty())
                .filter(row -> !otherKind.equals(row.text(headings.indexOf("kind"))))
                .map(row -> new Entry(
                        row.line(), name(row.cells().get(nameColumn), decode), row.text(column), row.separator()))
                .filter(entry -> isKnown.test(entry.name()))
                .toList();
    }

    static boolean isHeaderOfDuals(DelimitedRow row) {
        return headings(row).containsAll(List.of("name", "dual"));
    }

    static boolean isHeader(DelimitedRow row) {
        return headings(row).containsAll(List.of("name", "value"));
    }

    private static List<String> headings(DelimitedRow row) {
        return row.texts().stream()
                .map(text -> text.toLowerCase(Locale.ROOT).replaceAll("[ _]", ""))
                .toList();
    }

    private static boolean isRemarkOrBlank(String line) {
        return line.strip().startsWith("#") || line.chars().allMatch(c -> ",;|\t -=".indexOf(c) >= 0);
    }

    /** Splits a line at the last separator that ends a variable's name, or else at its last blank or separator. */
    private Entry pair(int number, String line) {
        int last = line.length();
        int afterName = -1;
        for (Matcher separator = SEPARATOR.matcher(line); separator.find(); ) {
            last = separator.start();
            // In x,1,5 the last comma may separate a third cell, so it is not taken for a decimal mark.
            boolean hasThirdCell = line.charAt(last) == ',' && line.indexOf(',', last + 1) >= 0;
            if (!hasThirdCell && isKnown.test(name(unquoted(line.substring(0, last)), FormulaGuard::unguard))) {
                afterName = last;
            }
        }
        int split = afterName >= 0 ? afterName : line.contains(" ") ? line.lastIndexOf(' ') : last;
        return new Entry(
                number,
                name(unquoted(line.substring(0, split)), FormulaGuard::unguard),
                unquoted(line.substring(Math.min(split + 1, line.length()))),
                split < line.length() ? line.charAt(split) : ' ');
    }

    /** What a cell names: as {@code --solution} writes it, or with blanks or an apostrophe typed in. */
    private String name(String cell, UnaryOperator<String> decode) {
        return Stream.of(decode.apply(cell), cell, cell.strip())
                .filter(isKnown)
                .findFirst()
                .orElseGet(() -> cell.strip().replaceFirst("^'", ""));
    }

    private static String unquoted(String field) {
        String text = field.strip();
        boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
        return quoted ? text.substring(1, text.length() - 1).replace("\"\"", "\"") : text;
    }
}
