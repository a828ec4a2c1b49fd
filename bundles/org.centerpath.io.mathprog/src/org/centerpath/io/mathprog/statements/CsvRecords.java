package org.centerpath.io.mathprog.statements;

import java.util.ArrayList;
import java.util.List;
import org.centerpath.io.mathprog.syntax.Fault;
import org.centerpath.io.mathprog.syntax.Lexer;
import org.centerpath.io.mathprog.syntax.SourceText;
import org.centerpath.io.mathprog.syntax.Token;

/**
 * Splits a table of the CSV driver into records of tokens. Unlike in a spreadsheet's CSV, quotes and blanks matter
 * here: a field in quotes is a string even if it looks like a number, and a blank is part of its field.
 */
final class CsvRecords {
    private final SourceText source;
    private final String text;
    private int position;

    CsvRecords(SourceText source) {
        this.source = source;
        this.text = source.text();
    }

    /** The names of the fields. A line that starts with # is a comment, but only above the header. */
    List<String> header() {
        for (skipLineEnds(); text.startsWith("#", position); skipLineEnds()) {
            position = SourceText.endOfLine(text, position);
        }
        return next().stream().map(field -> field.text().strip()).toList();
    }

    /** The fields of the next record, or none at the end. A spreadsheet saves an empty row as commas, and that is none. */
    List<Token> next() {
        List<Token> fields = line();
        while (!fields.isEmpty() && fields.stream().allMatch(CsvRecords::isBlank)) {
            fields = line();
        }
        return fields;
    }

    private static boolean isBlank(Token field) {
        return field.kind() != Token.Kind.STRING && field.text().isBlank();
    }

    private List<Token> line() {
        skipLineEnds();
        var fields = new ArrayList<Token>();
        for (boolean goesOn = position < text.length(); goesOn; position++) {
            fields.add(text.startsWith("\"", position) ? quoted() : plain());
            goesOn = text.startsWith(",", position);
        }
        return fields;
    }

    private void skipLineEnds() {
        while (position < text.length() && SourceText.isLineEnd(text.charAt(position))) {
            position++;
        }
    }

    /** A code such as 12E345 is beyond all numbers, and so it is a string. */
    private Token plain() {
        int start = position;
        while (!isAtEndOfField()) {
            position++;
        }
        String field = text.substring(start, position);
        return new Token(
                Double.isFinite(Lexer.numberIn(field)) ? Token.Kind.NUMBER : Token.Kind.NAME,
                field,
                source,
                start,
                position);
    }

    private Token quoted() {
        int start = position;
        do {
            position = text.indexOf('"', position + 1) + 1;
            if (position == 0) {
                throw new Fault(source, start, "This quotation mark is never closed.", "");
            }
        } while (text.startsWith("\"", position));
        if (!isAtEndOfField()) {
            throw new Fault(
                    source,
                    position,
                    "A comma must follow the closing quotation mark.",
                    "Fields are separated by commas, and a quotation mark within a field is doubled.");
        }
        return new Token(
                Token.Kind.STRING,
                text.substring(start + 1, position - 1).replace("\"\"", "\""),
                source,
                start,
                position);
    }

    private boolean isAtEndOfField() {
        return position >= text.length() || text.charAt(position) == ',' || SourceText.isLineEnd(text.charAt(position));
    }
}
