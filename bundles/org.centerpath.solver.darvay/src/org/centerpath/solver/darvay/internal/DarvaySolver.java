package org.centerpath.solver.darvay.internal;

import java.util.Optional;
import org.centerpath.core.Outcome;
import org.centerpath.core.Problem;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Solver;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.Workers;
import org.centerpath.method.FeasibleStart;
import org.centerpath.presolve.CertificateSearch;
import org.centerpath.presolve.Scaling;
import org.centerpath.presolve.StandardForm;

/**
 * Follows the weighted path through a strictly feasible start on the user's own problem. With any other start, or none,
 * it scales the problem and follows the path of its embedding to a verdict.
 */
public final class DarvaySolver implements Solver {
    @Override
    public Outcome solve(Problem problem, SolveContext context) {
        var equation = PathEquation.of(context);
        Optional<FeasibleStart> given = FeasibleStart.of(problem, context);
        try (var workers = new Workers(context.threads())) {
            if (given.isPresent()) {
                FeasibleStart start = given.get();
                var triple = new PrimalDualTriple(start.x(), start.y(), start.z());
                Solver path = (standard, inner) ->
                        new WeightedPath(new OwnPair(standard), equation, inner, workers).run(triple);
                return start.form().solve(path, context);
            }
            Solver path = (standard, inner) -> embedded(standard, equation, inner, workers);
            Solver method = (any, inner) -> new StandardForm(any).solve(path, inner);
            return new Scaling(problem).solve((scaled, inner) -> decide(scaled, method, inner), context);
        }
    }

    private static Outcome embedded(Problem standard, PathEquation equation, SolveContext context, Workers workers) {
        var embedding = new SelfDualEmbedding(standard);
        double[] x = context.start().orElseGet(() -> Vectors.filled(standard.variables(), 1));
        return new WeightedPath(embedding, equation, context, workers).run(embedding.start(x));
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
