package org.centerpath.io.mathprog.syntax;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.centerpath.io.internal.Place;

/** The text of a model, a data file or a table, under the name that messages use. */
public final class SourceText {
    private final String name;
    private final String text;
    /** The offset at which each line starts. It is empty until a place is first asked for. */
    private int[] lineStarts = {};

    public SourceText(String name, String text) {
        this.name = name;
        this.text = text;
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    /** The line and column of an offset. A line ends at LF, CRLF or CR, as it does in an editor. */
    public Place place(int offset) {
        int found = Arrays.binarySearch(lineStarts(), offset);
        int line = found >= 0 ? found + 1 : -found - 1;
        return new Place.At(line, offset - lineStarts()[line - 1] + 1);
    }

    public static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }

    /** The offset of the first line end from an offset on, or else the length of the text. */
    public static int endOfLine(String text, int offset) {
        int end = offset;
        while (end < text.length() && !isLineEnd(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private synchronized int[] lineStarts() {
        if (lineStarts.length == 0) {
            lineStarts = IntStream.rangeClosed(0, text.length())
                    .filter(offset -> offset == 0 || endsLine(offset - 1))
                    .toArray();
        }
        return lineStarts;
    }

    private boolean endsLine(int offset) {
        char c = text.charAt(offset);
        return c == '\n' || c == '\r' && !text.startsWith("\n", offset + 1);
    }
}
