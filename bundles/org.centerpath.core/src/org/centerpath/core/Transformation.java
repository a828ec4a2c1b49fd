package org.centerpath.core;

import java.util.Optional;

/** A problem rewritten into an equivalent one, with the way back. No method changes its argument. */
public interface Transformation {
    /** The rewritten problem. */
    Problem problem();

    /** The point of the original that a point of the rewritten problem stands for. */
    Point restorePoint(Point point);

    /** Carries back the multipliers of an {@link Outcome.Infeasible}. */
    double[] restoreFarkas(double[] y);

    /** Carries back the ray of an {@link Outcome.Unbounded}. */
    double[] restoreRay(double[] ray);

    /** Carries back a value of the objective. */
    default double restoreObjective(double value) {
        return value;
    }

    /** Carries starting values forward, if the transformation can. */
    default Optional<double[]> transformStart(double[] x) {
        return Optional.empty();
    }

    /** Carries the duals of a start forward, if the transformation can. */
    default Optional<DualStart> transformDualStart(DualStart start) {
        return Optional.empty();
    }

    /** Carries back whatever an outcome holds. */
    default Outcome restore(Outcome outcome) {
        if (outcome instanceof Outcome.Optimal optimal) {
            return new Outcome.Optimal(restorePoint(optimal.point()));
        }
        if (outcome instanceof Outcome.LocallyOptimal local) {
            return new Outcome.LocallyOptimal(restorePoint(local.point()));
        }
        if (outcome instanceof Outcome.Infeasible infeasible) {
            return new Outcome.Infeasible(restoreFarkas(infeasible.y()));
        }
        if (outcome instanceof Outcome.Unbounded unbounded) {
            var origin = new Point(unbounded.x(), new double[problem().constraints()]);
            return new Outcome.Unbounded(restorePoint(origin).x(), restoreRay(unbounded.ray()));
        }
        var undecided = (Outcome.Undecided) outcome;
        return new Outcome.Undecided(
                undecided.status(), undecided.reason(), undecided.best().map(point -> restorePoint(point)));
    }

    /** Solves the original, whose context this is, by solving the rewritten problem. */
    default Outcome solve(Solver solver, SolveContext context) {
        // Transforming a large problem takes seconds, and several transformations follow one another.
        context.check();
        return restore(solver.solve(problem(), new TransformedContext(context, this)));
    }
}
