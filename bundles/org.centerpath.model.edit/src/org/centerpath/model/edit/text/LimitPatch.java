package org.centerpath.model.edit.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.centerpath.model.Numbers;
import org.centerpath.model.edit.text.Dialect.Word;
import org.centerpath.model.edit.text.NameLocations.Mention;
import org.centerpath.model.edit.text.NameLocations.Part;

/** Restates limits in LP or MPS text, and leaves the rest of the text as it was written. */
final class LimitPatch {
    private static final String NUMBER = "[+-]?\\s*(?:(?:\\d+\\.?\\d*|\\.\\d+)(?:e[+-]?\\d+)?|inf(?:inity)?\\b)";

    /** What follows the name of an LP constraint: perhaps a limit, the sum, and a limit. */
    private static final Pattern LP_ROW = Pattern.compile(
            "\\s*:\\s*(?:" + NUMBER + "\\s*[<>=]+\\s*)?([^<>=:]+?)\\s*[<>=]+\\s*" + NUMBER, Pattern.CASE_INSENSITIVE);

    private final Dialect dialect;
    private final String text;
    private final NameLocations places;
    private final String lineEnd;
    private final List<Replacement> replacements = new ArrayList<>();
    private final Map<Part, StringBuilder> additions = new EnumMap<>(Part.class);

    private record Replacement(Span span, String text) {}

    LimitPatch(Dialect dialect, String text, Set<String> names) {
        this.dialect = dialect;
        this.text = text;
        places = new NameLocations(dialect, text, names);
        lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
    }

    void setBounds(String name, double lower, double upper) {
        places.all(Part.BOUNDS, name).forEach(mention -> replace(mention.line(), ""));
        if (dialect == Dialect.LP) {
            add(Part.BOUNDS, " " + Numbers.format(lower) + " <= " + name + " <= " + Numbers.format(upper));
            return;
        }
        add(
                Part.BOUNDS,
                Double.isFinite(lower)
                        ? entry(Part.BOUNDS, "LO", name, number(lower))
                        : entry(Part.BOUNDS, "MI", name, ""));
        if (Double.isFinite(upper)) {
            add(Part.BOUNDS, entry(Part.BOUNDS, "UP", name, number(upper)));
        }
    }

    void setLimits(String name, double lower, double upper) {
        places.first(Part.ROWS, name).ifPresent(row -> {
            if (dialect == Dialect.LP) {
                setLpRow(row, lower, upper);
            } else {
                setMpsRow(row, name, lower, upper);
            }
        });
    }

    String result() {
        additions.forEach((part, lines) -> {
            String header = places.has(part) ? "" : (dialect == Dialect.LP ? "Bounds" : part.name()) + lineEnd;
            replace(new Span(places.end(part), places.end(part)), header + lines);
        });
        replacements.sort(Comparator.comparingInt(each -> each.span().start()));
        var result = new StringBuilder();
        int done = 0;
        for (Replacement each : replacements) {
            result.append(text, done, Math.max(done, each.span().start())).append(each.text());
            done = Math.max(done, each.span().end());
        }
        return result.append(text, done, text.length()).toString();
    }

    private void setLpRow(Mention row, double lower, double upper) {
        Matcher matcher = LP_ROW.matcher(text).region(row.span().end(), text.length());
        if (matcher.lookingAt()) {
            boolean ranged = lower != upper && Double.isFinite(lower) && Double.isFinite(upper);
            String limit = lower == upper
                    ? " = " + number(upper)
                    : Double.isFinite(lower) && !ranged ? " >= " + number(lower) : " <= " + number(upper);
            replace(
                    new Span(matcher.start(), matcher.end()),
                    ": " + (ranged ? number(lower) + " <= " : "") + matcher.group(1) + limit);
        }
    }

    /** A G row with a range R has the limits b and b + R, and an L row b − R and b. */
    private void setMpsRow(Mention row, String name, double lower, double upper) {
        boolean hasRange = places.first(Part.RANGES, name).isPresent();
        String type = lower == upper ? "E" : Double.isFinite(lower) ? "G" : "L";
        replace(row.words().get(0).span(), type);
        setValue(Part.RHS, name, Double.isFinite(lower) ? lower : upper);
        if (hasRange || lower != upper && Double.isFinite(upper - lower)) {
            setValue(Part.RANGES, name, upper - lower);
        }
    }

    private void setValue(Part part, String name, double value) {
        places.first(part, name)
                .ifPresentOrElse(
                        mention ->
                                replace(mention.words().get(mention.index() + 1).span(), number(value)),
                        () -> add(part, entry(part, "", name, number(value))));
    }

    /** An MPS line in the fixed layout, valid in the free one too. The line joins the section's first set, which alone is read. */
    private String entry(Part part, String type, String name, String value) {
        List<Word> first = places.firstLine(part);
        String set = part.name();
        if (!first.isEmpty() && part == Part.BOUNDS) {
            set = first.size() == (NameLocations.takesValue(first.get(0)) ? 4 : 3)
                    ? first.get(1).text()
                    : "";
        } else if (!first.isEmpty()) {
            set = first.size() % 2 == 1 ? first.get(0).text() : "";
        }
        return String.format(" %-2s %-8s  %-8s  %s", type, set, name, value).stripTrailing();
    }

    private void add(Part part, String line) {
        additions.computeIfAbsent(part, key -> new StringBuilder()).append(line).append(lineEnd);
    }

    private void replace(Span span, String replacement) {
        replacements.add(new Replacement(span, replacement));
    }

    private static String number(double value) {
        return Numbers.format(value).replace("inf", "1e30");
    }
}
