package org.centerpath.model.edit.algebra;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.centerpath.model.problem.Variable;

/** How names are spelt in algebra: bare like {@code x[1,2]} or {@code milk_2}, or else in double quotes. */
public final class VariableNames {
    static final Pattern BARE = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_.]*+(?:\\[[^\\[\\]\\s\"]*+])*+");

    /** A name that is being typed, at the end of a text. A number may stand right before it. */
    private static final Pattern UNFINISHED =
            Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_.]*+(?:\\[[^\\[\\]\\s\"]*+]?)*+\\z");

    private static final Pattern WORD = Pattern.compile(BARE.pattern() + "|[\\d.]++|[<>=]++|(?s).");

    private VariableNames() {}

    /** The names that may replace the text from {@code start} to the caret. */
    public record Completion(int start, List<String> names) {}

    public static String spell(String name) {
        return BARE.matcher(name).matches() && !isInfinity(name) ? name : '"' + name.replace("\"", "\"\"") + '"';
    }

    /** The first few variables whose names begin with what stands before the caret, in any letter case. */
    public static Completion complete(String text, int caret, List<Variable> variables, int most) {
        String before = text.substring(0, caret);
        boolean inQuotes = before.chars().filter(c -> c == '"').count() % 2 == 1;
        Matcher word = UNFINISHED.matcher(before);
        int start = inQuotes ? before.lastIndexOf('"') : word.find() ? word.start() : caret;
        String prefix = before.substring(inQuotes ? start + 1 : start);
        return new Completion(
                start,
                variables.stream()
                        .map(Variable::getName)
                        .filter(name -> name.regionMatches(true, 0, prefix, 0, prefix.length()))
                        .limit(most)
                        .map(VariableNames::spell)
                        .toList());
    }

    /** The length of the word or sign at an offset, which is 0 at the end of the text. */
    public static int wordLength(String text, int offset) {
        Matcher word = WORD.matcher(text).region(offset, text.length());
        return word.lookingAt() ? word.end() - offset : 0;
    }

    static boolean isInfinity(String word) {
        return "inf".equalsIgnoreCase(word) || "infinity".equalsIgnoreCase(word);
    }
}
