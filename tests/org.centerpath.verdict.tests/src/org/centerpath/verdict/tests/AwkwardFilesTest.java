package org.centerpath.verdict.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AwkwardFilesTest {
    private static final SolverService SERVICE = SolverService.create();

    static List<AwkwardFile> files() {
        return AwkwardFile.all();
    }

    @ParameterizedTest
    @MethodSource("files")
    void theDefaultSolverIsRight(AwkwardFile file) {
        Problem problem = AwkwardFile.read(file.name());
        assertRight(file, SERVICE.solve(problem));
        assertRight(file, SERVICE.solve(problem, SolveRequest.defaults().with("presolve", "off")));
        assertRight(file, SERVICE.solve(problem, SolveRequest.defaults().with("vertex", "on")));
    }

    @ParameterizedTest
    @MethodSource("files")
    void noSolverIsWrongWithItsOwnPoint(AwkwardFile file) {
        Problem problem = AwkwardFile.read(file.name());
        assertEquals(5, SERVICE.solvers().size());
        SERVICE.solvers().stream()
                .map(solver ->
                        SERVICE.solve(problem, SolveRequest.of(solver.id()).with("vertex", "off")))
                .filter(result -> result.status().isVerdict())
                .forEach(result -> assertRight(file, result));
    }

    /** The barrier's own remedies: damping, twice the precision, and the projected certificate. */
    @ParameterizedTest
    @ValueSource(
            strings = {"boxed_free.qps", "raw_years.mps", "rounded_sevenths.mps", "short_by_one.mps", "far_bound.mps"})
    void theBarrierNeedsNoFinishing(String name) {
        Result result =
                SERVICE.solve(AwkwardFile.read(name), SolveRequest.defaults().with("vertex", "off"));
        assertTrue(result.status().isVerdict(), result.toString());
        assertEquals(List.of(), result.findings());
        assertTrue(result.iterations() < 30, result.iterations() + " iterations");
    }

    private static void assertRight(AwkwardFile file, Result result) {
        if (!result.status().id().matches(file.alsoRight())) {
            assertEquals(file.status(), result.status().id(), result.solver() + ": " + result.message());
            double error = result.status() == Status.OPTIMAL ? 1e-7 * Math.abs(file.objective()) : 0;
            assertEquals(file.objective(), result.objective().orElse(Double.NaN), error, result.solver());
        }
    }
}
