package org.centerpath.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds names and values in the lines of a start file. They are pairs, or a table with the columns {@code name} and
 * {@code value} among others, such as the CSV of {@code --solution}.
 *
 * @param isVariable tells a name that holds a separator from two cells
 */
record StartLines(Predicate<String> isVariable) {
    private static final Pattern SEPARATOR = Pattern.compile("[,;\\t]");
    private static final Pattern LAST_BLANK = Pattern.compile(" (?=[^ ]*$)");

    record Entry(int line, String name, String value) {}

    /** The entries, without remarks, empty rows, the header and whatever stands above it. */
    List<Entry> read(List<String> lines) {
        for (int k = 0; k < lines.size(); k++) {
            Matcher separator = SEPARATOR.matcher(lines.get(k));
            char mark = separator.find() ? separator.group().charAt(0) : ',';
            List<String> header = cells(lines.get(k).toLowerCase(Locale.ROOT), mark);
            if (header.contains("name") && header.contains("value")) {
                return header.equals(List.of("name", "value")) ? pairs(lines, k) : table(lines, k, header, mark);
            }
        }
        return pairs(lines, 0);
    }

    private List<Entry> table(List<String> lines, int top, List<String> header, char separator) {
        var entries = new ArrayList<Entry>();
        for (int k = top + 1; k < lines.size(); k++) {
            List<String> row = cells(lines.get(k), separator);
            String name = name(cell(row, header.indexOf("name")));
            if ((isVariable.test(name) || !isIdle(lines.get(k)))
                    && !"constraint".equals(cell(row, header.indexOf("kind")))) {
                entries.add(new Entry(k + 1, name, cell(row, header.indexOf("value"))));
            }
        }
        return entries;
    }

    private List<Entry> pairs(List<String> lines, int top) {
        var entries = new ArrayList<Entry>();
        boolean first = true;
        for (int k = top; k < lines.size(); k++) {
            String line = lines.get(k).strip();
            if (!isIdle(line)) {
                int split = split(line);
                String name = name(unquoted(line.substring(0, split)));
                String value = unquoted(line.substring(Math.min(split + 1, line.length())));
                boolean isHeader = first
                        && value.chars().noneMatch(Character::isDigit)
                        && (!isVariable.test(name) || "value".equalsIgnoreCase(value));
                if (!isHeader) {
                    entries.add(new Entry(k + 1, name, value));
                }
                first = false;
            }
        }
        return entries;
    }

    private static boolean isIdle(String line) {
        return line.strip().startsWith("#") || line.chars().allMatch(c -> ",;\t ".indexOf(c) >= 0);
    }

    /** Names may hold separators, so the split is the last one that ends a variable's name. */
    private int split(String line) {
        int split = -1;
        for (Matcher separator = SEPARATOR.matcher(line); separator.find(); ) {
            split = isVariable.test(name(unquoted(line.substring(0, separator.start())))) ? separator.start() : split;
        }
        if (split >= 0) {
            return split;
        }
        Matcher blank = LAST_BLANK.matcher(line);
        Matcher separator = SEPARATOR.matcher(line);
        return blank.find() ? blank.start() : separator.find() ? separator.start() : line.length();
    }

    /** Drops the apostrophe that keeps a spreadsheet from taking a name for a formula. */
    private String name(String cell) {
        return cell.startsWith("'") && !isVariable.test(cell) ? cell.substring(1) : cell;
    }

    private static List<String> cells(String line, char separator) {
        var cells = new ArrayList<String>();
        boolean quoted = false;
        int begin = 0;
        for (int k = 0; k <= line.length(); k++) {
            if (k == line.length() || line.charAt(k) == separator && !quoted) {
                cells.add(unquoted(line.substring(begin, k)));
                begin = k + 1;
            } else {
                quoted ^= line.charAt(k) == '"';
            }
        }
        return cells;
    }

    private static String cell(List<String> row, int column) {
        return column >= 0 && column < row.size() ? row.get(column) : "";
    }

    private static String unquoted(String field) {
        String text = field.strip();
        boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
        return quoted ? text.substring(1, text.length() - 1).replace("\"\"", "\"") : text;
    }
}
