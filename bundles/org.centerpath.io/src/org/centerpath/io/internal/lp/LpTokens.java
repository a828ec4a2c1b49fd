package org.centerpath.io.internal.lp;

import java.io.IOException;
import java.util.stream.Stream;
import org.centerpath.io.ModelException;
import org.centerpath.io.internal.Lines;
import org.centerpath.io.internal.ReadLog;
import org.centerpath.io.internal.lp.LpToken.Kind;
import org.centerpath.tabular.Decimals;
import org.centerpath.tabular.UserText;

/** What the lexers of both LP formats share: looking a few tokens ahead, numbers, signs and relations. */
abstract sealed class LpTokens permits LpLexer, LpSolveLexer {
    /** An index in brackets or parentheses is part of a name, and the format limits names to this length. */
    static final int LONGEST_INDEX = 255;
    /** The first of the three bytes of UTF-8 that encode ≤, ≥ and the typeset minus signs. */
    static final byte SYMBOL = (byte) 0xE2;
    /** Room for four tokens ahead and four that were taken. It is a power of two, for the masks. */
    private static final int RING = 8;

    final Lines lines;
    final ReadLog log;
    /** What is left of the current line is bytes[at, end). */
    byte[] bytes = new byte[0];

    int at;
    int end;
    private final LpToken[] ring = Stream.generate(LpToken::new).limit(RING).toArray(LpToken[]::new);
    private int head;
    private int ahead;

    LpTokens(Lines lines, ReadLog log) {
        this.lines = lines;
        this.log = log;
    }

    /** Moves past a comment that starts or goes on at the current position, and tells whether there was one. */
    abstract boolean skipComment(boolean startsLine);

    /** Moves past the token at the current position, whose place is set already. */
    abstract Kind scanToken(LpToken token) throws ModelException;

    final LpToken peek() throws IOException, ModelException {
        return peek(0);
    }

    /** The token that comes after k others, for k up to 3. */
    final LpToken peek(int k) throws IOException, ModelException {
        while (ahead <= k) {
            scan(ring[head + ahead++ & RING - 1]);
        }
        return ring[head + k & RING - 1];
    }

    /** Takes a token. The token stays valid while the next three are taken. */
    final LpToken next() throws IOException, ModelException {
        LpToken token = peek(0);
        head = head + 1 & RING - 1;
        ahead--;
        return token;
    }

    /** Takes a token if it is of this kind. */
    final boolean accept(Kind kind) throws IOException, ModelException {
        boolean found = peek(0).kind == kind;
        if (found) {
            next();
        }
        return found;
    }

    /** Takes any number of signs, and returns their product. */
    final double readSigns() throws IOException, ModelException {
        double sign = 1;
        while (peek().isSign()) {
            sign = next().kind == Kind.MINUS ? -sign : sign;
        }
        return sign;
    }

    /** Takes a relation, or else reports that one of the wanted things is missing. */
    final Kind readRelation(String wanted, String remedy) throws IOException, ModelException {
        if (!peek().isRelation()) {
            throw expected(wanted, remedy);
        }
        return next().kind;
    }

    /** The error for a next token that is not what the grammar needs. */
    final ModelException expected(String what, String remedy) throws IOException, ModelException {
        return log.invalid(peek(), "Expected " + what + " but found " + peek().quoted() + ".", remedy);
    }

    private void scan(LpToken token) throws IOException, ModelException {
        int previousEnd = at;
        token.startsLine = false;
        while (!skipBlanks(token.startsLine)) {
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
        token.attached = !token.startsLine && at == previousEnd;
        token.line = lines.number();
        token.column = lines.column(at);
        token.kind = scanToken(token);
        token.setText(bytes, begin, at);
    }

    /** Moves to the line's next token, if it has one. */
    private boolean skipBlanks(boolean startsLine) {
        do {
            while (at < end && Lines.isBlank(bytes[at])) {
                at++;
            }
        } while (at < end && skipComment(startsLine));
        return at < end;
    }

    /** The byte at a position of the line, or 0, which is a blank, beyond its end. */
    final byte byteAt(int k) {
        return k < end ? bytes[k] : 0;
    }

    final boolean startsNumber() {
        return Decimals.isDigit(bytes[at]) || bytes[at] == '.' && Decimals.isDigit(byteAt(at + 1));
    }

    /** The position after the digits, points and exponent that start at the current position. */
    final int endOfNumber() {
        int k = at;
        while (Decimals.isDigit(byteAt(k)) || byteAt(k) == '.') {
            k++;
        }
        int exponent = k + (byteAt(k + 1) == '+' || byteAt(k + 1) == '-' ? 2 : 1);
        if ((byteAt(k) | 0x20) == 'e' && Decimals.isDigit(byteAt(exponent))) {
            k = exponent;
            while (Decimals.isDigit(byteAt(k))) {
                k++;
            }
        }
        return k;
    }

    /** Takes a sign, a relation, a colon or an asterisk. Anything else is left, and gives NAME. */
    final Kind scanOperator() {
        int second = byteAt(at + 1);
        return switch (bytes[at]) {
            case '+' -> take(1, Kind.PLUS);
            case '-' -> take(1, Kind.MINUS);
            case '<' -> take(second == '=' ? 2 : 1, Kind.LESS);
            case '>' -> take(second == '=' ? 2 : 1, Kind.GREATER);
            case '=' ->
                switch (second) {
                    case '<' -> take(2, Kind.LESS);
                    case '>' -> take(2, Kind.GREATER);
                    default -> take(second == '=' ? 2 : 1, Kind.EQUAL);
                };
            case ':' -> take(1, Kind.COLON);
            case '*' -> take(1, Kind.TIMES);
            default -> symbol(at) == Kind.NAME ? Kind.NAME : take(3, symbol(at));
        };
    }

    final Kind take(int length, Kind kind) {
        at += length;
        return kind;
    }

    /** The kind of a typeset sign at a position, or else NAME. */
    final Kind symbol(int k) {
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

    /** The error for text that starts like a number and is none. */
    final ModelException notANumber(LpToken token, int to) {
        return log.invalid(
                token,
                UserText.quote(lines.text(at, to)) + " is not a number.",
                "Use one decimal point and no commas.");
    }
}
