package org.centerpath.presolve;

import org.centerpath.core.Checkpoint;
import org.centerpath.core.Outcome;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Sense;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Solver;
import org.centerpath.core.Transformation;
import org.centerpath.presolve.internal.Postsolve;
import org.centerpath.presolve.internal.PresolvedContext;
import org.centerpath.presolve.internal.WorkingProblem;
import org.centerpath.presolve.internal.rules.Reducer;

/**
 * Removes the rows and variables that a solver need not see.
 *
 * <p>The reduced problem keeps the names of what survives and the objective's value, and has no crossed bounds. It may
 * have no rows or no variables. Presolve gives no verdicts: evidence of infeasibility or unboundedness stays in the
 * reduced problem, and the solver's certificate is carried back.
 */
public final class Presolve implements Transformation {
    private final Postsolve postsolve;

    private Presolve(Postsolve postsolve) {
        this.postsolve = postsolve;
    }

    /**
     * Reduces a linear or convex quadratic program.
     *
     * @throws IllegalArgumentException if it is a maximisation or has crossed bounds
     */
    public static Presolve of(Problem minimisation, Checkpoint checkpoint) {
        if (minimisation.sense() != Sense.MINIMIZE) {
            throw new IllegalArgumentException("Presolve takes a minimisation: negate the objective first");
        }
        if (minimisation.bounds().firstCrossed().isPresent()
                || minimisation.rowBounds().firstCrossed().isPresent()) {
            throw new IllegalArgumentException("Presolve takes no problem with a lower bound above its upper bound");
        }
        var model = new WorkingProblem(minimisation);
        new Reducer(model, checkpoint).run();
        return new Presolve(new Postsolve(model));
    }

    @Override
    public Problem problem() {
        return postsolve.reduced();
    }

    @Override
    public Point restorePoint(Point point) {
        return postsolve.point(point);
    }

    @Override
    public double[] restoreFarkas(double[] y) {
        return postsolve.farkas(y);
    }

    @Override
    public double[] restoreRay(double[] ray) {
        return postsolve.ray(ray);
    }

    @Override
    public Outcome solve(Solver solver, SolveContext context) {
        return Transformation.super.solve(
                (reduced, inner) -> solver.solve(reduced, new PresolvedContext(inner)), context);
    }
}
