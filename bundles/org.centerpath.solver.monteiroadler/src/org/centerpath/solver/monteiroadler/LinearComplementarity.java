package org.centerpath.solver.monteiroadler;

import java.util.Arrays;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.ProblemKind;
import org.centerpath.core.Result;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.Triplets;
import org.centerpath.core.Vectors;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;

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
    private final Problem problem;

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
        int n = q.length;
        if (m.rows() != n || m.columns() != n) {
            throw new IllegalArgumentException("q has " + n + " elements, but M is a " + m);
        }
        if (!(Vectors.normInf(q) < Bounds.INFINITE)) {
            throw new IllegalArgumentException("Each element of q must be a number of magnitude below 1e20");
        }
        problem = Problem.draft(m)
                .name("complementarity")
                .costs(q)
                .hessian(new Triplets().add(0, 0, m).add(0, 0, m.transpose()).toMatrix(n, n))
                .rowBounds(Bounds.of(Vectors.scaled(-1, q), Vectors.filled(n, Double.POSITIVE_INFINITY)))
                .build();
    }

    /** Solves with the default options of {@code monteiro-adler}. */
    public Answer solve(SolverService service) {
        return solve(service, SolveRequest.of("monteiro-adler"));
    }

    /** Solves with a request's solver, options, limits and listener. */
    public Answer solve(SolverService service, SolveRequest request) {
        if (SolverService.kindOf(problem) == ProblemKind.NONCONVEX_QUADRATIC) {
            String message = "The problem is not monotone: M + Mᵀ is not positive semidefinite.";
            return new Answer(Status.UNSUPPORTED, message, new double[0], new double[0], 0);
        }
        Result result = service.solve(problem, request);
        double[] x = result.solution().map(solution -> solution.point().x()).orElse(new double[0]);
        double[] w = Arrays.copyOf(problem.costs(), x.length);
        if (x.length > 0) {
            problem.matrix().addTimes(1, x, w);
        }
        return new Answer(result.status(), result.message(), x, w, result.iterations());
    }
}
