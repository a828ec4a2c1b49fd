package org.centerpath.solver.imai.internal;

import org.centerpath.core.Outcome;
import org.centerpath.core.Problem;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Solver;
import org.centerpath.linalg.Workers;
import org.centerpath.method.InteriorSolver;

/** H. Imai, "Extensions of the multiplicative penalty function method for linear programming", 1987. */
public final class ImaiSolver implements Solver {
    @Override
    public Outcome solve(Problem problem, SolveContext context) {
        ImaiSettings settings = ImaiSettings.of(context);
        try (var workers = new Workers(context.threads())) {
            return new InteriorSolver(
                            run -> new PenaltyMethod(run, settings, workers).run(),
                            settings.fixesBound() ? "c0" : "bound")
                    .solve(problem, context);
        }
    }
}
