package org.centerpath.simplex.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.core.Status;
import org.centerpath.core.Verdict;
import org.centerpath.core.Verifier;
import org.centerpath.testkit.Planted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExactSolverTest {
    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    /** Planted problems are degenerate, and have every kind of bound and row. */
    @ParameterizedTest
    @MethodSource("seeds")
    void findsWhatWasPlantedToTheLastDigit(int seed) {
        var shape = new Planted.Shape(seed % 13, 1 + seed * 7 % 11, seed % 2 == 1);
        for (Planted planted : List.of(
                Planted.optimum(seed, shape),
                Planted.optimum(seed, shape).maximized(),
                Planted.infeasible(seed, shape),
                Planted.unbounded(seed, shape).maximized())) {
            Problem problem = planted.problem();
            ExactSolver.Answer answer =
                    ExactSolver.solve(problem, BigDecimal::new, Checkpoint.NONE).orElseThrow();
            Verdict verdict = new Verifier(problem, 1e-13).judge(answer.outcome());
            assertEquals(planted.status(), verdict.status());
            if (planted.status() == Status.OPTIMAL) {
                assertEquals(
                        planted.objective(), verdict.solution().orElseThrow().objective(), 1e-12);
                assertTrue(!problem.isLinear() || answer.basis().orElseThrow().cardinality() == problem.constraints());
            }
        }
    }

    @Test
    void leavesALargeProblemAlone() {
        Problem large = Planted.optimum(1, Planted.Shape.linear(400, 600)).problem();
        assertTrue(ExactSolver.solve(large, BigDecimal::new, Checkpoint.NONE).isEmpty());
    }
}
