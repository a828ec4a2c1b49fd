package org.centerpath.presolve;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.centerpath.core.Accuracy;
import org.centerpath.core.Bounds;
import org.centerpath.core.DualStart;
import org.centerpath.core.Finding;
import org.centerpath.core.ForwardingContext;
import org.centerpath.core.Outcome;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Progress;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Solver;
import org.centerpath.core.Triplets;
import org.centerpath.core.Verifier;

/**
 * Decides between infeasible and unbounded when a solver's iterates have stopped making progress. The search runs that
 * same solver on two linear programs that always have an optimum, and tests each iterate for a certificate:
 *
 * <pre>
 *   feasibility:  min Σ(p + q)  subject to  L ≤ Ax + p − q ≤ U,  l ≤ x ≤ u,  p, q ≥ 0
 *   ray:          min cᵀd       subject to  Qd = 0,  d a direction that no row or bound blocks,  −1 ≤ d ≤ 1
 * </pre>
 *
 * The first program ends in a feasible point, or its duals are Farkas multipliers. The objective of the second is
 * negative only along a ray.
 */
public final class CertificateSearch {
    /** Certificates must hold to nearly the last digit, so the auxiliary problems are solved as far as they go. */
    private static final double TOLERANCE = 1e-15;

    /** The ray problem is scaled and boxed, so an optimum within this of 0 is rounding error and there is no ray. */
    private static final double FLAT = 1e-11;

    /** A point this far inside the tolerance ends the search for a proof of infeasibility. */
    private static final double CLEARLY_FEASIBLE = 1e-2;

    private final Problem problem;
    private final Solver solver;
    private final SolveContext context;
    private Optional<double[]> feasiblePoint = Optional.empty();
    private Optional<Outcome> verdict = Optional.empty();

    private CertificateSearch(Problem problem, Solver solver, SolveContext context) {
        this.problem = problem;
        this.solver = solver;
        this.context = context;
    }

    /**
     * Looks for a verified verdict of infeasible or unbounded.
     *
     * @param problem a minimisation, best scaled
     * @param solver a method for linear programs that reports its iterates and does not itself start a search
     */
    public static Optional<Outcome> run(Problem problem, Solver solver, SolveContext context) {
        var search = new CertificateSearch(problem, solver, context);
        search.solveUntilDecided("feasibility", search.feasibilityProblem(), point -> search.settlesFeasibility(point));
        if (search.verdict.isEmpty() && search.feasiblePoint.isPresent()) {
            search.findRay(search.feasiblePoint.get());
        }
        return search.verdict;
    }

    /**
     * Whether an iterate decides feasibility. A proof of infeasibility outranks a point that is only nearly feasible.
     */
    private boolean settlesFeasibility(Point point) {
        double[] x = Arrays.copyOf(point.x(), problem.variables());
        if (holds(new Outcome.Infeasible(point.y()))) {
            return true;
        }
        double violation =
                context.measure(new Point(x, new double[problem.constraints()])).primalResidual();
        feasiblePoint = violation <= context.tolerance() ? Optional.of(x) : feasiblePoint;
        return violation <= CLEARLY_FEASIBLE * context.tolerance();
    }

    private void findRay(double[] origin) {
        Problem rays = rayProblem();
        var verifier = new Verifier(rays, TOLERANCE);
        solveUntilDecided(
                "ray",
                rays,
                point -> holds(new Outcome.Unbounded(origin, point.x()))
                        || rays.objective(point.x()) > -FLAT
                                && verifier.measure(point).worst() <= FLAT);
    }

    private boolean holds(Outcome claim) {
        verdict = context.verifies(claim) ? Optional.of(claim) : Optional.empty();
        return verdict.isPresent();
    }

    private Problem feasibilityProblem() {
        var entries = new Triplets().add(0, 0, problem.matrix());
        int n = problem.variables();
        for (int i = 0; i < problem.constraints(); i++) {
            if (problem.rowBounds().hasLower(i)) {
                entries.add(i, n++, 1);
            }
            if (problem.rowBounds().hasUpper(i)) {
                entries.add(i, n++, -1);
            }
        }
        var costs = new double[n];
        Arrays.fill(costs, problem.variables(), n, 1);
        double[] upper = Arrays.copyOf(problem.bounds().uppers(), n);
        Arrays.fill(upper, problem.variables(), n, Double.POSITIVE_INFINITY);
        return Problem.draft(entries.toMatrix(problem.constraints(), n))
                .costs(costs)
                .rowBounds(problem.rowBounds())
                .bounds(Bounds.of(Arrays.copyOf(problem.bounds().lowers(), n), upper))
                .build();
    }

    private Problem rayProblem() {
        int m = problem.constraints() + (problem.isLinear() ? 0 : problem.variables());
        var entries = new Triplets().add(0, 0, problem.matrix()).add(problem.constraints(), 0, problem.hessian());
        return Problem.draft(entries.toMatrix(m, problem.variables()))
                .costs(problem.costs())
                .rowBounds(cone(problem.rowBounds(), m, Double.POSITIVE_INFINITY))
                .bounds(cone(problem.bounds(), problem.variables(), 1))
                .build();
    }

    /** The directions that the limits leave open, cut off at ±reach. Elements past the last limit are held at 0. */
    private static Bounds cone(Bounds bounds, int size, double reach) {
        var lower = new double[size];
        var upper = new double[size];
        for (int i = 0; i < bounds.size(); i++) {
            lower[i] = bounds.hasLower(i) ? 0 : -reach;
            upper[i] = bounds.hasUpper(i) ? 0 : reach;
        }
        return Bounds.of(lower, upper);
    }

    private void solveUntilDecided(String phase, Problem auxiliary, Predicate<Point> decides) {
        var auxiliaryContext = auxiliaryContext(phase, new Verifier(auxiliary, TOLERANCE), decides);
        try {
            solver.solve(auxiliary, auxiliaryContext).anyPoint().ifPresent(point -> decides.test(point));
        } catch (Decided e) {
            return;
        }
        // A solver that was stopped hands back its best point instead of throwing.
        context.check();
    }

    /** The context of an auxiliary problem, which stands on its own and says nothing about the user's model. */
    private SolveContext auxiliaryContext(String phase, Verifier verifier, Predicate<Point> decides) {
        return new ForwardingContext(context) {
            @Override
            public double tolerance() {
                return TOLERANCE;
            }

            @Override
            public Optional<double[]> start() {
                return Optional.empty();
            }

            @Override
            public Optional<DualStart> dualStart() {
                return Optional.empty();
            }

            @Override
            public double userObjective(double value) {
                return value;
            }

            @Override
            public Accuracy measure(Point point) {
                return verifier.measure(point);
            }

            @Override
            public boolean verifies(Outcome outcome) {
                return verifier.judge(outcome).status().isVerdict();
            }

            @Override
            public void report(Progress progress, Supplier<Point> iterate) {
                super.report(progress.withPhase(phase), () -> {
                    throw new IllegalStateException("An iterate of the " + phase + " phase is no point of the model");
                });
                if (decides.test(iterate.get())) {
                    throw new Decided();
                }
            }

            @Override
            public void report(Finding finding) {
                // A finding about the auxiliary problem would mislead the user.
            }
        };
    }

    /** Unwinds the solver of an auxiliary problem. */
    private static final class Decided extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Decided() {
            super(null, null, false, false);
        }
    }
}
