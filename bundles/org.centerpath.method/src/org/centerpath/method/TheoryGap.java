package org.centerpath.method;

import org.centerpath.core.SolveContext;

/** The column {@code theoryGap}, which shows the gap that a paper's theorem guarantees. */
public final class TheoryGap {
    private TheoryGap() {}

    /** Converts a gap to the user's units and divides it by 1 + |objective|, as the table does with the true gap. */
    public static double relative(double gap, double objective, SolveContext context) {
        double userGap = context.userObjective(gap) - context.userObjective(0);
        return Math.abs(userGap) / (1 + Math.abs(context.userObjective(objective)));
    }
}
