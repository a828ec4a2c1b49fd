package org.centerpath.solver.darvay;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.centerpath.core.Bounds;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Progress;
import org.centerpath.core.Result;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.service.Extensions;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.centerpath.testkit.Planted;
import org.centerpath.testkit.SolverContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The solver as a user meets it: options, starts, the table and plug-ins. */
class DarvayTest {
    private static final SolveRequest REQUEST = SolveRequest.of("darvay");

    private final SolverService service = SolverService.create();
    private final List<Progress> rows = new ArrayList<>();

    /** φ(t) = ln t, as a plug-in would add it. */
    public static final class Logarithm implements SearchDirection {
        @Override
        public double value(double t) {
            return Math.log(t);
        }

        @Override
        public double derivative(double t) {
            return 1 / t;
        }
    }

    @ParameterizedTest
    @CsvSource({
        "sqrt, paper", "identity, paper", "t-minus-sqrt, paper",
        "sqrt, practical", "identity, practical", "t-minus-sqrt, practical"
    })
    void everyDirectionStaysNearThePathAndArrives(String direction, String mode) {
        for (int seed = 0; seed < 5; seed++) {
            Planted planted = Planted.optimum(seed, Planted.Shape.linear(10, 15));
            Result result = solve(
                    planted.problem(), REQUEST.with("direction", direction).with("mode", mode));
            SolverContract.assertResult("optimal", planted.objective(), result);
            assertTrue(rows.stream().allMatch(row -> row.column("sigma") <= 0.5));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper", "practical"})
    void theTableKeepsWithinItsBounds(String mode) {
        Planted planted = Planted.optimum(3, Planted.Shape.linear(10, 15)).rescaled(3, 6);
        solve(planted.problem(), REQUEST.with("mode", mode)).optimum();
        for (int k = 0; k < rows.size(); k++) {
            assertTrue(rows.get(k).gap() <= rows.get(k).column("theoryGap"), "gap at " + k);
            assertTrue(k <= rows.get(k).column("iterationBound"), "iteration " + k);
        }
    }

    @Test
    void aStartCostsMoreTheFurtherItIsOffCentre() {
        int fewer = 0;
        for (double x : new double[] {1, 1e-1, 1e-2}) {
            var first = new ArrayList<double[]>();
            Result result = service.solve(
                    triangle(),
                    REQUEST.with("mode", "paper")
                            .withStart(new Point(new double[] {x, 1}, new double[] {-3}))
                            .withListener((row, iterate) -> {
                                if (row.number() == 0) {
                                    first.add(iterate.get().x());
                                }
                            }));
            SolverContract.assertResult("optimal", -6, result);
            assertArrayEquals(new double[] {x, 1}, first.get(0));
            assertTrue(result.iterations() > fewer);
            fewer = result.iterations();
        }
    }

    @Test
    void refusesAStartOnTheBoundary() {
        Result result = solve(triangle(), REQUEST.withStart(1, 2));
        assertEquals(Status.INVALID, result.status());
        assertEquals(
                "The start is not strictly interior: it lies on the upper side of constraint r1.", result.message());
    }

    @Test
    void theEmbeddingItselfProvesInfeasibility() {
        Problem problem = triangle().toDraft().bounds(Bounds.uniform(2, 2, 5)).build();
        assertEquals(
                Status.INFEASIBLE,
                solve(problem, REQUEST.with("presolve", "off")).status());
        assertTrue(rows.stream().allMatch(row -> row.phase().isEmpty()));
    }

    @Test
    void theIterationLimitLeavesTheBestPoint() {
        Result result = solve(triangle(), REQUEST.with("presolve", "off").with("max-iterations", "3"));
        assertEquals(Status.LIMIT, result.status());
        assertEquals(3, result.iterations());
        assertTrue(result.solution().isPresent());
    }

    @Test
    void takesADirectionFromAPlugIn(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("plugin.xml"),
                "<plugin><extension point='%s'><direction id='log' class='%s'/></extension></plugin>"
                        .formatted(SearchDirection.EXTENSION_POINT, Logarithm.class.getName()));
        try (var loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            Planted planted = Planted.optimum(1, Planted.Shape.linear(10, 15));
            Result result = SolverService.create(Extensions.onClassPath(loader))
                    .solve(planted.problem(), REQUEST.with("direction", "log"));
            SolverContract.assertResult("optimal", planted.objective(), result);
            assertNotEquals(solve(planted.problem(), REQUEST).iterations(), result.iterations());
        }
    }

    /** min −x − 2y subject to x + y ≤ 3. */
    private static Problem triangle() {
        return Problem.draft(SparseMatrix.of(new double[] {1, 1}))
                .costs(-1, -2)
                .rowBounds(Bounds.uniform(1, Double.NEGATIVE_INFINITY, 3))
                .build();
    }

    private Result solve(Problem problem, SolveRequest request) {
        rows.clear();
        return service.solve(problem, request.withListener((row, iterate) -> rows.add(row.progress())));
    }
}
