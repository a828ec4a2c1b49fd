package org.centerpath.simplex;

import java.util.BitSet;
import java.util.Optional;
import org.centerpath.core.Finding;
import org.centerpath.core.Problem;
import org.centerpath.core.Verdict;

/** The result of a {@link Finisher}. */
public sealed interface Finish {
    /**
     * A verified verdict.
     *
     * @param basis the basic variables of an optimum, in which n + i stands for row i
     * @param finding how the verdict was reached
     */
    record Found(Verdict verdict, Optional<BitSet> basis, Finding finding) implements Finish {}

    /** No verdict, and why. */
    record Failed(String reason) implements Finish {
        /** The failure for a non-convex problem, on which no method is tried. */
        public static final Failed NOT_CONVEX = new Failed("A local optimum of a non-convex problem is not polished.");

        /** The failure of a method that ran to its end. */
        public static Failed noVertex(Problem problem) {
            return new Failed(Finisher.methodFor(problem) + " found no exact solution that verifies.");
        }

        /** What to tell a user who asked for the vertex. */
        public String warning() {
            return reason + " The solver's own solution stands.";
        }
    }
}
