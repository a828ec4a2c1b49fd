package org.centerpath.io.internal.mps;

import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.centerpath.core.Problem;
import org.centerpath.io.internal.Export;
import org.centerpath.io.internal.UniqueNames;

/** The names that MPS can hold. */
final class MpsNames {
    /** The length of a name in the fixed layout. */
    static final int FIXED = 8;

    /** Blanks that a reader would trim, or take for the start of a comment. */
    private static final Pattern LOOSE_BLANK = Pattern.compile("^ | $| (?=[$*])");

    private MpsNames() {}

    /** Whether the names hold blanks, and the fixed layout keeps all of them as they are. */
    static boolean needFixed(Problem problem) {
        return Export.names(problem).allMatch(MpsNames::suitsFixed)
                && Export.names(problem).anyMatch(name -> name.contains(" "));
    }

    private static boolean suitsFixed(String name) {
        return name.length() <= FIXED && name.chars().allMatch(c -> c >= ' ' && c <= '~');
    }

    static void sanitise(Export export, boolean fixed, boolean blanks) {
        IntPredicate allowed = c -> (blanks || c != ' ') && (!fixed || c <= '~');
        int longest = fixed ? FIXED : Integer.MAX_VALUE;
        export.renameRows(name -> row(name, allowed), longest);
        export.renameVariables(name -> column(row(name, allowed)), longest);
    }

    private static String row(String name, IntPredicate allowed) {
        String kept = Export.replaceUnsafe(name, allowed);
        if (kept.contains(" ")) {
            kept = LOOSE_BLANK.matcher(kept).replaceAll("_");
        }
        return kept.startsWith("$") || kept.toUpperCase(Locale.ROOT).contains("'MARKER'")
                ? "_" + kept.replace('\'', '_')
                : kept;
    }

    /** Other readers take a line that starts with an asterisk or a section's name for a comment or a header. */
    private static String column(String name) {
        return name.startsWith("*")
                        || MpsSection.of(name.toUpperCase(Locale.ROOT)).isPresent()
                ? "_" + name
                : name;
    }

    /** A set's name that differs from those of all rows and columns, since other readers would confuse the two. */
    static String set(String wanted, Problem problem) {
        var unique = new UniqueNames(FIXED);
        Export.names(problem).filter(name -> name.startsWith(wanted)).forEach(unique::reserve);
        return unique.take(wanted);
    }
}
