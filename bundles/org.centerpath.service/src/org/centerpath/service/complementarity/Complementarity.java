package org.centerpath.service.complementarity;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.centerpath.core.Bounds;
import org.centerpath.core.Options;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.ProblemKind;
import org.centerpath.core.Result;
import org.centerpath.core.Sense;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.Triplets;
import org.centerpath.core.Vectors;
import org.centerpath.core.Verifier;
import org.centerpath.core.precision.Sums;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverDescriptor;
import org.centerpath.service.SolverService;

/**
 * A linear complementarity problem: find x ≥ 0 with w = Mx + q ≥ 0 and xᵀw = 0. Its solutions are the points at which
 *
 * <pre>
 *   min xᵀ(Mx + q)   subject to  Mx + q ≥ 0,  x ≥ 0
 * </pre>
 *
 * has the value 0. If M is monotone, that program is convex, and has such a point unless it is infeasible. A solution is
 * verified by the conditions themselves: each wᵢ is at least 0, and is 0 wherever xᵢ is not.
 */
public final class Complementarity {
    /** The start of the message for a problem that a solver of convex programs cannot take. */
    public static final String NOT_MONOTONE = "The problem is not monotone: M + Mᵀ is not positive semidefinite.";

    private final Problem program;

    /**
     * The end of a solve.
     *
     * @param status optimal for a verified solution, infeasible if there is none, and otherwise the reason for having no
     *     verdict
     * @param point the solution, or with no verdict the best point
     * @param result that of the quadratic program
     */
    public record Ending(Status status, String message, Optional<Pair> point, Result result) {}

    /**
     * A point x ≥ 0 with w = Mx + q.
     *
     * @param error the largest relative residual in wᵢ ≥ 0 where xᵢ = 0, and in wᵢ = 0 elsewhere
     */
    public record Pair(double[] x, double[] w, double error) {}

    /** Takes Mx ≥ −q and x ≥ 0 as a problem's rows and bounds, with row i as the partner of variable i. */
    Complementarity(Problem rows) {
        SparseMatrix m = rows.matrix();
        program = rows.toDraft()
                .sense(Sense.MINIMIZE)
                .constant(0)
                .costs(Vectors.scaled(-1, rows.rowBounds().lowers()))
                .hessian(new Triplets().add(0, 0, m).add(0, 0, m.transpose()).toMatrix(m.rows(), m.rows()))
                .build();
    }

    /**
     * States the problem by its data.
     *
     * @throws IllegalArgumentException if M is not square, q has another size, or a number is not finite
     */
    public static Complementarity of(SparseMatrix m, double... q) {
        int n = q.length;
        if (m.rows() != n || m.columns() != n) {
            throw new IllegalArgumentException("q has " + n + " elements, but M is a " + m);
        }
        if (!(Vectors.normInf(q) < Bounds.INFINITE)) {
            throw new IllegalArgumentException("Each element of q must be a number of magnitude below 1e20");
        }
        return new Complementarity(Problem.draft(m)
                .name("complementarity")
                .rowBounds(Bounds.of(Vectors.scaled(-1, q), Vectors.filled(n, Double.POSITIVE_INFINITY)))
                .build());
    }

    public List<String> variableNames() {
        return program.variableNames();
    }

    /** The name of each variable's partner. */
    public List<String> constraintNames() {
        return program.constraintNames();
    }

    /** Whether M + Mᵀ is positive semidefinite. This takes a factorisation. */
    public boolean isMonotone() {
        return SolverService.kindOf(program) != ProblemKind.NONCONVEX_QUADRATIC;
    }

    /** Solves with a request's solver, options, limits and listener, and finishes at the vertex unless that is off. */
    public Ending solve(SolverService service, SolveRequest request) {
        boolean finishes = !"off".equals(request.settings().get("vertex"));
        Result result = service.solve(program, finishes ? request.withPurpose(SolveRequest.Purpose.BASIS) : request);
        if (result.status() == Status.INFEASIBLE) {
            String message = "There is no solution, since no x ≥ 0 has Mx + q ≥ 0.";
            return new Ending(Status.INFEASIBLE, message, Optional.empty(), result);
        }
        if (result.solution().isEmpty()) {
            boolean isNonconvex = result.status() == Status.UNSUPPORTED && !isMonotone();
            return new Ending(
                    result.status(), isNonconvex ? notMonotone(service) : result.message(), Optional.empty(), result);
        }
        double tolerance = Options.of(
                        service.solver(request.solver()).orElseThrow().options(), request.settings())
                .tolerance();
        double[] x = result.solution().get().point().x();
        Pair best = Stream.of(measured(rounded(x)), measured(x))
                .min(Comparator.comparingDouble(pair -> pair.error()))
                .orElseThrow();
        if (best.error() <= tolerance) {
            return new Ending(Status.OPTIMAL, "The point is a solution.", Optional.of(best), result);
        }
        return result.status().isVerdict()
                ? new Ending(Status.INACCURATE, noSolution(result, best), Optional.of(best), result)
                : new Ending(result.status(), result.message(), Optional.of(best), result);
    }

    /** An interior point has no exact zeros, so xᵢ becomes 0 where its part in w is smaller than wᵢ. */
    private double[] rounded(double[] x) {
        SparseMatrix m = program.matrix();
        double[] w = slacks(x);
        double[] rounded = x.clone();
        for (int i = 0; i < x.length; i++) {
            double largest = 0;
            for (int k = m.begin(i); k < m.end(i); k++) {
                largest = Math.max(largest, Math.abs(m.value(k)));
            }
            rounded[i] = x[i] * largest < w[i] ? 0 : x[i];
        }
        return rounded;
    }

    /** The conditions are linear once the zeros of x are known, so the verifier's primal residual measures them. */
    private Pair measured(double[] x) {
        double[] lower = program.rowBounds().lowers();
        var upper = new double[x.length];
        Arrays.setAll(upper, i -> x[i] > 0 ? lower[i] : Double.POSITIVE_INFINITY);
        Problem conditions = Problem.draft(program.matrix())
                .rowBounds(Bounds.of(lower, upper))
                .build();
        double error = new Verifier(conditions, 0)
                .measure(new Point(x, new double[x.length]))
                .primalResidual();
        return new Pair(x, slacks(x), error);
    }

    /** Mx + q, with 0 for a value that rounding x to doubles explains. */
    private double[] slacks(double[] x) {
        Sums sums = Sums.of(program.matrix(), x);
        var w = new double[x.length];
        Arrays.setAll(w, i -> sums.minus(i, program.rowBounds().lower(i)));
        Arrays.setAll(w, i -> Math.abs(w[i]) <= Math.ulp(sums.magnitude(i)) ? 0 : w[i]);
        return w;
    }

    private static String notMonotone(SolverService service) {
        List<String> local = service.solvers().stream()
                .filter(solver -> solver.kinds().contains(ProblemKind.NONCONVEX_QUADRATIC))
                .map(SolverDescriptor::id)
                .toList();
        return local.isEmpty()
                ? NOT_MONOTONE
                : NOT_MONOTONE + " A local solver may still find a solution: " + String.join(", ", local) + ".";
    }

    private static String noSolution(Result result, Pair best) {
        return result.status() == Status.LOCALLY_OPTIMAL
                ? NOT_MONOTONE + " The solver ended at a local minimum of xᵀw that is no solution. One may still exist."
                : String.format(
                        Locale.ROOT,
                        "The best point misses the conditions by %.1e, above the tolerance.",
                        best.error());
    }
}
