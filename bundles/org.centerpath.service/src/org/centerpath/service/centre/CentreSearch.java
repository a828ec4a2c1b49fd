package org.centerpath.service.centre;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.centerpath.core.Heap;
import org.centerpath.core.Problem;
import org.centerpath.core.ProblemKind;
import org.centerpath.core.Result;
import org.centerpath.core.Solution;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.core.text.Plurals;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverDescriptor;
import org.centerpath.service.SolverService;
import org.centerpath.service.budget.TimeBudget;

/**
 * Finds the analytic centre of a problem's feasible region, or says why there is none. Linear programs, whose verdicts
 * the service verifies, show the region to be empty or unbounded, or give Newton's method an interior start.
 */
public final class CentreSearch {
    /** A scaled region with no deeper point than this, and with no centre that verifies, has no interior. */
    private static final double FLAT = 1e-9;

    private static final int NAMES_SHOWN = 12;

    private final SolverService service;
    private final Problem problem;
    private final int threads;
    private final TimeBudget budget;

    private CentreSearch(SolverService service, Problem problem, int threads, TimeBudget budget) {
        this.service = service;
        this.problem = problem;
        this.threads = threads;
        this.budget = budget;
    }

    /** Searches within a budget. The problem's objective plays no part. */
    public static Centre run(SolverService service, Problem problem, int threads, TimeBudget budget) {
        var search = new CentreSearch(service, problem, threads, budget);
        try {
            return search.emptyOrUnbounded().orElseGet(() -> search.ofBoundedRegion());
        } catch (StopException e) {
            return Centre.none(e.status(), Centre.Shape.UNKNOWN, e.reason());
        } catch (OutOfMemoryError e) {
            return Centre.none(Status.FAILED, Centre.Shape.UNKNOWN, "The search ran out of memory. " + Heap.advice());
        }
    }

    private Optional<Centre> emptyOrUnbounded() {
        Result result = solve(RegionPrograms.largestSlacks(problem), true);
        if (result.status() == Status.INFEASIBLE) {
            return Optional.of(Centre.none(
                    Status.INFEASIBLE,
                    Centre.Shape.EMPTY,
                    "The region is empty, so it has no centre. " + result.message()));
        }
        if (result.status() != Status.UNBOUNDED
                && IntStream.range(0, problem.variables())
                        .anyMatch(j -> problem.bounds().isFree(j))) {
            result = solve(RegionPrograms.alongFreeVariables(problem), true);
        }
        if (result.status() != Status.UNBOUNDED) {
            return Optional.empty();
        }
        double[] ray = result.certificate().orElseThrow();
        List<String> moving = IntStream.range(0, ray.length)
                .filter(j -> ray[j] != 0)
                .mapToObj(j -> problem.variableNames().get(j))
                .toList();
        return Optional.of(Centre.none(
                Status.UNBOUNDED,
                Centre.Shape.UNBOUNDED,
                "The region is unbounded, so it has no centre. It goes on for ever along "
                        + Plurals.list(moving, NAMES_SHOWN) + ". Add bounds or constraints that close it."));
    }

    private Centre ofBoundedRegion() {
        var newton = new CentreNewton(problem);
        Result deepest = solve(RegionPrograms.deepestPoint(newton.region()), true);
        Optional<Solution> solution = deepest.solution();
        Optional<Centre.Verified> centre = solution.map(found -> RegionPrograms.interiorPoint(newton.region(), found))
                .flatMap(start -> newton.centreFrom(start, threads, budget));
        if (centre.isPresent()) {
            return Centre.at(centre.get());
        }
        if (deepest.status() == Status.OPTIMAL && deepest.optimum().objective() <= FLAT) {
            return noInterior(tightLimits(newton.region(), deepest));
        }
        return newton.centre(threads, budget)
                .map(Centre::at)
                .orElse(Centre.none(
                        Status.INACCURATE,
                        Centre.Shape.UNKNOWN,
                        "No point was found that verifies as the centre. The region may be too thin, or too badly"
                                + " scaled, for the precision of doubles."));
    }

    private static Centre noInterior(List<String> tight) {
        String cause = tight.isEmpty()
                ? "No feasible point has slack in every inequality."
                : "Every feasible point is at a limit of " + Plurals.list(tight, NAMES_SHOWN)
                        + ". Make each such constraint an equation, and fix each such variable.";
        return Centre.none(
                Status.UNSUPPORTED,
                Centre.Shape.NO_INTERIOR,
                "The region has points but no interior, so it has no centre. " + cause);
    }

    /** Presolve may settle for a proof about one limit. An interior-point method on its own names them all. */
    private List<String> tightLimits(Problem region, Result deepest) {
        Result whole = solve(deepest.problem(), false);
        return RegionPrograms.tightLimits(region, (whole.status() == Status.OPTIMAL ? whole : deepest).optimum());
    }

    /** Solves by the default solver, or by another if that is not installed. */
    private Result solve(Problem program, boolean presolves) {
        SolverDescriptor solver = service.solver(SolverService.DEFAULT_SOLVER)
                .or(() -> service.solvers().stream()
                        .filter(other -> other.kinds().contains(ProblemKind.LINEAR))
                        .findFirst())
                .orElseThrow(() -> new StopException(Status.FAILED, "No solver of linear programs is installed."));
        SolveRequest request = SolveRequest.of(solver.id()).withThreads(threads).withPresolve(presolves);
        Result result = service.solve(program, budget.applyTo(request));
        budget.check();
        return result;
    }
}
