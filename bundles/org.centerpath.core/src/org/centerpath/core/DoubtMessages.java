package org.centerpath.core;

import java.util.Locale;

/** Puts into words the residual that leaves a verdict in doubt. */
final class DoubtMessages {
    private DoubtMessages() {}

    /** Names the constraint in doubt, and the amount. */
    static String ofRow(Problem problem, Solution solution) {
        int i = solution.measurement().row().index();
        double activity = solution.activity(i);
        return String.format(
                Locale.ROOT,
                "Constraint %s is missed by %.3g. That is within the tolerance, but the model may be infeasible by as"
                        + " little.",
                problem.constraintNames().get(i),
                Math.abs(activity - problem.rowBounds().clamp(i, activity)));
    }

    /** Names the variable in doubt, and the amount. */
    static String ofColumn(Problem problem, Solution solution) {
        int j = solution.measurement().column().index();
        double z = problem.sense().sign() * solution.reducedCost(j);
        double distance = Math.abs(solution.value(j) - problem.bounds().side(j, z));
        return String.format(
                Locale.ROOT,
                "Variable %s improves the objective by %.3g for each unit that it %s. That is within the tolerance, but"
                        + " %s, so a better solution may exist.",
                problem.variableNames().get(j),
                Math.abs(z),
                z < 0 ? "rises" : "falls",
                Double.isFinite(distance)
                        ? String.format(Locale.ROOT, "its bound is %.3g away", distance)
                        : "it has no bound on that side");
    }
}
