package org.centerpath.core;

import java.util.Optional;

/** What a solver claims. The service verifies each verdict before it becomes a {@link Result}. */
public sealed interface Outcome {
    /** The optimal point, or with no verdict the best so far. */
    default Optional<Point> anyPoint() {
        if (this instanceof Optimal optimal) {
            return Optional.of(optimal.point());
        }
        if (this instanceof LocallyOptimal local) {
            return Optional.of(local.point());
        }
        return this instanceof Undecided undecided ? undecided.best() : Optional.empty();
    }

    /** The point meets the optimality conditions. */
    record Optimal(Point point) implements Outcome {}

    /** The point meets the first- and second-order necessary conditions of a non-convex QP. */
    record LocallyOptimal(Point point) implements Outcome {}

    /**
     * No point is feasible, by Farkas' lemma: within the variables' bounds, yᵀAx stays below the least value that the
     * row bounds allow it. A positive yᵢ stands for the lower side of row i and a negative one for the upper side.
     */
    record Infeasible(double[] y) implements Outcome {}

    /** The point x is feasible, so is x + t·ray for every t ≥ 0, and the objective improves without end. */
    record Unbounded(double[] x, double[] ray) implements Outcome {}

    /** No verdict: the reason, and the best point so far if there is one. */
    record Undecided(Status status, String reason, Optional<Point> best) implements Outcome {
        /** An ending with no point to show. */
        public static Undecided of(Status status, String reason) {
            return new Undecided(status, reason, Optional.empty());
        }
    }
}
