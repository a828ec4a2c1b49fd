package org.centerpath.analysis.runner;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.centerpath.core.OptionSpec;
import org.centerpath.report.RunLabel;
import org.centerpath.tabular.UserText;

/**
 * A solver with settings, as one of several that are compared.
 *
 * @param name the user's label, or empty
 * @param solver the solver's id
 */
public record Variant(String name, String solver, Map<String, String> settings) {
    private static final Pattern OPENING_QUOTE = Pattern.compile("=[\"']");
    private static final Pattern SOLVER = Pattern.compile("\\s*+([^\\s=]++)(?:\\s++|$)");
    private static final Pattern SETTING =
            Pattern.compile("([^\\s=]++)=(?:\"([^\"]*+)\"|'([^']*+)'|(?![\"'])(\\S*+))(?:\\s++|$)");

    public Variant {
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    }

    /** A solver at its defaults, with no label. */
    public static Variant of(String solver) {
        return new Variant("", solver, Map.of());
    }

    /**
     * Reads {@code LABEL: SOLVER KEY=VALUE...}. The label may be left out, and a value with spaces stands in single or
     * double quotes. Whether the solver and its options exist is for the solver service to say.
     *
     * @throws IllegalArgumentException with the cause
     */
    public static Variant parse(String text) {
        int colon = endOfLabel(text);
        Matcher solver = SOLVER.matcher(text).region(colon + 1, text.length());
        if (!solver.lookingAt()) {
            throw new IllegalArgumentException("It names no solver. Write LABEL: SOLVER KEY=VALUE...");
        }
        return new Variant(
                text.substring(0, Math.max(0, colon)).strip(), solver.group(1), settings(text.substring(solver.end())));
    }

    /** The user's label, or else the solver and its settings. */
    public String label() {
        return name.isEmpty() ? definition() : name;
    }

    /** The solver and its settings, as {@link #parse} reads them. */
    public String definition() {
        return settings.entrySet().stream()
                .map(setting -> " " + setting.getKey() + "=" + quoted(setting.getValue()))
                .collect(Collectors.joining("", solver, ""));
    }

    /** What a run of this variant is called, given the options that its solver declares. */
    public RunLabel runLabel(List<OptionSpec> declared) {
        return RunLabel.of(solver, declared, settings).named(name.isEmpty() ? "" : name + ":");
    }

    /** The label ends at the first colon that is not part of a value. The result is −1 if there is none. */
    private static int endOfLabel(String text) {
        Matcher quote = OPENING_QUOTE.matcher(text);
        String unquoted = quote.find() ? text.substring(0, quote.start()) : text;
        int spaced = unquoted.indexOf(": ");
        return spaced >= 0 ? spaced : unquoted.split("=", 2)[0].indexOf(':');
    }

    private static Map<String, String> settings(String text) {
        var settings = new TreeMap<String, String>();
        Matcher setting = SETTING.matcher(text);
        for (int at = 0; at < text.length(); at = setting.end()) {
            if (!setting.region(at, text.length()).lookingAt()) {
                throw new IllegalArgumentException("Expected KEY=VALUE at " + UserText.quote(text.substring(at))
                        + ". A label ends in a colon, and a value with spaces stands between quotes.");
            }
            int value = setting.start(2) >= 0 ? 2 : setting.start(3) >= 0 ? 3 : 4;
            if (settings.containsKey(setting.group(1))) {
                throw new IllegalArgumentException("It sets " + UserText.quote(setting.group(1)) + " twice.");
            }
            settings.put(setting.group(1), setting.group(value));
        }
        return settings;
    }

    private static String quoted(String value) {
        String quote = value.contains("\"") ? "'" : "\"";
        return value.matches("[^\\s\"']*") ? value : quote + value + quote;
    }
}
