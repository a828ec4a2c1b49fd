package org.centerpath.io.internal.mps;

import java.util.Locale;
import java.util.stream.IntStream;
import org.centerpath.io.ModelException;
import org.centerpath.io.internal.Lines;
import org.centerpath.io.internal.NameTable;
import org.centerpath.io.internal.Notes;
import org.centerpath.io.internal.Place;
import org.centerpath.tabular.Decimals;

/** The fields of the current line of an MPS file. As a place, it is the field that was looked at last. */
final class Fields implements Place {
    /** No line means anything beyond this many fields. */
    private static final int MOST = 8;
    /** The fixed layout's fields as character offsets. Numbers may spill into the gaps around them. */
    private static final int[] FIXED_BEGIN = {1, 4, 14, 23, 39, 48};

    private static final int[] FIXED_END = {3, 12, 22, 38, 47, 72};
    private static final int FIXED_NAME = 1;

    private final Lines lines;
    private final Notes notes;
    private final int[] begins = new int[MOST];
    private final int[] ends = new int[MOST];
    private byte[] bytes = new byte[0];
    private int count;
    private int focus;

    Fields(Lines lines, Notes notes) {
        this.lines = lines;
        this.notes = notes;
    }

    /** Splits the line at its blanks. */
    void splitFree() {
        byte[] line = lines.bytes();
        int end = lines.end();
        int k = lines.begin();
        int found = 0;
        while (found < MOST) {
            while (k < end && Lines.isBlank(line[k])) {
                k++;
            }
            if (k == end) {
                break;
            }
            begins[found] = k;
            while (k < end && !Lines.isBlank(line[k])) {
                k++;
            }
            ends[found++] = k;
        }
        bytes = line;
        count = found;
        focus = found == 0 ? lines.begin() : begins[0];
    }

    /** Splits the line by position. Blank fields are left out, but for the first name. */
    void splitFixed() throws ModelException {
        count = 0;
        int previous = lines.begin();
        for (int field = 0; field < FIXED_BEGIN.length; field++) {
            int begin = lines.skip(FIXED_BEGIN[field]);
            int end = lines.skip(FIXED_END[field]);
            requireGap(previous, begin);
            previous = end;
            while (begin < end && Lines.isBlank(bytes[begin])) {
                begin++;
            }
            while (begin < end && Lines.isBlank(bytes[end - 1])) {
                end--;
            }
            if (begin < end || field == FIXED_NAME) {
                begins[count] = begin;
                ends[count++] = end;
            }
        }
    }

    private void requireGap(int from, int to) throws ModelException {
        for (int k = from; k < to; k++) {
            if (!Lines.isBlank(bytes[k]) && !inComment()) {
                focus = k;
                throw invalid(
                        "This text lies between the fields of fixed MPS.",
                        "Start the fields in columns 2, 5, 15, 25, 40 and 50.");
            }
        }
    }

    private boolean inComment() {
        return IntStream.range(2, count).anyMatch(this::isMarked);
    }

    /** Drops a trailing comment: all from a field at or after the given one that starts with $ or * and is no name. */
    void dropComment(int first, NameTable names) {
        for (int k = first; k < count; k++) {
            if (isMarked(k) && find(k, names) < 0 && !looksLikeEntry(k)) {
                count = k;
            }
        }
    }

    private boolean isMarked(int k) {
        return bytes[begins[k]] == '$' || bytes[begins[k]] == '*';
    }

    /** A misspelt {@code *OBJ* 5} must not pass for a comment. */
    private boolean looksLikeEntry(int k) {
        return ends[k] - begins[k] > 1 && k + 2 == count && isNumber(k + 1);
    }

    int count() {
        return count;
    }

    boolean isEmpty(int k) {
        return begins[k] == ends[k];
    }

    boolean isIndented() {
        return begins[0] > lines.begin();
    }

    /** A field's first byte. */
    byte initial(int k) {
        return isEmpty(k) ? 0 : bytes[begins[k]];
    }

    /** The letters of a field of one or two, in capitals, as 256·first + second or just first; else 0. */
    int code(int k) {
        return switch (ends[k] - begins[k]) {
            case 1 -> Character.toUpperCase(initial(k));
            case 2 -> Character.toUpperCase(initial(k)) << 8 | Character.toUpperCase(bytes[begins[k] + 1]);
            default -> 0;
        };
    }

    String text(int k) {
        return lines.text(begins[k], ends[k]);
    }

    String keyword(int k) {
        return text(k).toUpperCase(Locale.ROOT);
    }

    String quoted(int k) {
        return Notes.quote(text(k));
    }

    /** The line from a field on. */
    String rest(int k) {
        return k < count ? lines.text(begins[k], lines.end()).trim() : "";
    }

    int find(int k, NameTable names) {
        return names.find(bytes, begins[k], ends[k]);
    }

    int intern(int k, NameTable names) {
        return names.intern(bytes, begins[k], ends[k]);
    }

    boolean matches(int k, NameTable names, int index) {
        return names.matches(index, bytes, begins[k], ends[k]);
    }

    /** The index of a row or column that a section must have declared. */
    int declared(int k, NameTable names, String what, Section section) throws ModelException {
        int index = find(k, names);
        if (index < 0) {
            throw at(k).invalid(
                            "The " + what + " " + quoted(k) + " is not declared.",
                            "Check its spelling, or add it to " + section + ".");
        }
        return index;
    }

    boolean isNumber(int k) {
        return !Double.isNaN(Decimals.parse(bytes, begins[k], ends[k]));
    }

    double number(int k) throws ModelException {
        focus = begins[k];
        double value = Decimals.parse(bytes, begins[k], ends[k]);
        if (Double.isNaN(value)) {
            throw invalid(
                    quoted(k) + " is not a number.",
                    text(k).contains(",") ? "Use a decimal point and no commas." : "Write one such as -2.75 or 1e-3.");
        }
        return value;
    }

    double coefficient(int k) throws ModelException {
        return notes.finite(this, number(k));
    }

    /** Moves the place to a field, or to the end of the last one if there is no such field. */
    Fields at(int k) {
        focus = k < count ? begins[k] : ends[count - 1];
        return this;
    }

    ModelException invalid(String cause, String remedy) {
        return notes.invalid(this, cause, remedy);
    }

    /** The error for a line with too few fields or too many. */
    ModelException misshapen(int most, String shape) {
        return at(most).invalid(
                        count > most ? "The line has too many fields." : "The line lacks a field.",
                        "Write " + shape + ". Names hold blanks only in the fixed layout.");
    }

    @Override
    public int line() {
        return lines.number();
    }

    @Override
    public int column() {
        return lines.column(focus);
    }
}
