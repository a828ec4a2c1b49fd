package org.centerpath.io.internal.mps;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.centerpath.core.Problem;
import org.centerpath.core.text.PackedNames;
import org.centerpath.io.internal.Export;
import org.centerpath.io.internal.NameRule;
import org.centerpath.io.internal.UniqueNames;

/** The names of a problem, packed for writing, and the rules for the names that MPS can hold. */
record MpsNames(PackedNames objective, PackedNames rows, PackedNames columns) {
    /** The length of a name in the fixed layout. */
    static final int FIXED = 8;

    /** Clp misreads a name of more bytes than this. */
    static final int LONGEST = 159;
    /** A name beyond ASCII is cut to this many bytes, which leaves room for a prefix and a suffix. */
    private static final int LONGEST_BEYOND_ASCII = 146;
    /** No section has a longer name. */
    private static final int LONGEST_HEADER = 12;

    private static final String MARKER = "'MARKER'";
    private static final String NOT_SYNTAX = "so as not to pass for a comment, a sign, a marker or a section";

    /** Blanks that a reader would trim, or take for the start of a comment. */
    private static final Pattern LOOSE_BLANK = Pattern.compile("^ | $| (?=[$*])");

    static MpsNames of(Problem problem) {
        return new MpsNames(
                PackedNames.of(List.of(problem.objectiveName())),
                PackedNames.of(problem.constraintNames()),
                PackedNames.of(problem.variableNames()));
    }

    /** Whether the names hold blanks, and the fixed layout keeps all of them as they are. */
    static boolean needFixed(Problem problem) {
        return Export.names(problem).allMatch(MpsNames::suitsFixed)
                && Export.names(problem).anyMatch(name -> name.contains(" "));
    }

    private static boolean suitsFixed(String name) {
        return name.length() <= FIXED && name.chars().allMatch(Export::isPrintable);
    }

    /** Renames what the layout cannot hold, and returns the names to write. */
    static MpsNames sanitise(Export export, boolean fixed, boolean blanks) {
        MpsNames given = of(export.problem());
        if (!fixed && given.arePlain()) {
            return given;
        }
        var rules = new ArrayList<NameRule>();
        rules.add(new NameRule(
                "to hold no blanks or control characters",
                blanks ? MpsNames::replaceLooseBlanks : MpsNames::replaceBlanks));
        rules.add(fixed ? NameRule.ASCII : new NameRule("to fit in " + LONGEST + " bytes", MpsNames::cutBeyondAscii));
        rules.add(new NameRule(NOT_SYNTAX, MpsNames::escape));
        export.renameRows(rules, fixed ? FIXED : LONGEST);
        rules.add(NameRule.prefix(NOT_SYNTAX, MpsNames::startsLikeSyntax));
        export.renameVariables(rules, fixed ? FIXED : LONGEST);
        return of(export.problem());
    }

    /** A quick test, which most models pass, that no rule of the free layout would change any name. */
    private boolean arePlain() {
        return Stream.of(objective, rows, columns).allMatch(MpsNames::arePlain)
                && !rows.startingWith(objective.get(0)).contains(objective.get(0));
    }

    private static boolean arePlain(PackedNames names) {
        return IntStream.range(0, names.size()).allMatch(k -> isPlain(names, k)) && names.areDistinct();
    }

    /**
     * A plain name starts with a letter, is no section's, and holds only visible ASCII. It has no quote, which a marker
     * has, and no question mark, which packing puts in place of half a surrogate pair.
     */
    private static boolean isPlain(PackedNames names, int index) {
        byte[] block = names.block(index);
        int start = names.start(index);
        int length = names.length(index);
        for (int k = start; k < start + length; k++) {
            if (block[k] <= ' ' || block[k] > '~' || block[k] == '\'' || block[k] == '?') {
                return false;
            }
        }
        return length > 0
                && length <= LONGEST
                && Character.isLetter(block[start])
                && (length > LONGEST_HEADER || !startsLikeSyntax(names.get(index)));
    }

    private static String replaceBlanks(String name) {
        return Export.replaceUnsafe(name, c -> c != ' ');
    }

    private static String replaceLooseBlanks(String name) {
        return LOOSE_BLANK.matcher(Export.replaceUnsafe(name, c -> true)).replaceAll("_");
    }

    /** A dollar starts a comment, and Clp joins a lone sign to the next field. */
    private static String escape(String name) {
        boolean marker =
                name.indexOf('\'') >= 0 && name.toUpperCase(Locale.ROOT).contains(MARKER);
        boolean misleads = marker || name.startsWith("$") || name.equals("+") || name.equals("-");
        return misleads ? "_" + name.replace('\'', '_') : name;
    }

    private static String cutBeyondAscii(String name) {
        for (int k = 0; k < name.length(); k++) {
            if (name.charAt(k) > '~') {
                return Export.cutToBytes(name, LONGEST_BEYOND_ASCII);
            }
        }
        return name;
    }

    /** Other readers take a line that starts with an asterisk or a section's name for a comment or a header. */
    private static boolean startsLikeSyntax(String column) {
        return column.startsWith("*")
                || column.length() <= LONGEST_HEADER
                        && MpsSection.of(column.toUpperCase(Locale.ROOT)).isPresent();
    }

    /** A list of one name for a set. It differs from all rows and columns, since other readers would confuse them. */
    PackedNames set(String wanted) {
        var unique = new UniqueNames(FIXED);
        Stream.of(objective, rows, columns)
                .forEach(list -> list.startingWith(wanted).forEach(unique::reserve));
        return PackedNames.of(List.of(unique.take(wanted)));
    }
}
