package org.centerpath.model.edit.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.centerpath.model.edit.text.Dialect.Style;
import org.centerpath.model.edit.text.Dialect.Word;

/** Where some names stand in LP or MPS text, found in one pass. */
public final class NameLocations {
    private static final Pattern RELATION_BEFORE = Pattern.compile(
            "(?<relation>[<>=]*+)\\s*+\\+?(?<minus>-?)\\s*+(?:[\\d.]++(?:[eE][+-]?\\d++)?)?[\\s*]*+\\z");
    private static final Pattern RELATION_AFTER = Pattern.compile("\\s*+(?<relation>[<>=]*+)");
    private final Dialect dialect;
    private final String text;
    private final Set<String> wanted;
    private final Map<Key, List<Mention>> mentions = new HashMap<>();
    private final Map<Part, Integer> starts = new EnumMap<>(Part.class);
    private final Map<Part, List<Word>> firstLines = new EnumMap<>(Part.class);
    private Part part = Part.ROWS;

    /** The parts of a file, in their order. LP has no parts for right-hand sides and ranges. */
    enum Part {
        ROWS,
        COLUMNS,
        RHS,
        RANGES,
        BOUNDS,
        REST
    }

    /** An occurrence of a name: the word at this index among the words of a line. */
    record Mention(Span line, List<Word> words, int index) {
        Span span() {
            return words.get(index).span();
        }
    }

    private record Key(Part part, String name) {}

    public NameLocations(Dialect named, String text, Set<String> names) {
        dialect = choose(named.forText(text), names);
        this.text = text;
        wanted = names;
        var scanner =
                dialect == Dialect.LP_SOLVE ? WordScanner.of(dialect, text) : new WordScanner(dialect, new BitSet());
        Matcher line = WordScanner.LINE.matcher(text);
        for (int number = 0; line.find(); number++) {
            List<Word> words = scanner.words(number, line.group().stripTrailing(), line.start());
            scan(
                    new Span(line.start(), line.end()),
                    words.stream().filter(word -> word.style() != Style.COMMENT).toList());
        }
        starts.putIfAbsent(Part.REST, text.length());
    }

    /** A name such as {@code 2PGt} shows that the reader let only blanks end names. */
    private static Dialect choose(Dialect shown, Set<String> names) {
        boolean spaced = shown == Dialect.LP
                && names.stream().anyMatch(name -> shown.words(name, 0).size() > 1);
        return spaced ? Dialect.LP_SPACED : shown;
    }

    /** Where a variable is first used. */
    public Optional<Span> variable(String name) {
        return first(Part.COLUMNS, name).or(() -> first(Part.BOUNDS, name)).map(Mention::span);
    }

    /** Where a constraint is named. */
    public Optional<Span> constraint(String name) {
        return first(Part.ROWS, name).map(Mention::span);
    }

    /** Every place where a variable is named. */
    public List<Span> uses(String name) {
        return Stream.of(Part.COLUMNS, Part.BOUNDS, Part.REST)
                .flatMap(where -> all(where, name).stream())
                .map(Mention::span)
                .toList();
    }

    /** Where a variable's lower or upper bound is last stated. A default bound stands nowhere. */
    public Optional<Span> bound(String name, boolean isLower) {
        return all(Part.BOUNDS, name).stream()
                .filter(mention -> dialect == Dialect.MPS
                        ? mention.words()
                                .get(0)
                                .text()
                                .matches(isLower ? "(?i)LO|LI|MI|FX|FR|BV" : "(?i)UP|UI|SC|PL|FX|FR|BV")
                        : statesBound(mention, isLower))
                .reduce((earlier, later) -> later)
                .map(Mention::span);
    }

    /** Reads the relations on both sides of the name. A minus before the name, as in -x >= -3, turns them round. */
    private boolean statesBound(Mention mention, boolean isLower) {
        Matcher before = RELATION_BEFORE
                .matcher(text)
                .region(mention.line().start(), mention.span().start());
        Matcher after = RELATION_AFTER
                .matcher(text)
                .region(mention.span().end(), mention.line().end());
        if (!before.find() || !after.lookingAt()) {
            return false;
        }
        boolean fromBelow = isLower == before.group("minus").isEmpty();
        return before.group("relation").matches(fromBelow ? "=+|.*<.*" : "=+|.*>.*")
                || after.group("relation").matches(fromBelow ? "=+|.*>.*" : "=+|.*<.*");
    }

    List<Mention> all(Part where, String name) {
        return mentions.getOrDefault(new Key(where, name), List.of());
    }

    Optional<Mention> first(Part where, String name) {
        return all(where, name).stream().findFirst();
    }

    boolean has(Part where) {
        return starts.containsKey(where);
    }

    /** The offset at which a part ends, or at which a missing part belongs. */
    int end(Part where) {
        return starts.entrySet().stream()
                .filter(each -> each.getKey().compareTo(where) > 0)
                .mapToInt(Map.Entry::getValue)
                .min()
                .orElseThrow();
    }

    /** The words of the first line under a header. */
    List<Word> firstLine(Part where) {
        return firstLines.getOrDefault(where, List.of());
    }

    private void scan(Span line, List<Word> words) {
        if (words.isEmpty()) {
            return;
        }
        if (dialect == Dialect.LP_SOLVE) {
            part = isBound(words) ? Part.BOUNDS : Part.ROWS;
        } else if (words.get(0).style() == Style.KEYWORD) {
            part = partOf(words.get(0).text().toUpperCase(Locale.ROOT));
            starts.putIfAbsent(part, line.start());
        } else {
            firstLines.putIfAbsent(part, words);
        }
        for (int i = 0; i < words.size(); i++) {
            String name = words.get(i).text();
            Optional<Part> role = wanted.contains(name) ? role(words, i) : Optional.empty();
            if (role.isPresent()) {
                mentions.computeIfAbsent(new Key(role.get(), name), key -> new ArrayList<>())
                        .add(new Mention(line, words, i));
            }
        }
    }

    /** In lp_solve's format a line with numbers, one name and no label holds bounds. */
    private static boolean isBound(List<Word> words) {
        List<Word> others =
                words.stream().filter(word -> word.style() != Style.NUMBER).toList();
        return others.size() < words.size()
                && others.stream()
                        .allMatch(word -> word.style() == Style.NAME
                                && word.text().equals(others.get(0).text()));
    }

    /** The part in which a word is a name, if it is one. In MPS the position decides, as a name may look like a number. */
    private Optional<Part> role(List<Word> words, int index) {
        Style style = words.get(index).style();
        if (dialect != Dialect.MPS) {
            return style == Style.LABEL
                    ? Optional.of(Part.ROWS)
                    : style == Style.NAME ? Optional.of(part == Part.ROWS ? Part.COLUMNS : part) : Optional.empty();
        }
        int after = words.size() - 1 - index;
        boolean isName =
                switch (part) {
                    case ROWS -> index == 1 && words.get(0).style() != Style.KEYWORD;
                    case COLUMNS -> index == 0;
                    case RHS, RANGES -> after % 2 == 1;
                    case BOUNDS -> index > 0 && after == (takesValue(words.get(0)) ? 1 : 0);
                    case REST -> false;
                };
        return isName && style != Style.KEYWORD ? Optional.of(part) : Optional.empty();
    }

    static boolean takesValue(Word boundType) {
        return !boundType.text().matches("(?i)FR|MI|PL|BV");
    }

    private Part partOf(String keyword) {
        if (keyword.startsWith("BOUND")) {
            return Part.BOUNDS;
        }
        if (dialect != Dialect.MPS) {
            return keyword.matches("M.*|S[UT.].*|LAZY.*|USER.*") ? Part.ROWS : Part.REST;
        }
        return switch (keyword) {
            case "COLUMNS", "RHS", "RANGES" -> Part.valueOf(keyword);
            default -> part == Part.ROWS ? Part.ROWS : Part.REST;
        };
    }
}
