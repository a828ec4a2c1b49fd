package org.centerpath.core;

import java.util.Locale;

/** How a solve ended. The first four are verdicts, each verified on the user's own model. */
public enum Status {
    /** Residuals and gap are within tolerance. */
    OPTIMAL,
    /** A second-order stationary point of a non-convex QP. */
    LOCALLY_OPTIMAL,
    /** A certificate proves that no point meets the constraints. */
    INFEASIBLE,
    /** There is a feasible point, and a ray from it along which the objective improves without end. */
    UNBOUNDED,
    /** The solver ended, but its answer is not within tolerance. */
    INACCURATE,
    /** A limit on time or iterations was reached. */
    LIMIT,
    /** The caller cancelled the solve. */
    CANCELLED,
    /** The solver broke down. */
    FAILED,
    /** The file or the options are wrong. */
    INVALID,
    /** The solver does not take this kind of problem. */
    UNSUPPORTED;

    /** The word that users and scripts see, such as {@code locally-optimal}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether this says something about the problem, as opposed to the solve. */
    public boolean isVerdict() {
        return this == OPTIMAL || this == LOCALLY_OPTIMAL || this == INFEASIBLE || this == UNBOUNDED;
    }
}
