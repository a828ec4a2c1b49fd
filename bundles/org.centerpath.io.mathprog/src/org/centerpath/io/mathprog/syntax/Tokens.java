package org.centerpath.io.mathprog.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.centerpath.io.mathprog.syntax.Token.Kind;

/** A parser's position among the tokens of a text. It can look ahead, and fails at faulty text. */
public final class Tokens {
    private final Lexer lexer;
    /** The current token, and those after it that have been looked at. */
    private final List<Token> ahead = new ArrayList<>();

    private Token previous;

    public Tokens(SourceText source) {
        lexer = new Lexer(source);
        previous = new Token(Kind.END, "", source, 0, 0);
    }

    /** Reads what follows the last token taken as data. */
    public Tokens startData() {
        ahead.clear();
        lexer.startData(previous.end());
        return this;
    }

    public Token current() {
        Token token = peek(0);
        if (token.kind() == Kind.ERROR) {
            throw new Fault(token, token.text());
        }
        return token;
    }

    /** The token so far after the current one. */
    public Token peek(int distance) {
        while (ahead.size() <= distance) {
            ahead.add(lexer.next());
        }
        return ahead.get(distance);
    }

    public Token previous() {
        return previous;
    }

    public boolean at(String spelling) {
        return current().is(spelling);
    }

    public boolean at(Kind kind) {
        return current().kind() == kind;
    }

    public boolean atAny(String... spellings) {
        return Arrays.stream(spellings).anyMatch(current()::is);
    }

    public Token take() {
        previous = current();
        ahead.remove(0);
        return previous;
    }

    /** Takes the current token if it is this one. */
    public boolean skip(String spelling) {
        boolean found = at(spelling);
        if (found) {
            take();
        }
        return found;
    }

    public Token expect(String spelling) {
        if (!at(spelling)) {
            throw expected("'" + spelling + "'");
        }
        return take();
    }

    /** Takes a name, of which the argument says what it is to name. */
    public Token name(String what) {
        if (at(Kind.RESERVED)) {
            throw new Fault(current(), current().describe() + " is a reserved word, so it cannot name " + what + ".");
        }
        if (!at(Kind.NAME)) {
            throw expected("the name of " + what);
        }
        return take();
    }

    /** One or more items with commas between them. */
    public <T> List<T> list(Supplier<T> item) {
        var items = new ArrayList<T>();
        do {
            items.add(item.get());
        } while (skip(","));
        return items;
    }

    /** The error of finding the current token in place of something else. */
    public Fault expected(String what) {
        return new Fault(
                current(), "Expected " + what + ", but found " + current().describe() + ".");
    }

    /** The text from a token up to the last one taken, with one blank between tokens and no comments. */
    public String spellingFrom(Token first) {
        String text = first.source().text().substring(first.offset(), previous.end());
        var again = new Lexer(new SourceText("", text));
        var spelling = new StringJoiner(" ");
        for (Token token = again.next(); token.kind() != Kind.END; token = again.next()) {
            spelling.add(token.asWritten());
        }
        return spelling.toString();
    }
}
