package org.centerpath.io.mathprog.syntax;

import java.util.Map;
import java.util.Set;

/** The words that the language gives a meaning. Only the reserved ones cannot be names. */
public final class Keywords {
    public static final Set<String> RESERVED =
            words("and by cross diff div else if in Infinity inter less mod not or symdiff then union within");

    /** The words that start a statement. */
    public static final Set<String> STATEMENTS =
            words("check data display end for maximize minimize param printf s.t. set solve subj subject table var");

    /** The words that start a statement that a loop may hold. */
    public static final Set<String> ACTIONS = words("check display for printf");

    /** The words that have a meaning at one place within a statement. */
    public static final Set<String> ATTRIBUTES = words("binary default dimen integer logical symbolic to tr IN OUT");

    /** The operators that an indexing expression follows. */
    public static final Set<String> ITERATED = words("exists forall max min prod setof sum");

    public static final Set<String> FUNCTIONS =
            words("abs atan card ceil cos exp floor gmtime length log log10 max min round sin sqrt str2time substr tan"
                    + " time2str trunc Irand224 Normal Normal01 Uniform Uniform01");

    public static final Set<String> SUFFIXES = words("dual lb status ub val");

    /** For each operator with two spellings, the one that its token holds. */
    public static final Map<String, String> SYNONYMS =
            Map.of("**", "^", "==", "=", "!=", "<>", "&&", "and", "||", "or", "!", "not");

    private Keywords() {}

    private static Set<String> words(String list) {
        return Set.of(list.split(" "));
    }
}
