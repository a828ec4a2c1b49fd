package org.centerpath.cli;

import org.centerpath.core.Status;

/** The exit codes. A command over several files gives the highest. */
final class ExitCode {
    static final int SUCCESS = 0;

    /** Only {@code server status} gives this code. */
    static final int NO_SERVER = 1;

    static final int INVALID = 2;
    static final int INFEASIBLE = 3;
    static final int UNBOUNDED = 4;
    static final int NO_VERDICT = 5;

    /** Only {@code bench} gives this code. */
    static final int WRONG_ANSWER = 6;

    private ExitCode() {}

    static int of(Status status) {
        return switch (status) {
            case OPTIMAL, LOCALLY_OPTIMAL -> SUCCESS;
            case INVALID, UNSUPPORTED -> INVALID;
            case INFEASIBLE -> INFEASIBLE;
            case UNBOUNDED -> UNBOUNDED;
            case INACCURATE, LIMIT, CANCELLED, FAILED -> NO_VERDICT;
        };
    }
}
