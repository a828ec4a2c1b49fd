package org.centerpath.model.internal.check;

import java.util.Optional;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.core.ProblemKind;
import org.centerpath.core.Sense;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.linalg.convexity.Convexity;

/**
 * The convexity test of one problem, which every call must pass again. The test may factorise Q, so its verdict is kept
 * for later calls from any thread. A call that is stopped at its checkpoint leaves the test to the next call.
 */
public final class ConvexityCheck {
    private Optional<ProblemKind> verdict = Optional.empty();

    public synchronized ProblemKind kind(Problem problem, Checkpoint checkpoint) {
        if (verdict.isEmpty()) {
            verdict = Optional.of(Convexity.of(problem, checkpoint).kind());
        }
        return verdict.get();
    }

    /** The warning for an objective that is not convex, or whose factor does not fit in memory. */
    public Optional<String> warning(Problem problem, Checkpoint checkpoint) {
        try {
            if (kind(problem, checkpoint) != ProblemKind.NONCONVEX_QUADRATIC) {
                return Optional.empty();
            }
        } catch (StopException e) {
            if (e.status() != Status.FAILED) {
                throw e;
            }
            return Optional.of("The objective could not be tested for convexity. " + e.reason());
        }
        String shape = problem.sense() == Sense.MINIMIZE ? "minimised but not convex" : "maximised but not concave";
        return Optional.of("The objective is " + shape + ", so a local optimum may not be the best.");
    }
}
