package org.centerpath.io.internal.sheet;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.centerpath.io.ModelException;
import org.centerpath.io.internal.Notes;
import org.centerpath.io.internal.Place;
import org.centerpath.tabular.Decimals;

/**
 * Reads numbers as spreadsheets show them: {@code 3,5}, {@code 1.234,5}, {@code 1 234}, {@code $4.50}, {@code 12%},
 * {@code (3)}. Whether 1,234 is above a thousand is settled by the table's first number that leaves no doubt.
 */
final class CellNumbers {
    private static final Pattern DOUBTFUL = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("([+-]?[1-9]\\d{0,2}([., '’])\\d{3}(?:\\2\\d{3}){0,6})(?:(?!\\2)([.,])(\\d*))?");
    private static final Pattern CURRENCY = Pattern.compile("^([+-]?)\\p{Sc} ?| ?\\p{Sc}$");
    private static final char UNKNOWN = '?';
    private static final char NOT_SOUGHT = 0;

    private final Table table;
    private final Header header;
    private final Notes notes;
    private char decimalMark = NOT_SOUGHT;

    CellNumbers(Table table, Header header, Notes notes) {
        this.table = table;
        this.header = header;
        this.notes = notes;
    }

    /** The number in a cell that is not empty. */
    double read(Row row, int column) throws ModelException, IOException {
        String text = row.text(column);
        if (text.indexOf(',') < 0 && (text.length() < 5 || text.charAt(text.length() - 4) != '.')) {
            double plain = Decimals.parse(text);
            if (!Double.isNaN(plain)) {
                return plain;
            }
        }
        String bare = bare(text);
        String digits = DOUBTFUL.matcher(bare).matches() ? settle(bare, row.at(column)) : plain(bare);
        double value = text.equals("-") ? 0 : Decimals.parse(text.endsWith("%") ? digits + "e-2" : digits);
        if (Double.isNaN(value)) {
            throw notes.invalid(
                    row.at(column),
                    Notes.quote(text) + " is not a number.",
                    text.startsWith("=")
                            ? "Let a spreadsheet program calculate the formula, and save the file from there."
                            : "Write one such as -2.75, or leave the cell empty.");
        }
        return value;
    }

    /** Whether a cell would read as a number. */
    static boolean isNumber(String text) {
        return !Double.isNaN(Decimals.parse(plain(bare(text))));
    }

    /** The text without currency and per cent signs, and with a plain minus. */
    private static String bare(String text) {
        String bare = text.replace('−', '-').replace('–', '-');
        bare = bare.startsWith("'") ? bare.substring(1) : bare;
        if (bare.startsWith("(") && bare.endsWith(")")) {
            bare = "-" + bare.substring(1, bare.length() - 1);
        }
        bare = bare.endsWith("%") ? bare.substring(0, bare.length() - 1) : bare;
        return CURRENCY.matcher(bare).replaceFirst("$1").trim();
    }

    /** A number that leaves no doubt, with a decimal point and no grouping. */
    private static String plain(String bare) {
        Matcher grouped = GROUPED.matcher(bare);
        if (!grouped.matches()) {
            return bare.replace(',', '.');
        }
        return grouped.group(1).replace(grouped.group(2), "")
                + (grouped.group(3) == null ? "" : "." + grouped.group(4));
    }

    private String settle(String bare, Place place) throws ModelException, IOException {
        char mark = bare.charAt(bare.length() - 4);
        if (decimalMark == NOT_SOUGHT) {
            decimalMark = UNKNOWN;
            if (!table.isTyped()) {
                table.scan(row -> row.number() <= header.row().number() || !findDecimalMark(row));
            }
        }
        String fraction = bare.replace(',', '.');
        String whole = fraction.replace(".", "");
        if (mark == (decimalMark == UNKNOWN ? table.usualDecimalMark() : decimalMark)) {
            return fraction;
        }
        if (decimalMark == UNKNOWN) {
            throw notes.invalid(
                    place,
                    Notes.quote(bare) + " may mean " + whole + " or " + fraction + ".",
                    "Write it without a thousands separator, or with a fourth decimal.");
        }
        notes.warn(
                "numbers with a thousands separator",
                place,
                Notes.quote(bare) + " is read as " + whole + ", since other cells have the decimal mark '" + decimalMark
                        + "'.",
                "Save numbers without thousands separators.");
        return whole;
    }

    private boolean findDecimalMark(Row row) {
        for (int column = header.name() + 1; column <= header.end() + 1 && decimalMark == UNKNOWN; column++) {
            String text = row.text(column);
            if (text.indexOf('.') >= 0 || text.indexOf(',') >= 0) {
                decimalMark = isNumber(text) ? shownMark(bare(text)) : UNKNOWN;
            }
        }
        return decimalMark != UNKNOWN;
    }

    private static char shownMark(String bare) {
        if (DOUBTFUL.matcher(bare).matches()) {
            return UNKNOWN;
        }
        char last = bare.charAt(Math.max(bare.lastIndexOf('.'), bare.lastIndexOf(',')));
        boolean groups = bare.indexOf(last) != bare.lastIndexOf(last);
        return groups == (last == '.') ? ',' : '.';
    }
}
