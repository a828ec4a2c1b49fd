package org.centerpath.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.core.ProblemKind;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.model.internal.check.ConvexityCheck;
import org.junit.jupiter.api.Test;

final class ConvexityCheckTest {
    /** Q has a positive diagonal and the eigenvalues 3 and −1, so only a factorisation finds it indefinite. */
    private static final Problem SADDLE = Problem.draft(SparseMatrix.zero(0, 2))
            .hessian(SparseMatrix.of(new double[] {1, 2}, new double[] {2, 1}))
            .build();

    private final ConvexityCheck check = new ConvexityCheck();

    @Test
    void aCancelledTestGivesNoWarningAndCanBeRepeated() {
        StopException stop = assertThrows(StopException.class, () -> check.warning(SADDLE, stopping(Status.CANCELLED)));

        assertEquals(Status.CANCELLED, stop.status());
        assertTrue(check.warning(SADDLE, Checkpoint.NONE).orElseThrow().contains("not convex"));
    }

    @Test
    void factorisesOnlyOnce() {
        Optional<String> warning = check.warning(SADDLE, Checkpoint.NONE);

        // A second factorisation would stop at its first checkpoint.
        assertEquals(ProblemKind.NONCONVEX_QUADRATIC, check.kind(SADDLE, stopping(Status.CANCELLED)));
        assertEquals(warning, check.warning(SADDLE, stopping(Status.CANCELLED)));
    }

    @Test
    void aFailedTestIsAWarning() {
        assertEquals(
                Optional.of("The objective could not be tested for convexity. Stopped."),
                check.warning(SADDLE, stopping(Status.FAILED)));
    }

    private static Checkpoint stopping(Status status) {
        return () -> {
            throw new StopException(status, "Stopped.");
        };
    }
}
