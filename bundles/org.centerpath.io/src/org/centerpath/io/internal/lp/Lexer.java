package org.centerpath.io.internal.lp;

import java.io.IOException;
import java.util.stream.Stream;
import org.centerpath.io.ModelException;
import org.centerpath.io.internal.Lines;
import org.centerpath.io.internal.Notes;
import org.centerpath.io.internal.lp.Token.Kind;
import org.centerpath.tabular.Decimals;

/** Splits an LP file into tokens, with a few of lookahead. */
final class Lexer {
    private static final int RING = 8;
    private static final int LONGEST_INDEX = 255;
    private static final String NAME_COMMENT = "problem name";
    /** Typeset signs, each three bytes of UTF-8 that start with this one. */
    private static final byte SYMBOL = (byte) 0xE2;

    private static final boolean[] ENDS_NAME = new boolean[256];

    static {
        for (int c = 0; c < ENDS_NAME.length; c++) {
            ENDS_NAME[c] = c <= ' ' || "+-*^<>=:[]\\".indexOf(c) >= 0 || (byte) c == SYMBOL;
        }
    }

    private final Lines lines;
    private final Notes notes;
    private final Token[] ring = Stream.generate(Token::new).limit(RING).toArray(Token[]::new);
    private int head;
    private int ahead;
    private byte[] bytes = new byte[0];
    private int at;
    private int end;
    private String problemName = "";

    Lexer(Lines lines, Notes notes) {
        this.lines = lines;
        this.notes = notes;
    }

    /** The name in a comment {@code \Problem name: diet}, or else nothing. */
    String problemName() {
        return problemName;
    }

    Token peek() throws IOException, ModelException {
        return peek(0);
    }

    /** The token that comes after k others, for k up to 3. */
    Token peek(int k) throws IOException, ModelException {
        while (ahead <= k) {
            scan(ring[head + ahead++ & RING - 1]);
        }
        return ring[head + k & RING - 1];
    }

    /** Takes a token. It stays valid while the next three are taken. */
    Token next() throws IOException, ModelException {
        Token token = peek(0);
        head = head + 1 & RING - 1;
        ahead--;
        return token;
    }

    /** Takes a token if it is of this kind. */
    boolean accept(Kind kind) throws IOException, ModelException {
        boolean found = peek(0).kind == kind;
        if (found) {
            next();
        }
        return found;
    }

    /** The error for a next token that is not what the grammar needs. */
    ModelException expected(String what, String remedy) throws IOException, ModelException {
        return notes.invalid(peek(), "Expected " + what + " but found " + peek().quoted() + ".", remedy);
    }

    private void scan(Token token) throws IOException, ModelException {
        token.startsLine = false;
        while (!skipBlanks()) {
            token.startsLine = true;
            if (!lines.next()) {
                token.kind = Kind.END_OF_FILE;
                token.line = Math.max(1, lines.number());
                token.column = 0;
                token.setText(bytes, 0, 0);
                return;
            }
            bytes = lines.bytes();
            at = lines.begin();
            end = lines.end();
        }
        int begin = at;
        token.line = lines.number();
        token.column = lines.column(at);
        token.kind = startsNumber() ? scanNumber(token) : scanOther();
        token.setText(bytes, begin, at);
    }

    /** Moves to the line's next token, if it has one before any comment. */
    private boolean skipBlanks() {
        while (at < end && Lines.isBlank(bytes[at])) {
            at++;
        }
        if (at < end && bytes[at] == '\\') {
            String[] parts = lines.text(at + 1, end).split(":", 2);
            if (parts.length == 2 && problemName.isEmpty() && parts[0].trim().equalsIgnoreCase(NAME_COMMENT)) {
                problemName = parts[1].trim();
            }
            at = end;
        }
        return at < end;
    }

    private int byteAt(int k) {
        return k < end ? bytes[k] : 0;
    }

    private boolean startsNumber() {
        return Decimals.isDigit(bytes[at]) || bytes[at] == '.' && Decimals.isDigit(byteAt(at + 1));
    }

    private Kind scanNumber(Token token) throws ModelException {
        int begin = at;
        if (token.startsLine && byteAt(endOfName()) == ':') {
            at = endOfName();
            return Kind.NAME;
        }
        while (Decimals.isDigit(byteAt(at)) || byteAt(at) == '.') {
            at++;
        }
        int exponent = at + (byteAt(at + 1) == '+' || byteAt(at + 1) == '-' ? 2 : 1);
        if ((byteAt(at) | 0x20) == 'e' && Decimals.isDigit(byteAt(exponent))) {
            at = exponent;
            while (Decimals.isDigit(byteAt(at))) {
                at++;
            }
        }
        token.value = Decimals.parse(bytes, begin, at);
        if (Double.isNaN(token.value) || byteAt(at) == ',' || byteAt(at) == '.') {
            throw notes.invalid(
                    token,
                    Notes.quote(lines.text(begin, endOfName())) + " is not a number.",
                    "Use one decimal point and no commas.");
        }
        return Kind.NUMBER;
    }

    private Kind scanOther() {
        int second = byteAt(at + 1);
        return switch (bytes[at]) {
            case '+' -> take(1, Kind.PLUS);
            case '-' -> second == '>' ? take(2, Kind.ARROW) : take(1, Kind.MINUS);
            case '<' ->
                second == '-' && byteAt(at + 2) == '>' ? take(3, Kind.ARROW) : take(second == '=' ? 2 : 1, Kind.LESS);
            case '>' -> take(second == '=' ? 2 : 1, Kind.GREATER);
            case '=' ->
                switch (second) {
                    case '<' -> take(2, Kind.LESS);
                    case '>' -> take(2, Kind.GREATER);
                    default -> take(second == '=' ? 2 : 1, Kind.EQUAL);
                };
            case ':' -> take(1, Kind.COLON);
            case '*' -> take(1, Kind.TIMES);
            case '^' -> take(1, Kind.POWER);
            case '/' -> take(1, Kind.SLASH);
            case '[' -> take(1, Kind.OPEN);
            case ']' -> take(1, Kind.CLOSE);
            default -> symbol(at) == Kind.NAME ? take(endOfName() - at, Kind.NAME) : take(3, symbol(at));
        };
    }

    private Kind take(int length, Kind kind) {
        at += length;
        return kind;
    }

    /** The kind of a typeset sign at a position, or else NAME. */
    private Kind symbol(int k) {
        if (bytes[k] != SYMBOL) {
            return Kind.NAME;
        }
        return switch (lines.text(k, k + 3)) {
            case "≤" -> Kind.LESS;
            case "≥" -> Kind.GREATER;
            case "−", "–" -> Kind.MINUS;
            default -> Kind.NAME;
        };
    }

    private int endOfName() {
        int k = at;
        while (true) {
            while (k < end && !ENDS_NAME[bytes[k] & 0xFF]) {
                k++;
            }
            int further = byteAt(k) == '[' ? endOfIndex(k) : byteAt(k) == SYMBOL && symbol(k) == Kind.NAME ? k + 1 : k;
            if (further == k) {
                return k;
            }
            k = further;
        }
    }

    /** The position after an index such as {@code [1,a-b]}, or its start if the bracket opens something else. */
    private int endOfIndex(int open) {
        int depth = 0;
        for (int k = open; k < Math.min(end, open + LONGEST_INDEX) && bytes[k] != '^' && bytes[k] != '*'; k++) {
            depth += bytes[k] == '[' ? 1 : bytes[k] == ']' ? -1 : 0;
            if (depth == 0) {
                return k + 1;
            }
        }
        return open;
    }
}
