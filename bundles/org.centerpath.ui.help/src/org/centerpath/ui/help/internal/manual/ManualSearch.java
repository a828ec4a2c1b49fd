package org.centerpath.ui.help.internal.manual;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.centerpath.ui.help.internal.manual.ManualBlock.Heading;

/** A search for the sections that hold all of some words, in any case and also as the start of longer words. */
public final class ManualSearch {
    public static final ManualSearch NONE = new ManualSearch("");

    /** A word in a heading counts as much as this many in the text below it. */
    private static final int HEADING_WEIGHT = 10;

    private final String query;
    private final List<Pattern> words;
    private final Pattern phrase;

    /** A section that was found. A higher score is a better match. */
    public record Hit(ManualPage page, Heading heading, double score) {
        public ManualAddress address() {
            return new ManualAddress(page.path(), heading.anchor());
        }
    }

    public ManualSearch(String query) {
        this.query = query;
        words = Pattern.compile("\\S+")
                .matcher(query)
                .results()
                .map(word -> atWordStart(word.group()))
                .toList();
        phrase = atWordStart(query.strip());
    }

    public String query() {
        return query;
    }

    public boolean isEmpty() {
        return words.isEmpty();
    }

    /** The sections that hold every word, best first. A section reaches from its heading to the next of any level. */
    public List<Hit> hits(Manual manual) {
        var hits = new ArrayList<Hit>();
        for (ManualPage page : manual.pages()) {
            for (Heading heading : page.headings()) {
                double score = score(heading.text().text(), textBelow(heading, page));
                if (score > 0) {
                    hits.add(new Hit(page, heading, score));
                }
            }
        }
        hits.sort(Comparator.comparingDouble(Hit::score).reversed());
        return hits;
    }

    /** Every place in a text where one of the words stands. */
    public List<MatchResult> matches(String text) {
        return words.stream().flatMap(word -> word.matcher(text).results()).toList();
    }

    /** The score is (1 + count of the whole phrase) · Π ln(1 + count of a word), which is zero if a word is missing. */
    private double score(String heading, String body) {
        double product = words.stream()
                .mapToDouble(word -> Math.log1p(count(word, heading, body)))
                .reduce((first, second) -> first * second)
                .orElse(0);
        return (1 + count(phrase, heading, body)) * product;
    }

    private static long count(Pattern pattern, String heading, String body) {
        return HEADING_WEIGHT * pattern.matcher(heading).results().count()
                + pattern.matcher(body).results().count();
    }

    /** Matches a text anywhere but after a letter of the same word, so that "dual" does not find "residual". */
    private static Pattern atWordStart(String text) {
        return Pattern.compile(
                "(?!(?<=\\p{L})\\p{L})" + Pattern.quote(text), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    private static String textBelow(Heading heading, ManualPage page) {
        return page.blocks().stream()
                .skip(page.blocks().indexOf(heading) + 1)
                .takeWhile(block -> !(block instanceof Heading))
                .flatMap(block -> block.texts().stream())
                .map(RichText::text)
                .collect(Collectors.joining("\n"));
    }
}
