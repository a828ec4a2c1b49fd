package org.centerpath.core.text;

import java.util.List;
import java.util.OptionalInt;
import org.centerpath.core.Problem;

/**
 * A variable that was probably made by a mistyped name. Where a new name declares a variable, a typo leaves a model that
 * is valid and wrong.
 *
 * @param variable the index of the doubtful variable
 * @param intended the index of the variable whose name it resembles, if there is one
 * @param cause a sentence that says what is doubtful
 */
public record Typo(int variable, OptionalInt intended, String cause) {
    /** The likely typos of a problem, in the order of its variables. A large problem is generated, and so has none. */
    public static List<Typo> in(Problem problem) {
        return mayBeTyped(problem.variables(), problem.constraints()) ? new TypoSearch(problem).typos() : List.of();
    }

    /** Whether a model of this size is searched. */
    public static boolean mayBeTyped(int variables, int constraints) {
        return Math.max(variables, constraints) <= TypoSearch.LARGEST_MODEL;
    }
}
