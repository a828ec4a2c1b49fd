package org.centerpath.model.edit.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.centerpath.io.Formats;
import org.centerpath.io.StandardFormat;

/** Splits lines of LP or MPS text into styled words. The text's meaning is left to the readers in {@code io}. */
public enum Dialect {
    LP("""
            (?<comment>\\\\.*)\
            |(?<label>[^\\s:+\\-<>=*^\\\\]++(?=\\s*+:))\
            |(?<keyword>^\\s*+(?:(?:min|max)(?:imi[sz]e|imum)?|subject\\s+to|such\\s+that|s\\.?t\\.?|bounds?|gen(?:erals?)?|integers?\
            |bin(?:ary|aries)?|semi(?:s|-continuous)?|sos|end)(?=\\s|$)|free(?=\\s*$))\
            |(?<number>(?:\\d++\\.?\\d*+|\\.\\d++)(?:e[+-]?\\d++)?|inf(?:inity)?(?=[\\s<>=]|$))\
            |(?<name>[^\\s:+\\-<>=*^/\\\\\\[\\]](?:[^\\s:+\\-<>=*^\\\\\\[\\]]++|\\[[^\\s\\]]*+])*+)"""),
    MPS("""
            (?<comment>^\\*.*)\
            |(?<keyword>^\\S++)\
            |(?<label>(?<=^\\s)(?:[NLGE]|UP|LO|FX|FR|MI|PL|BV|LI|UI|SC)(?=\\s)|(?<=^\\s\\s)[NLGE](?=\\s))\
            |(?<number>[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[ed][+-]?\\d++)?(?=\\s|$))\
            |(?<name>\\S++)""");

    private final Pattern words;

    /** The kinds of word. Each has a group of the same name in the patterns above. */
    public enum Style {
        COMMENT,
        KEYWORD,
        LABEL,
        NUMBER,
        NAME;

        private final String group = name().toLowerCase(Locale.ROOT);
    }

    /** A word, and its place in the whole text. */
    public record Word(Style style, String text, Span span) {}

    Dialect(String words) {
        this.words = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
    }

    /** The dialect that a file's name selects. */
    public static Optional<Dialect> of(String fileName) {
        return Formats.STANDARD.forName(fileName).flatMap(format -> switch ((StandardFormat) format) {
            case LP -> Optional.of(LP);
            case MPS, QPS, FIXED_MPS -> Optional.of(MPS);
            case CSV, TSV, XLSX -> Optional.empty();
        });
    }

    /** The words of a line that starts at this offset. */
    public List<Word> words(CharSequence line, int offset) {
        var found = new ArrayList<Word>();
        Matcher matcher = words.matcher(line);
        while (matcher.find()) {
            for (Style style : Style.values()) {
                if (matcher.start(style.group) >= 0) {
                    found.add(new Word(
                            style,
                            matcher.group().strip(),
                            new Span(offset + matcher.start(), offset + matcher.end())));
                }
            }
        }
        return found;
    }
}
