package org.centerpath.io.mathprog.editing;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.centerpath.io.mathprog.syntax.Keywords;
import org.centerpath.io.mathprog.syntax.Token;

/** Proposes the words that can stand at a place and start with what is typed there. */
public final class Completions {
    private static final int MOST = 1000;
    private static final Set<String> STATEMENTS = Keywords.STATEMENTS.stream()
            .map(word -> word.startsWith("subj") ? "subject to" : word)
            .collect(Collectors.toSet());
    private static final Set<String> DATA_KEYWORDS = Set.of("data", "default", "end", "param", "set");

    private final TextPlace place;
    private final String typed;
    private final int start;
    private final List<Token> before;

    private Completions(TextPlace place) {
        this.place = place;
        int cursor = Math.min(place.offset() - place.lineStart(), place.line().length());
        int first = cursor;
        while (first > 0 && isInName(place.line().charAt(first - 1))) {
            first--;
        }
        typed = place.line().substring(first, cursor);
        start = place.lineStart() + first;
        before = place.tokens().stream()
                .takeWhile(token -> place.origin() + token.offset() < start)
                .toList();
    }

    /** Dummy indices come first, then declared names, then the language's words. Case counts unless nothing fits. */
    public static List<Completion> at(TextPlace place) {
        var completions = new Completions(place);
        if (completions.isInCommentOrString()) {
            return List.of();
        }
        List<Completion> exact = completions.matches(false);
        return exact.isEmpty() ? completions.matches(true) : exact;
    }

    private List<Completion> matches(boolean ignoreCase) {
        return (place.isInData() ? inData() : inModel())
                .filter(each -> each.word().regionMatches(ignoreCase, 0, typed, 0, typed.length()))
                .limit(MOST)
                .toList();
    }

    private Stream<Completion> inModel() {
        boolean isBetweenStatements = place.model()
                .statementAt(start)
                .filter(statement -> !statement.isEnded() || start < statement.end())
                .isEmpty();
        if (isBetweenStatements || before.isEmpty()) {
            return words(STATEMENTS, "statement");
        }
        if (follows(".")) {
            return words(Keywords.SUFFIXES, "suffix");
        }
        Stream<DeclaredName> declared =
                place.model().names().filter(name -> name.offset() < start && name.kind() != DeclaredName.Kind.TABLE);
        // A line after a statement that lacks its semicolon may start the next one.
        boolean startsLine =
                place.line().substring(0, start - place.lineStart()).isBlank();
        Set<String> statements = before.get(0).is("for") ? Keywords.ACTIONS : startsLine ? STATEMENTS : Set.of();
        return Stream.of(
                        names(place.dummyIndices(start).stream()),
                        names(declared),
                        words(Keywords.ITERATED, "iterated operator"),
                        words(Keywords.FUNCTIONS, "function").filter(each -> !Keywords.ITERATED.contains(each.word())),
                        words(Keywords.RESERVED, "keyword"),
                        words(Keywords.ATTRIBUTES, "keyword"),
                        words(statements, "statement"))
                .flatMap(Function.identity());
    }

    private Stream<Completion> inData() {
        Stream<DeclaredName> inputs = place.model().inputs();
        if (follows("set") || follows("param")) {
            DeclaredName.Kind kind = follows("set") ? DeclaredName.Kind.SET : DeclaredName.Kind.PARAMETER;
            return names(inputs.filter(name -> name.kind() == kind));
        }
        return Stream.concat(names(inputs), words(DATA_KEYWORDS, "keyword"));
    }

    private boolean isInCommentOrString() {
        Stream<Token> comments = place.isInData() ? Stream.empty() : place.model().comments().stream();
        int cursor = place.offset() - place.origin();
        return Stream.concat(comments, before.stream()).anyMatch(token -> {
            // A comment to the end of the line, and an unclosed string, go on as more is typed.
            boolean isOpen =
                    token.kind() == Token.Kind.ERROR || token.source().text().startsWith("#", token.offset());
            return token.kind() != Token.Kind.NAME
                    && token.offset() < cursor
                    && (cursor < token.end() || cursor == token.end() && isOpen);
        });
    }

    private boolean follows(String spelling) {
        return !before.isEmpty() && before.get(before.size() - 1).is(spelling);
    }

    private Stream<Completion> names(Stream<DeclaredName> names) {
        return names.map(name -> new Completion(
                start,
                name.name(),
                name.name() + name.domain() + " – " + name.kind().noun(),
                name.text()));
    }

    private Stream<Completion> words(Set<String> words, String kind) {
        return words.stream()
                .sorted(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()))
                .map(word -> new Completion(start, word, word + " – " + kind, ""));
    }

    private static boolean isInName(char c) {
        return Character.isLetterOrDigit(c) || c == '_';
    }
}
