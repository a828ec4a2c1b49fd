package org.centerpath.io.mathprog.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.centerpath.io.mathprog.editing.Highlight.Style;
import org.centerpath.io.mathprog.syntax.Keywords;
import org.centerpath.io.mathprog.syntax.Lexer;
import org.centerpath.io.mathprog.syntax.SourceText;
import org.centerpath.io.mathprog.syntax.Token;

/** Decides what is coloured. Most keywords may also be names, so a word's colour depends on its neighbours. */
public final class Highlights {
    /** A longer line stays plain. The time to lay out a line grows with its length times the number of its colours. */
    static final int LONGEST_LINE = 4000;

    private Highlights() {}

    /** The stretch of the edited text that must be coloured again. */
    public record Damage(int start, int end) {}

    /** The coloured stretches, in the order of the text. */
    public static List<Highlight> of(String text, boolean isDataFile) {
        var kept = new ArrayList<Highlight>();
        int lineStart = 0;
        int lineEnd = SourceText.endOfLine(text, 0);
        for (Highlight each : all(text, isDataFile)) {
            while (lineEnd < each.start()) {
                lineStart = lineEnd + 1;
                lineEnd = SourceText.endOfLine(text, lineStart);
            }
            if (lineEnd - lineStart <= LONGEST_LINE) {
                kept.add(each);
            }
        }
        return kept;
    }

    private static List<Highlight> all(String text, boolean isDataFile) {
        var highlights = new ArrayList<Highlight>();
        if (isDataFile) {
            var data = new Lexer(new SourceText("", text));
            data.startData(0);
            addData(data, highlights);
            return highlights;
        }
        ScannedModel model = ScannedModel.of(text);
        model.comments().forEach(comment -> add(comment, Optional.of(Style.COMMENT), highlights));
        for (StatementTokens statement : model.statements()) {
            int name = statement.namePosition();
            for (int k = 0; k < statement.size(); k++) {
                add(
                        statement.get(k),
                        k == name ? Optional.of(Style.DECLARED_NAME) : styleOf(model, statement, k),
                        highlights);
            }
        }
        highlights.sort(Comparator.comparingInt(Highlight::start));
        addData(model.dataLexer(), highlights);
        return highlights;
    }

    /** Compares the highlights before and after an edit that removed and inserted so many characters at an offset. */
    public static Damage damage(List<Highlight> before, List<Highlight> after, int offset, int removed, int inserted) {
        int shift = inserted - removed;
        int first = 0;
        while (first < Math.min(before.size(), after.size())
                && before.get(first).end() <= offset
                && before.get(first).equals(after.get(first))) {
            first++;
        }
        int old = before.size() - 1;
        int now = after.size() - 1;
        while (Math.min(old, now) >= first
                && before.get(old).start() >= offset + removed
                && shifted(before.get(old), shift).equals(after.get(now))) {
            old--;
            now--;
        }
        int start = offset;
        int end = offset + inserted;
        if (old >= first) {
            start = Math.min(start, before.get(first).start());
            end = Math.max(end, before.get(old).end() + shift);
        }
        if (now >= first) {
            start = Math.min(start, after.get(first).start());
            end = Math.max(end, after.get(now).end());
        }
        return new Damage(start, end);
    }

    private static Highlight shifted(Highlight highlight, int shift) {
        return new Highlight(highlight.style(), highlight.start() + shift, highlight.end() + shift);
    }

    private static Optional<Style> styleOf(ScannedModel model, StatementTokens statement, int k) {
        Token token = statement.get(k);
        if (token.kind() != Token.Kind.NAME) {
            return styleOfKind(token);
        }
        if (statement.is(k + 1, "(") && statement.isAny(k, Keywords.FUNCTIONS)
                || statement.is(k - 1, ".") && statement.isAny(k, Keywords.SUFFIXES)) {
            return Optional.of(Style.FUNCTION);
        }
        boolean isKeyword = statement.is(k + 1, "{") && statement.isAny(k, Keywords.ITERATED)
                || (statement.isAny(k, Keywords.STATEMENTS) || statement.isAny(k, Keywords.ATTRIBUTES))
                        && (k <= statement.namePosition()
                                || model.declarationOf(token.text()).isEmpty());
        return isKeyword ? Optional.of(Style.KEYWORD) : Optional.empty();
    }

    private static void addData(Lexer data, List<Highlight> highlights) {
        boolean startsBlock = true;
        boolean followsKeyword = false;
        for (Token token = data.nextOrComment(); token.kind() != Token.Kind.END; token = data.nextOrComment()) {
            boolean isKeyword = (token.is("set") || token.is("param") || token.is("data") || token.is("end"))
                    && (startsBlock || Excerpts.startsLine(token));
            if (isKeyword || token.is("default")) {
                add(token, Optional.of(Style.KEYWORD), highlights);
            } else if (followsKeyword && token.kind() == Token.Kind.NAME) {
                add(token, Optional.of(Style.DECLARED_NAME), highlights);
            } else {
                add(token, styleOfKind(token), highlights);
            }
            if (token.kind() != Token.Kind.COMMENT) {
                startsBlock = token.is(";");
                followsKeyword = isKeyword;
            }
        }
    }

    /** A comment or a string that is not closed yet has the colour that it will have. */
    private static Optional<Style> styleOfKind(Token token) {
        char first = token.source().text().charAt(token.offset());
        return switch (token.kind()) {
            case COMMENT -> Optional.of(Style.COMMENT);
            case RESERVED -> Optional.of(Style.KEYWORD);
            case NUMBER -> Optional.of(Style.NUMBER);
            case STRING -> Optional.of(Style.STRING);
            case ERROR ->
                first == '/'
                        ? Optional.of(Style.COMMENT)
                        : Optional.of(Style.STRING).filter(style -> first == '"' || first == '\'');
            case NAME, DELIMITER, END -> Optional.empty();
        };
    }

    private static void add(Token token, Optional<Style> style, List<Highlight> highlights) {
        style.ifPresent(known -> highlights.add(new Highlight(known, token.offset(), token.end())));
    }
}
