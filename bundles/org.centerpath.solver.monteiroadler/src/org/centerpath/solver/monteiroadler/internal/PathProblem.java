package org.centerpath.solver.monteiroadler.internal;

import org.centerpath.core.Point;
import org.centerpath.core.Problem;

/** A problem in standard form on which Algorithm 3.1 runs, with a strictly feasible start and its μ₀. */
sealed interface PathProblem permits Augmentation, PathProblem.Own {
    Problem problem();

    PathPoint start();

    /** Words for the user, such as "the augmented problem". */
    String description();

    default KktUnits units() {
        return KktUnits.ones(problem());
    }

    /** The part of an iterate that belongs to the original problem. */
    Point original(PrimalDualPoint w);

    /** Whether nothing yet shows that an artificial constant is too small. */
    boolean sufficesAt(PrimalDualPoint w);

    /** The user's own problem, which has no artificial constants. */
    record Own(Problem problem, PathPoint start) implements PathProblem {
        @Override
        public String description() {
            return "your own primal and dual";
        }

        @Override
        public KktUnits units() {
            return KktUnits.at(problem, start.w());
        }

        @Override
        public Point original(PrimalDualPoint w) {
            return new Point(w.x().clone(), w.y().clone());
        }

        @Override
        public boolean sufficesAt(PrimalDualPoint w) {
            return true;
        }
    }
}
