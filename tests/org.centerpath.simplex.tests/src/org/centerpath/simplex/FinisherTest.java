package org.centerpath.simplex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.Optional;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Expression;
import org.centerpath.core.Problem;
import org.centerpath.core.ProblemBuilder;
import org.centerpath.core.Status;
import org.centerpath.core.Variable;
import org.centerpath.core.Verdict;
import org.junit.jupiter.api.Test;

/** Chains of rows that each shrink a quantity tenfold, until it is far below every tolerance. */
class FinisherTest {
    private static final int LINKS = 40;

    private final ProblemBuilder model = Problem.builder("chain");
    private final Variable first = model.variable("first");

    @Test
    void aConflictAtTheEndOfAChainIsFound() {
        model.constraint("start", first).atLeast(1);
        forceFirstToZero();
        model.minimize(first);
        assertEquals(Status.INFEASIBLE, finish().status());
    }

    @Test
    void aLimitAtTheEndOfAChainIsKept() {
        Variable other = model.variable("other");
        model.constraint("share", first.plus(2, other)).atMost(2);
        forceFirstToZero();
        model.maximize(first.plus(other));
        assertEquals(1, finish().solution().orElseThrow().objective());
    }

    @Test
    void aRayThroughAChainIsFound() {
        Expression previous = first.minus(1);
        for (int k = 0; k < LINKS; k++) {
            Variable next = model.variable("x" + k);
            model.constraint("link" + k, previous.minus(0.1, next)).atMost(0);
            previous = next;
        }
        model.maximize(first);
        assertEquals(Status.UNBOUNDED, finish().status());
    }

    private void forceFirstToZero() {
        Variable previous = first;
        for (int k = 0; k < LINKS; k++) {
            Variable next = model.variable("x" + k);
            model.constraint("link" + k, next.minus(0.1, previous)).atLeast(0);
            previous = next;
        }
        model.constraint("end", previous).atMost(0);
    }

    private Verdict finish() {
        Finish finish = new Finisher(model.build(), 1e-7, Checkpoint.NONE).run(Optional.empty());
        return assertInstanceOf(Finish.Found.class, finish).verdict();
    }
}
