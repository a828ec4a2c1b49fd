package org.centerpath.solver.monteiroadler.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.centerpath.core.Incumbent;
import org.centerpath.core.Outcome;
import org.centerpath.core.Problem;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Solver;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.linalg.Workers;
import org.centerpath.method.FeasibleStart;
import org.centerpath.method.StallDetector;
import org.centerpath.presolve.CertificateSearch;
import org.centerpath.presolve.Scaling;
import org.centerpath.presolve.StandardForm;

/**
 * Runs Algorithm 3.1 on the user's own problem from a strictly feasible start. With any other start, or none, it scales
 * and augments the problem and decides it as in Proposition 6.1.
 */
public final class MonteiroAdlerSolver implements Solver {
    @Override
    public Outcome solve(Problem problem, SolveContext context) {
        try (var workers = new Workers(context.threads())) {
            var settings = MonteiroAdlerSettings.of(context, workers);
            Optional<FeasibleStart> given = FeasibleStart.of(problem, context);
            if (given.isPresent()) {
                FeasibleStart start = given.get();
                var w = new PrimalDualPoint(start.x(), start.y(), start.z());
                return start.form().solve((standard, inner) -> solveFrom(w, standard, inner, settings), context);
            }
            MonteiroAdlerSettings.warnIfSet(context, "mu0", "without a start that has strictly feasible duals");
            Solver plain =
                    inStandardForm((form, inner) -> new AugmentedRuns(form, inner, settings).run(Optional::empty));
            Solver searching = inStandardForm((form, inner) ->
                    new AugmentedRuns(form, inner, settings).run(() -> CertificateSearch.run(form, plain, inner)));
            return new Scaling(problem).solve(searching, context);
        }
    }

    private static Outcome solveFrom(
            PrimalDualPoint w, Problem standard, SolveContext context, MonteiroAdlerSettings settings) {
        for (String key : List.of("lambda", "penalty")) {
            MonteiroAdlerSettings.warnIfSet(
                    context, key, "with a strictly feasible start, which needs no augmentation");
        }
        OptionalDouble mu0 = context.options().optionalNumber("mu0");
        PathPoint start = mu0.isPresent()
                ? new PathPoint(w, mu0.getAsDouble(), 0)
                : PathPoint.startAt(w, settings.parameters().theta());
        var incumbent = new Incumbent(context);
        try {
            var run = new PathRun(standard, new PathProblem.Own(standard, start), context, incumbent, settings);
            return run.run().orElseGet(() -> {
                run.stopIfAtEpsilon();
                return incumbent.outcome(Status.INACCURATE, StallDetector.MESSAGE);
            });
        } catch (StopException stop) {
            return incumbent.outcome(stop.status(), stop.reason());
        }
    }

    private static Solver inStandardForm(Solver solver) {
        return (problem, context) -> new StandardForm(problem).solve(solver, context);
    }
}
