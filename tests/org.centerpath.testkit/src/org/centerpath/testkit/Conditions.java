package org.centerpath.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.Solution;

/** Checks a solution against the textbook optimality conditions, with arithmetic of its own. */
public final class Conditions {
    private Conditions() {}

    /** Asserts feasibility, the definition and signs of duals and reduced costs, and complementarity. */
    public static void assertOptimal(Problem problem, Solution solution, double tolerance) {
        double sign = problem.sense().sign();
        double gap = tolerance * (1 + Math.abs(solution.objective()) + Math.abs(problem.constant()));
        for (int i = 0; i < problem.constraints(); i++) {
            double activity = 0;
            for (int j = 0; j < problem.variables(); j++) {
                activity += problem.matrix().get(i, j) * solution.value(j);
            }
            String name = problem.constraintNames().get(i);
            assertEquals(activity, solution.activity(i), tolerance * (1 + Math.abs(activity)), name);
            assertEquals(problem.rowBounds().clamp(i, activity), activity, tolerance * (1 + Math.abs(activity)), name);
            assertTrue(
                    solution.dual(i) == 0
                            || isComplementary(problem.rowBounds(), i, activity, sign * solution.dual(i), gap),
                    name);
        }
        for (int j = 0; j < problem.variables(); j++) {
            double z = problem.cost(j);
            for (int k = 0; k < problem.variables(); k++) {
                z += problem.hessian().get(k, j) * solution.value(k);
            }
            for (int i = 0; i < problem.constraints(); i++) {
                z -= problem.matrix().get(i, j) * solution.dual(i);
            }
            String name = problem.variableNames().get(j);
            double small = tolerance * (1 + Math.abs(problem.cost(j)));
            assertEquals(z, solution.reducedCost(j), small, name);
            assertEquals(problem.bounds().clamp(j, solution.value(j)), solution.value(j), 0, name);
            assertTrue(
                    Math.abs(z) <= small || isComplementary(problem.bounds(), j, solution.value(j), sign * z, gap),
                    name);
        }
    }

    private static boolean isComplementary(Bounds bounds, int index, double level, double multiplier, double gap) {
        double bound = multiplier > 0 ? bounds.lower(index) : bounds.upper(index);
        return Math.abs(multiplier * (level - bound)) <= gap;
    }
}
