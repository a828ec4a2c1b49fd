package org.centerpath.solver.ellipsoid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.Progress;
import org.centerpath.core.Result;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.Vectors;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.centerpath.testkit.Planted;
import org.centerpath.testkit.SolverContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each step does, on seeded problems whose optima are known. */
class StepsTest {
    private static final SolverService SERVICE = SolverService.create();
    private static final SolveRequest PLAIN = SolveRequest.of("ellipsoid").with("presolve", "off");

    private final List<Progress> rows = new ArrayList<>();
    private final List<double[]> points = new ArrayList<>();

    private Result solve(Problem problem, SolveRequest request) {
        rows.clear();
        points.clear();
        return SERVICE.solve(problem, request.withListener((iteration, iterate) -> {
            rows.add(iteration.progress());
            points.add(iterate.get().x());
        }));
    }

    /** min cᵀx over the unit cube and one row that never binds; the optimum adds up the negative costs. */
    private static Problem cube(double[] c) {
        return Problem.draft(SparseMatrix.of(Vectors.filled(c.length, 1)))
                .costs(c)
                .bounds(Bounds.uniform(c.length, 0, 1))
                .rowBounds(Bounds.uniform(1, -1, c.length + 1))
                .build();
    }

    /** The length of each step is worked out here from the user's own points. */
    @ParameterizedTest
    @ValueSource(strings = {"mu-bisection", "gamma-search"})
    void eachStepOfPaperModeStaysInTheInscribedEllipsoid(String solver) {
        for (int seed = 0; seed < 5; seed++) {
            double[] c = new Random(seed).doubles(8, -1, 1).toArray();
            Result result = solve(
                    cube(c),
                    PLAIN.with("mode", "paper").with("trust-region", solver).withStart(Vectors.filled(8, 0.1)));
            SolverContract.assertResult(
                    "optimal", Arrays.stream(c).filter(v -> v < 0).sum(), result);
            for (int k = 1; k < points.size(); k++) {
                double[] from = points.get(k - 1);
                double[] to = points.get(k);
                double square =
                        share(Arrays.stream(from).sum(), Arrays.stream(to).sum(), -1, 9);
                for (int j = 0; j < c.length; j++) {
                    square += share(from[j], to[j], 0, 1);
                }
                assertEquals(Math.sqrt(square), rows.get(k).column("length"), 1e-5);
                assertTrue(rows.get(k).column("length") <= rows.get(k).column("radius") + 1e-9);
                assertTrue(rows.get(k).column("radius") <= Math.sqrt(0.5));
            }
        }
    }

    private static double share(double from, double to, double lower, double upper) {
        return Math.pow((to - from) / (from - lower), 2) + Math.pow((to - from) / (upper - from), 2);
    }

    @ParameterizedTest
    @CsvSource({"paper,false", "paper,true", "practical,false", "practical,true"})
    void thePotentialFallsAndTheBoundHolds(String mode, boolean quadratic) {
        for (int seed = 0; seed < 6; seed++) {
            Planted planted = Planted.optimum(seed, new Planted.Shape(6, 10, quadratic));
            SolverContract.assertResult(
                    "optimal", planted.objective(), solve(planted.problem(), PLAIN.with("mode", mode)));
            for (int k = 1; k < rows.size() && rows.get(k).gap() > 1e-9; k++) {
                Progress row = rows.get(k);
                assertTrue(row.column("decrease") > 0);
                assertTrue(row.column("potential") < rows.get(k - 1).column("potential"));
                assertTrue(row.dualObjective() <= planted.objective() + 1e-7);
                assertTrue(row.gap() <= row.column("theoryGap") * (1 + 1e-6));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper", "practical"})
    void aKnownOptimalValueIsTheLevelThroughout(String mode) {
        for (int seed = 0; seed < 6; seed++) {
            Planted planted = Planted.optimum(seed, Planted.Shape.linear(6, 10)).maximized();
            Result result = solve(planted.problem(), PLAIN.with("mode", mode).with("bound", "" + planted.objective()));
            SolverContract.assertResult("optimal", planted.objective(), result);
            assertEquals(List.of(), result.warnings());
            assertEquals(planted.objective(), rows.get(1).dualObjective(), 1e-6);
        }
    }

    @Test
    void aStartOnTheBoundaryIsRefusedByName() {
        Problem problem = cube(new double[] {1, -1});
        Result result = solve(problem, PLAIN.withStart(0.5, 1));
        assertEquals(Status.INVALID, result.status());
        assertTrue(result.message()
                .contains("upper bound of variable " + problem.variableNames().get(1)));
    }
}
