package org.centerpath.solver.ellipsoid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.Progress;
import org.centerpath.core.Result;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.Vectors;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.centerpath.testkit.SolverContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each option changes, on a cube that needs neither scaling nor an artificial constant. */
class EllipsoidOptionsTest {
    private static final SolverService SERVICE = SolverService.create();

    /** min x₀ − x₁ + x₂ over the unit cube, with x₀ + x₁ + x₂ between −1 and 4. It has 8 inequalities. */
    private static final Problem CUBE = Problem.draft(SparseMatrix.of(Vectors.filled(3, 1)))
            .costs(1, -1, 1)
            .bounds(Bounds.uniform(3, 0, 1))
            .rowBounds(Bounds.uniform(1, -1, 4))
            .build();

    private static final SolveRequest PAPER =
            SolveRequest.of("ellipsoid").with("mode", "paper").withStart(0.7, 0.2, 0.4);

    private final List<Progress> rows = new ArrayList<>();

    private Result solve(SolveRequest request) {
        rows.clear();
        return SERVICE.solve(CUBE, request.withListener((iteration, iterate) -> rows.add(iteration.progress())));
    }

    private double firstStep(SolveRequest request, String column) {
        solve(request.withMaxIterations(1));
        return rows.get(1).column(column);
    }

    /** The table's μ is (f − v)/q, and v = −1 gives f − v = 1.9 at the start. */
    @ParameterizedTest
    @CsvSource({"weight,2,16,0", "weight,5,40,0", "weight,1,10.828427124746,0", "q,25,25,0", "q,10,10,1"})
    void thePotentialHasTheChosenQ(String key, String value, double q, int warnings) {
        Result result = solve(PAPER.with("bound", -1).with(key, value));
        SolverContract.assertResult("optimal", -1, result);
        assertEquals(q, 1.9 / rows.get(0).mu(), 1e-9);
        assertEquals(warnings, result.warnings().size());
    }

    @Test
    void aStepOfPaperModeHasTheChosenRadius() {
        assertEquals(Math.sqrt(0.5), firstStep(PAPER, "length"), 1e-9);
        assertEquals(0.25, firstStep(PAPER.with("radius", 0.25), "length"), 1e-9);
        assertTrue(firstStep(PAPER.with("mode", "practical").with("radius", 0.25), "length") > 0.5);
    }

    @Test
    void aRadiusAboveOneEarnsAWarningAndIsHalvedToFit() {
        assertEquals(List.of(), solve(PAPER.with("radius", 1)).warnings());
        Result result = solve(PAPER.with("radius", 16));
        SolverContract.assertResult("optimal", -1, result);
        assertTrue(result.warnings().get(0).contains("Proposition 3.3.1"));
        assertTrue(rows.get(1).column("radius") < 16);
    }

    @Test
    void noRadiusBelowTheLeastIsTried() {
        SolveRequest cornered =
                PAPER.withStart(0.1, 0.999, 0.001).with("q", 1000).with("radius", 1.9);
        assertEquals(0.95, firstStep(cornered, "radius"));
        assertEquals(0, firstStep(cornered.with("least-radius", 1), "radius"));
        assertEquals(Status.INVALID, solve(PAPER.with("least-radius", 0.8)).status());
    }

    @ParameterizedTest
    @CsvSource({"mu-bisection,1e-12", "gamma-search,1e-2"})
    void epsilonEndsTheSearchOfTheSubproblem(String solver, double shortfall) {
        SolveRequest request = PAPER.with("trust-region", solver).with("radius", 0.5);
        double usual = firstStep(request, "multiplier");
        assertEquals(0.5, rows.get(1).column("length"), 0.5 * shortfall);
        assertNotEquals(usual, firstStep(request.with("epsilon", 0.3), "multiplier"), 1e-3);
        assertEquals(0.5, firstStep(request.with("epsilon", 1e-12), "length"), 1e-10);
    }

    @Test
    void theSearchOnGammaSettlesForAnAcceptableLength() {
        SolveRequest request = PAPER.with("radius", 0.5);
        assertTrue(firstStep(request.with("trust-region", "gamma-search"), "length")
                < firstStep(request, "length") - 1e-6);
    }
}
