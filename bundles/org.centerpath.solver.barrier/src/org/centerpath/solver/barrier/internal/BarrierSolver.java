package org.centerpath.solver.barrier.internal;

import java.util.Optional;
import org.centerpath.core.Outcome;
import org.centerpath.core.Problem;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Solver;
import org.centerpath.linalg.Workers;
import org.centerpath.presolve.CertificateSearch;
import org.centerpath.presolve.EqualityForm;
import org.centerpath.presolve.Scaling;

/** Scales the problem, gives it equality rows, and follows the central path to a verdict. */
public final class BarrierSolver implements Solver {
    @Override
    public Outcome solve(Problem problem, SolveContext context) {
        if (context.start().isPresent()) {
            context.warn("The barrier solver chooses its own starting point, so the given one was not used.");
        }
        Optional<Outcome> evident = UnreachableRow.certificate(problem, context);
        if (evident.isPresent()) {
            return evident.get();
        }
        try (var workers = new Workers(context.threads())) {
            var shared = new BarrierSettings(context, workers);
            Solver plain = inEqualityForm((form, inner) -> new PathFollower(form, inner, shared).run(Optional::empty));
            Solver searching = inEqualityForm((form, inner) ->
                    new PathFollower(form, inner, shared).run(() -> CertificateSearch.run(form, plain, inner)));
            return new Scaling(problem).solve(searching, context);
        }
    }

    private static Solver inEqualityForm(Solver solver) {
        return (problem, context) -> new EqualityForm(problem).solve(solver, context);
    }
}
