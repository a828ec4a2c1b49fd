package org.centerpath.solver.ellipsoid.internal;

import org.centerpath.core.Outcome;
import org.centerpath.core.Problem;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Solver;
import org.centerpath.linalg.Workers;
import org.centerpath.method.InteriorSolver;

/**
 * S. B. Das, B. Biswal and J. P. Tripathy, "Interior point algorithm for linear programming problem and related
 * inscribed ellipsoids applications".
 */
public final class EllipsoidSolver implements Solver {
    @Override
    public Outcome solve(Problem problem, SolveContext context) {
        EllipsoidSettings settings = EllipsoidSettings.of(context);
        try (var workers = new Workers(context.threads())) {
            return new InteriorSolver(run -> new PotentialReduction(run, settings, workers).run())
                    .solve(problem, context);
        }
    }
}
