package org.centerpath.analysis.bench;

import java.util.regex.Pattern;
import org.centerpath.analysis.internal.Refusals;
import org.centerpath.core.Status;
import org.centerpath.report.Style;

/**
 * The known answer to a model.
 *
 * @param status the id of a verdict, {@code refused}, or empty if the answer is not known
 * @param objective the optimum, or NaN
 * @param mustSay a regular expression that the message or a warning must match, or empty
 * @param orSay one for another status, message or warning that is also right, or empty
 */
public record Reference(String status, double objective, String mustSay, String orSay) {
    public static final Reference NONE = new Reference("", Double.NaN, "", "");

    /** An objective z agrees with the reference z* if |z − z*| ≤ this · (1 + |z*|). */
    public static final double TOLERANCE = 1e-6;

    static final String REFUSED = "refused";

    public boolean isKnown() {
        return !status.isEmpty();
    }

    /** Such as "optimal 11" or "infeasible". */
    public String text() {
        return (status + " " + Style.VALUE.format(objective)).strip()
                + (mustSay.isEmpty() ? "" : ", with a message that matches " + mustSay);
    }

    /** Judges an answer. */
    public Grade grade(Status given, double value, String message) {
        boolean isRefusal = Refusals.isRefusal(given);
        if (!given.isVerdict() && !isRefusal) {
            return Grade.UNSOLVED;
        }
        Grade right = isRefusal ? Grade.REFUSED : Grade.SOLVED;
        if (isAlternative(given, message)) {
            return right;
        }
        if (isRefusal && !REFUSED.equals(status)) {
            return Grade.UNSOLVED;
        }
        if (!says(mustSay, message)) {
            return Grade.WRONG;
        }
        return isRefusal || !isKnown() ? right : gradeVerdict(given, value);
    }

    /** A local optimum claims nothing about the global one, so a different value makes neither of them wrong. */
    private Grade gradeVerdict(Status given, double value) {
        boolean isNear =
                Double.isNaN(objective) || Math.abs(value - objective) <= TOLERANCE * (1 + Math.abs(objective));
        if (!isOptimum(given.id()) || !isOptimum(status)) {
            return given.id().equals(status) ? Grade.SOLVED : Grade.WRONG;
        }
        if (isNear) {
            return Grade.SOLVED;
        }
        return given == Status.OPTIMAL && Status.OPTIMAL.id().equals(status) ? Grade.WRONG : Grade.UNSOLVED;
    }

    private boolean isAlternative(Status given, String message) {
        return !orSay.isEmpty()
                && (given.id().matches(orSay)
                        || Refusals.isRefusal(given) && REFUSED.matches(orSay)
                        || says(orSay, message));
    }

    static boolean isOptimum(String id) {
        return Status.OPTIMAL.id().equals(id) || Status.LOCALLY_OPTIMAL.id().equals(id);
    }

    private static boolean says(String pattern, String message) {
        return Pattern.compile(pattern).matcher(message).find();
    }
}
