package org.centerpath.solver.monteiroadler.internal;

import java.util.Optional;
import org.centerpath.core.Outcome;
import org.centerpath.core.Problem;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Solver;
import org.centerpath.linalg.Workers;
import org.centerpath.presolve.CertificateSearch;
import org.centerpath.presolve.Scaling;
import org.centerpath.presolve.StandardForm;

/** Scales the problem, puts it in standard form and decides it as in Proposition 6.1. */
public final class MonteiroAdlerSolver implements Solver {
    @Override
    public Outcome solve(Problem problem, SolveContext context) {
        try (var workers = new Workers(context.threads())) {
            var settings = MonteiroAdlerSettings.of(context, workers);
            Solver plain =
                    inStandardForm((form, inner) -> new AugmentedRuns(form, inner, settings).run(Optional::empty));
            Solver searching = inStandardForm((form, inner) ->
                    new AugmentedRuns(form, inner, settings).run(() -> CertificateSearch.run(form, plain, inner)));
            return new Scaling(problem).solve(searching, context);
        }
    }

    private static Solver inStandardForm(Solver solver) {
        return (problem, context) -> new StandardForm(problem).solve(solver, context);
    }
}
