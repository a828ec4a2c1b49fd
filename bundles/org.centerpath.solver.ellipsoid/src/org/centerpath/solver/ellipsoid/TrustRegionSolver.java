package org.centerpath.solver.ellipsoid;

/**
 * Minimises a quadratic, convex or not, over a ball. Solvers are contributed through the
 * {@code org.centerpath.solver.ellipsoid.trustRegionSolvers} extension point.
 */
@FunctionalInterface
public interface TrustRegionSolver {
    /** Solves the subproblem, exactly or nearly. A step that leaves the ball ends the solve as failed. */
    Step solve(Subproblem subproblem);

    /** Solves the subproblem to the accuracy ε of the option {@code epsilon}. A solver that has no such limit ignores it. */
    default Step solve(Subproblem subproblem, double epsilon) {
        return solve(subproblem);
    }

    /**
     * A solution.
     *
     * @param delta Δ
     * @param multiplier the μ of (3.6.1)
     */
    record Step(double[] delta, double multiplier) {}
}
