package org.centerpath.io.mathprog.editing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.centerpath.io.mathprog.syntax.Keywords;
import org.centerpath.io.mathprog.syntax.Token;

/** Finds the dummy indices that are in scope at a place in a statement. */
final class DummyIndices {
    private static final Set<String> ARITHMETIC = Set.of("sum", "prod", "min", "max");
    private static final Set<String> SEPARATORS = Set.of(",", ":", ";");

    /** The operators that bind less tightly than a product, other than + and −, which may also be signs. */
    private static final Set<String> BELOW_PRODUCT =
            Set.of("less", "&", "..", "<", "<=", "=", ">=", ">", "<>", "and", "or", "then", "else");

    private final ScannedModel model;
    private final StatementTokens statement;
    private final Map<String, DeclaredName> found = new LinkedHashMap<>();

    private DummyIndices(ScannedModel model, StatementTokens statement) {
        this.model = model;
        this.statement = statement;
    }

    /** The indices in scope at an offset, from the outermost to the innermost. */
    static List<DeclaredName> at(ScannedModel model, StatementTokens statement, int offset) {
        var indices = new DummyIndices(model, statement);
        for (int k = 0; k < statement.size() && statement.get(k).offset() < offset; k++) {
            if (statement.is(k, "{") && !indices.opensBody(k)) {
                int end = indices.endOfScope(k);
                if (end == statement.size() || offset <= statement.get(end).offset()) {
                    indices.addEntries(k, offset);
                }
            }
        }
        return List.copyOf(indices.found.values());
    }

    /** A brace that follows another, with at most a colon between them, opens the body of a loop. */
    private boolean opensBody(int open) {
        return statement.is(0, "for") && statement.is(statement.is(open - 1, ":") ? open - 2 : open - 1, "}");
    }

    /** The position of the first token that an indexing expression's indices do not reach. */
    private int endOfScope(int open) {
        int close = statement.closing(open);
        if (statement.isAny(open - 1, ARITHMETIC)) {
            int end = statement.scan(close + 1, k -> endsProduct(k) || statement.is(k, "if"));
            // The branches of a conditional expression take in the terms that follow.
            return statement.is(end, "if") ? endOfExpression(end) : end;
        }
        if (statement.isAny(open - 1, Keywords.ITERATED)) {
            return endOfExpression(close + 1);
        }
        int body = statement.is(close + 1, ":") ? close + 2 : close + 1;
        if (statement.is(open - 1, "for") && statement.is(body, "{")) {
            return statement.closing(body);
        }
        boolean isDomain = open == statement.domainPosition() || statement.isAny(open - 1, Keywords.ACTIONS);
        return isDomain ? statement.scan(close + 1, k -> statement.is(k, ";")) : close;
    }

    private int endOfExpression(int from) {
        return statement.scan(from, k -> statement.isAny(k, SEPARATORS));
    }

    private boolean endsProduct(int k) {
        boolean followsOperand = statement.is(k - 1, Token.Kind.NAME)
                || statement.is(k - 1, Token.Kind.NUMBER)
                || statement.is(k - 1, "]")
                || statement.is(k - 1, ")");
        return statement.isAny(k, SEPARATORS)
                || statement.isAny(k, BELOW_PRODUCT)
                || followsOperand && (statement.is(k, "+") || statement.is(k, "-"));
    }

    /** Goes through the entries {@code i in S} and {@code (i, j) in S} that start before an offset. */
    private void addEntries(int open, int offset) {
        int start = open + 1;
        while (start < statement.size() && statement.get(start).offset() <= offset) {
            int end = endOfExpression(start);
            if (statement.is(start + 1, "in")) {
                add(start, start + 1, start, end);
            } else if (statement.is(start, "(") && statement.is(statement.closing(start) + 1, "in")) {
                addTuple(start, end);
            }
            if (!statement.is(end, ",")) {
                return;
            }
            start = end + 1;
        }
    }

    /** In a tuple, a name that already has a meaning selects members, and only a new name is an index. */
    private void addTuple(int open, int end) {
        int close = statement.closing(open);
        for (int k = open + 1; k < close; k = endOfExpression(k) + 1) {
            if (endOfExpression(k) == k + 1
                    && !found.containsKey(statement.get(k).text())) {
                add(k, close + 1, open, end);
            }
        }
    }

    private void add(int position, int in, int entryStart, int entryEnd) {
        Token name = statement.get(position);
        boolean isDeclared = model.declarationOf(name.text())
                .filter(declared -> declared.offset() < name.offset())
                .isPresent();
        if (name.kind() == Token.Kind.NAME && !isDeclared) {
            String set = Excerpts.label(statement.tokens().subList(in, Math.max(in, entryEnd)));
            String entry = Excerpts.label(statement.tokens().subList(entryStart, entryEnd));
            found.put(
                    name.text(),
                    new DeclaredName(DeclaredName.Kind.DUMMY_INDEX, name.text(), name.offset(), " " + set, entry));
        }
    }
}
