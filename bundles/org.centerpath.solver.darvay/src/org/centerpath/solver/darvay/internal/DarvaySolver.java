package org.centerpath.solver.darvay.internal;

import org.centerpath.core.Outcome;
import org.centerpath.core.Problem;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Solver;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.linalg.Workers;
import org.centerpath.presolve.CertificateSearch;
import org.centerpath.presolve.Scaling;
import org.centerpath.presolve.StandardForm;
import org.centerpath.solver.darvay.SearchDirection;

/** Scales the problem, puts it in standard form and follows the weighted path of its embedding to a verdict. */
public final class DarvaySolver implements Solver {
    @Override
    public Outcome solve(Problem problem, SolveContext context) {
        try (var workers = new Workers(context.threads())) {
            SearchDirection phi = context.contribution(
                    SearchDirection.EXTENSION_POINT, context.options().text("direction"), SearchDirection.class);
            Solver path =
                    (standard, inner) -> new WeightedPath(new SelfDualEmbedding(standard), phi, inner, workers).run();
            Solver method = (any, inner) -> new StandardForm(any).solve(path, inner);
            return new Scaling(problem).solve((scaled, inner) -> decide(scaled, method, inner), context);
        }
    }

    /**
     * Searches for a certificate if the embedding gives no verdict: its ray has no feasible point, and its y may fail.
     */
    private static Outcome decide(Problem problem, Solver method, SolveContext context) {
        Outcome outcome = method.solve(problem, context);
        try {
            return outcome instanceof Outcome.Undecided undecided && undecided.status() == Status.INACCURATE
                    ? CertificateSearch.run(problem, method, context).orElse(outcome)
                    : outcome;
        } catch (StopException stop) {
            return new Outcome.Undecided(stop.status(), stop.reason(), outcome.anyPoint());
        }
    }
}
