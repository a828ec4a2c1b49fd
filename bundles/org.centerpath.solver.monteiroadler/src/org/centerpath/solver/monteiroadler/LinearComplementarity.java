package org.centerpath.solver.monteiroadler;

import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.centerpath.service.complementarity.Complementarity;

/**
 * A monotone linear complementarity problem: find x ≥ 0 with w = Mx + q ≥ 0 and xᵀw = 0, where M is positive
 * semidefinite but need not be symmetric.
 *
 * <pre>{@code
 * var answer = new LinearComplementarity(m, q).solve(SolverService.create());
 * }</pre>
 *
 * The solver minimises xᵀ(Mx + q) subject to Mx + q ≥ 0 and x ≥ 0. If that convex QP is feasible, its optimum is 0.
 */
public final class LinearComplementarity {
    private final Complementarity problem;

    /**
     * The end of a solve.
     *
     * @param status optimal for a solution, infeasible if there is none, unsupported if M is not monotone, and
     *     otherwise the reason for having no verdict
     * @param x the solution, or with no verdict the best point; empty if there is neither
     * @param w Mx + q, and empty if x is
     */
    public record Answer(Status status, String message, double[] x, double[] w, int iterations) {}

    /**
     * States the problem.
     *
     * @throws IllegalArgumentException if M is not square, q has another size, or a number is not finite
     */
    public LinearComplementarity(SparseMatrix m, double... q) {
        problem = Complementarity.of(m, q);
    }

    /** Solves with the default options of {@code monteiro-adler}. */
    public Answer solve(SolverService service) {
        return solve(service, SolveRequest.of("monteiro-adler"));
    }

    /** Solves with a request's solver, options, limits and listener. */
    public Answer solve(SolverService service, SolveRequest request) {
        if (!problem.isMonotone()) {
            return new Answer(Status.UNSUPPORTED, Complementarity.NOT_MONOTONE, new double[0], new double[0], 0);
        }
        Complementarity.Ending ending = problem.solve(service, request);
        double[] x = ending.point().map(pair -> pair.x()).orElse(new double[0]);
        double[] w = ending.point().map(pair -> pair.w()).orElse(new double[0]);
        return new Answer(
                ending.status(), ending.message(), x, w, ending.result().iterations());
    }
}
