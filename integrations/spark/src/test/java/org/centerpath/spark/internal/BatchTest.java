package org.centerpath.spark.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

final class BatchTest {
    private static final RemoteSolve QUICK = (threads, cancelled) -> "quick";

    private static final RemoteSolve ENDLESS = (threads, cancelled) -> {
        while (!cancelled.getAsBoolean()) {
            LockSupport.parkNanos(1_000_000);
        }
        return "stopped";
    };

    @Test
    void solvesAllThatFitsItsSlice() {
        assertEquals(List.of("quick", "quick"), answers(Duration.ofDays(1), false, QUICK, QUICK));
    }

    @Test
    void beginsNoSolveAfterItsSlice() {
        assertTrue(answers(Duration.ZERO, false, QUICK, QUICK).size() < 2);
    }

    @Test
    void givesUpALongSolveThatHoldsUpTheOthers() {
        Batch.Answers answers = new Batch(List.of(ENDLESS, QUICK), Duration.ZERO).run(1, () -> false);

        assertTrue(answers.isCut());
        assertEquals(List.of(), answers.values());
    }

    @Test
    void aCancelledSolveGivesNoAnswer() {
        assertEquals(List.of(), answers(Duration.ofDays(1), true, ENDLESS));
    }

    private static List<Serializable> answers(Duration slice, boolean cancelled, RemoteSolve... solves) {
        return new Batch(List.of(solves), slice).run(1, () -> cancelled).values();
    }
}
