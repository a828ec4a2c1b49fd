package org.centerpath.analysis;

import java.util.List;
import java.util.Locale;
import org.centerpath.analysis.internal.HealthChecks;
import org.centerpath.analysis.internal.MagnitudeSpans;
import org.centerpath.core.Problem;
import org.centerpath.report.Field;
import org.centerpath.report.Style;
import org.centerpath.report.Table;
import org.centerpath.report.Tables;

/**
 * What is odd about a model, seen without solving it.
 *
 * @param spans the sizes of each kind of number that the model has
 * @param remarks what deserves a look, at most one of each kind
 */
public record Health(List<Span> spans, List<Remark> remarks) {
    /**
     * The least and greatest magnitude among the finite nonzeros of one part of a model, and where each stands.
     *
     * @param part {@code matrix}, {@code costs}, {@code quadratic}, {@code rhs} or {@code bounds}
     */
    public record Span(String part, double smallest, String smallestAt, double largest, String largestAt) {}

    /**
     * One kind of oddity, with the constraints and variables that have it.
     *
     * @param constraints their indices, the worst first where there is an order
     * @param variables their indices, ordered in the same way
     * @param text the names of the first few
     */
    public record Remark(Kind kind, List<Integer> constraints, List<Integer> variables, String text) {
        public Remark {
            constraints = List.copyOf(constraints);
            variables = List.copyOf(variables);
        }
    }

    /** The oddities that are looked for, each with its advice. */
    public enum Kind {
        CROSSED_LIMITS("No value lies between the limits. Correct one of them."),
        WIDE_CONSTRAINTS("The small terms drown in the large. Change the variables' units, or lower a big-M."),
        WIDE_VARIABLES("Multiply or divide the constraints that they are in, to bring the coefficients closer."),
        EXTREME_CONSTRAINTS("Every coefficient is very large or very small. Multiply the constraint through."),
        EXTREME_VARIABLES("Every coefficient is very large or very small. Choose another unit for the variable."),
        WIDE_COSTS("The small costs hardly count. Lower the penalties, or optimise one aim after another."),
        HUGE_LIMITS("If such a number stands for no limit, remove it. Otherwise choose a larger unit."),
        DUPLICATE_CONSTRAINTS("They are multiples of each other, so their dual values may be ambiguous. Merge them."),
        DUPLICATE_VARIABLES("They act alike in the constraints. Merge them, unless their costs are meant to differ."),
        EMPTY_CONSTRAINTS("They have no terms. Add what is missing, or delete them."),
        UNUSED_CONSTRAINTS("The bounds alone keep them from being violated. Check their limits, or delete them."),
        EMPTY_VARIABLES("They are in the objective but in no constraint. Check that none was forgotten."),
        UNUSED_VARIABLES("They appear nowhere. Look for a misspelt name, or delete them."),
        MISSPELT_VARIABLES("A mistyped name makes a variable of its own. If one variable is meant, spell them alike."),
        COSTLESS_VARIABLES("Each stays at 0, or makes its one inequality hold for free. Check its name and its cost.");

        private final String advice;

        Kind(String advice) {
            this.advice = advice;
        }

        /** The word in JSON, such as {@code empty-constraints}. */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        /** The id as words, such as "empty constraints". */
        public String label() {
            return id().replace('-', ' ');
        }

        public String advice() {
            return advice;
        }
    }

    public Health {
        spans = List.copyOf(spans);
        remarks = List.copyOf(remarks);
    }

    /** Examines a model, in time about proportional to its size. */
    public static Health of(Problem problem) {
        return new Health(MagnitudeSpans.of(problem), new HealthChecks(problem).remarks());
    }

    /** A row for each span. */
    public Table spanTable() {
        return Tables.of(
                "Ranges of magnitude",
                spans,
                List.of(
                        Field.text("part", "part", "The part of the model.", span -> span.part()),
                        Field.number(
                                "smallest",
                                "smallest",
                                Style.VALUE,
                                "The least magnitude that is not zero.",
                                span -> span.smallest()),
                        Field.text("smallestAt", "at", "Where it stands.", span -> span.smallestAt()),
                        Field.number(
                                "largest",
                                "largest",
                                Style.VALUE,
                                "The greatest finite magnitude.",
                                span -> span.largest()),
                        Field.text("largestAt", "at", "Where it stands.", span -> span.largestAt())));
    }
}
