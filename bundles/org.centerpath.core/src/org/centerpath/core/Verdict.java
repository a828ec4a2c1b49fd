package org.centerpath.core;

import java.util.Optional;

/**
 * An {@link Outcome} after {@link Verifier} has judged it.
 *
 * @param solution the optimal point, a feasible one of an unbounded problem, or else the best so far
 * @param certificate the row multipliers of an infeasible problem, or the ray of an unbounded one
 */
public record Verdict(Status status, String message, Optional<Solution> solution, Optional<double[]> certificate) {
    /** An ending with neither a point nor a certificate. */
    public static Verdict of(Status status, String message) {
        return new Verdict(status, message, Optional.empty(), Optional.empty());
    }
}
