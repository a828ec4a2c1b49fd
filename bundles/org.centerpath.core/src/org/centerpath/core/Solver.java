package org.centerpath.core;

/**
 * An algorithm, contributed through the {@code org.centerpath.solvers} extension point. The service makes a new
 * instance for each solve, through the public constructor with no arguments.
 */
@FunctionalInterface
public interface Solver {
    /**
     * Solves a problem of a kind that the solver's extension declares.
     *
     * @param problem always a minimisation, with no crossed bounds and at least one variable; presolved unless the
     *     user turned that off
     */
    Outcome solve(Problem problem, SolveContext context);
}
