package org.centerpath.model.edit.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.edit.algebra.AlgebraToken.Kind;

/** Splits algebra into tokens. Typographic signs such as − and × count too, since they arrive with pasted text. */
final class AlgebraLexer {
    /** An exponent needs its digits, so 2e is twice the variable e. */
    private static final Pattern NUMBER = Pattern.compile("(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?|∞");

    private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"]++|\"\")*+\"");
    private static final Pattern RELATION = Pattern.compile("<=|=<|>=|=>|==|[<>=≤≥]");
    private static final Pattern SYMBOL = Pattern.compile("\\*\\*|[-+*/^():−–×·²]");
    private static final Pattern SPACE = Pattern.compile("[\\s\\h]++");

    private final String text;
    private final List<AlgebraToken> tokens = new ArrayList<>();
    private int position;
    private String match = "";

    private AlgebraLexer(String text) {
        this.text = text;
    }

    /** The tokens of a text. The last token is always of the kind END. */
    static List<AlgebraToken> split(String text) throws InputException {
        var lexer = new AlgebraLexer(text);
        while (lexer.position < text.length()) {
            lexer.next();
            lexer.position += lexer.match.length();
        }
        lexer.add(Kind.END, "");
        return lexer.tokens;
    }

    private void next() throws InputException {
        if (matchesHere(NUMBER)) {
            add(Kind.NUMBER, match);
        } else if (matchesHere(VariableNames.BARE)) {
            add(VariableNames.isInfinity(match) ? Kind.NUMBER : Kind.NAME, match);
        } else if (matchesHere(QUOTED)) {
            add(Kind.NAME, match.substring(1, match.length() - 1).replace("\"\"", "\""));
        } else if (matchesHere(RELATION)) {
            add(Kind.RELATION, match.matches(".*[<≤].*") ? "<=" : match.matches(".*[>≥].*") ? ">=" : "=");
        } else if (matchesHere(SYMBOL)) {
            symbol();
        } else if (!matchesHere(SPACE)) {
            throw new InputException(messageFor(Character.toString(text.codePointAt(position))), position);
        }
    }

    private void symbol() {
        add(
                Kind.SYMBOL,
                switch (match) {
                    case "−", "–" -> "-";
                    case "×", "·" -> "*";
                    case "**", "²" -> "^";
                    default -> match;
                });
        if ("²".equals(match)) {
            add(Kind.NUMBER, "2");
        }
    }

    private static String messageFor(String character) {
        return switch (character) {
            case "," -> "Write numbers with a decimal point and no commas, like 1200.5.";
            case "\"" -> "This name has no closing quote.";
            default -> "'" + character + "' means nothing here. Put a name that holds it in double quotes.";
        };
    }

    private boolean matchesHere(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        match = matcher.lookingAt() ? matcher.group() : "";
        return !match.isEmpty();
    }

    private void add(Kind kind, String spelling) {
        tokens.add(new AlgebraToken(kind, spelling, position));
    }
}
