package org.centerpath.presolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.centerpath.testkit.Planted;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every restored verdict must pass the verifier on the original, at the first attempt. */
class PresolvePropertiesTest {
    private static final int SEEDS = 300;
    private static final SolveRequest REQUEST = SolveRequest.defaults().withThreads(1);

    private final SolverService service = SolverService.create();

    @ParameterizedTest
    @CsvSource({"false, 0", "true, 0", "false, 1", "true, 1", "false, 4", "true, 4"})
    void tangledProblemsGetVerdicts(boolean quadratic, double decades) {
        var verdicts = new ArrayList<Status>();
        for (long seed = 0; seed < SEEDS; seed++) {
            verdicts.add(solve(Tangle.of(seed, quadratic, decades), seed).status());
        }
        for (Status status : List.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED)) {
            assertTrue(Collections.frequency(verdicts, status) > SEEDS / 20, () -> "too few are " + status);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void plantedProblemsGetTheirAnswers(boolean quadratic) {
        var shape = new Planted.Shape(20, 25, quadratic);
        for (long seed = 0; seed < SEEDS / 3; seed++) {
            for (Planted planted : List.of(
                    Planted.optimum(seed, shape), Planted.infeasible(seed, shape), Planted.unbounded(seed, shape))) {
                Result result = solve(planted.problem(), seed);
                assertEquals(planted.status(), result.status(), "seed " + seed);
                if (planted.status() == Status.OPTIMAL) {
                    assertClose(planted.objective(), result, seed);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void reducedProblemHasTheSameOptimum(boolean quadratic) {
        for (long seed = 0; seed < SEEDS; seed++) {
            Planted planted = Planted.optimum(seed, new Planted.Shape(15, 20, quadratic));
            Problem reduced = Presolve.of(planted.problem(), Checkpoint.NONE).problem();
            assertClose(planted.objective(), service.solve(reduced, REQUEST.with("presolve", "off")), seed);
        }
    }

    /** A second attempt, without presolve, would leave a warning. */
    private Result solve(Problem problem, long seed) {
        Result result = service.solve(problem, REQUEST);
        assertTrue(result.status().isVerdict(), "seed " + seed + ": " + result.message());
        assertEquals(List.of(), result.warnings(), "seed " + seed);
        return result;
    }

    private static void assertClose(double expected, Result result, long seed) {
        assertEquals(expected, result.optimum().objective(), 1e-6 * (1 + Math.abs(expected)), "seed " + seed);
    }
}
