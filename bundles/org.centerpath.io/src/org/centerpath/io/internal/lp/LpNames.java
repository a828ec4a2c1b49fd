package org.centerpath.io.internal.lp;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.centerpath.io.internal.Export;

/** The names that LP files can hold, for this reader and for stricter ones. */
final class LpNames {
    static final Set<String> SENSES =
            Set.of("min", "minimize", "minimise", "minimum", "max", "maximize", "maximise", "maximum");

    private static final Set<String> RESERVED = Stream.of(SENSES.stream(), Keyword.firstWords(), Stream.of("free", "∞"))
            .flatMap(words -> words)
            .collect(Collectors.toUnmodifiableSet());
    private static final Pattern DIVISION = Pattern.compile("/[0-9.]+$");

    private LpNames() {}

    /** Whether a name has unmatched parentheses or ends in a division, as {@code (x} and {@code y/2} do. */
    static boolean looksLikeArithmetic(String name) {
        return name.replace("(", "").length() != name.replace(")", "").length()
                || DIVISION.matcher(name).find();
    }

    /** Other readers end a name at a bracket or a slash, and take "inflow" and "nano" for numbers. */
    static String sanitise(String name) {
        String kept =
                Export.replaceUnsafe(name.replace('[', '(').replace(']', ')'), c -> " +-*/^<>=:\\≤≥−–".indexOf(c) < 0);
        String lower = kept.toLowerCase(Locale.ROOT);
        boolean misleads = "0123456789.;".indexOf(kept.charAt(0)) >= 0
                || lower.startsWith("inf")
                || lower.startsWith("nan")
                || kept.startsWith("(") && looksLikeArithmetic(kept);
        return misleads || RESERVED.contains(lower) ? "_" + kept : kept;
    }
}
