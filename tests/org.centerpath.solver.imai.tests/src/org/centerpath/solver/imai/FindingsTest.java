package org.centerpath.solver.imai;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Sense;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.Triplets;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.centerpath.testkit.Planted;
import org.centerpath.testkit.SolverContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the user gives the solver, and what it says of the user's own model. */
class FindingsTest {
    private static final SolverService SERVICE = SolverService.create();
    private static final SolveRequest PLAIN = SolveRequest.of("imai").with("presolve", "off");
    private static final double INF = Double.POSITIVE_INFINITY;

    /** max 3000a + 2000b + 7 with a + b ≤ 4, 1 ≤ a + 3b ≤ 9 and a ≤ 3: the optimum is 11007 at (3, 1). */
    private static Problem workshop() {
        return Problem.draft(SparseMatrix.of(new double[] {1, 1}, new double[] {1, 3}))
                .sense(Sense.MAXIMIZE)
                .costs(3000, 2000)
                .constant(7)
                .rowBounds(Bounds.of(new double[] {-INF, 1}, new double[] {4, 9}))
                .bounds(Bounds.of(new double[2], new double[] {3, INF}))
                .variableNames(List.of("a", "b"))
                .constraintNames(List.of("wood", "labour"))
                .build();
    }

    @Test
    void namesAndValuesAreTheUsers() {
        Result result = SERVICE.solve(workshop(), PLAIN);
        assertEquals(List.of("labour"), TheoremsTest.names(result, "Inactive constraints"));
        assertEquals(List.of("b"), TheoremsTest.names(result, "Inactive bounds"));
        String bound = TheoremsTest.finding(result, "Bound on the optimum").text();
        assertTrue(bound.contains("at most 11007.00"), bound);
        String estimate =
                TheoremsTest.finding(result, "Estimate of the optimum").text();
        assertTrue(estimate.matches(".* (11007\\.000|11006\\.999).*"), estimate);
    }

    /** x₁ costs nothing, so the first row is active at the optimum (1, 3, 1), which presolve discards. */
    @ParameterizedTest
    @ValueSource(strings = {"on", "off"})
    void aConstraintThatIsActiveAtSomeOptimumIsNotNamed(String presolve) {
        Problem problem = Problem.draft(
                        SparseMatrix.of(new double[] {1, 1, 1}, new double[] {1, 0, 2}, new double[] {2, 0, 1}))
                .costs(1, 0, 1)
                .rowBounds(Bounds.of(new double[] {-INF, 3, 3}, new double[] {5, INF, INF}))
                .build();
        Result result = SERVICE.solve(problem, PLAIN.with("presolve", presolve));
        SolverContract.assertResult("optimal", 2, result);
        assertTrue(result.findings().stream()
                .allMatch(finding ->
                        !finding.names().contains(problem.constraintNames().get(0))));
    }

    /** min 0·x₀ + x₁ with x₀ ≤ 10⁹: that row is active at an optimum far beyond the artificial box. */
    @Test
    void aRowThatBindsBeyondTheArtificialBoxIsNotNamed() {
        Problem problem = Problem.draft(SparseMatrix.of(new double[] {1, 0}, new double[] {0, 1}, new double[] {0, 1}))
                .costs(0, 1)
                .rowBounds(Bounds.of(new double[] {-INF, 1, 1e-9}, new double[] {1e9, INF, INF}))
                .build();
        Result result = SERVICE.solve(problem, PLAIN);
        SolverContract.assertResult("optimal", 1, result);
        assertEquals(problem.constraintNames().subList(2, 3), TheoremsTest.names(result, "Inactive constraints"));
    }

    /** Each named row is pushed towards both its limits over the whole optimal face, and reaches neither. */
    @ParameterizedTest
    @ValueSource(strings = {"practical", "paper"})
    void namedConstraintsHaveSlackAllOverTheOptimalFace(String mode) {
        int named = 0;
        for (int seed = 0; seed < 25; seed++) {
            Planted planted = Planted.optimum(seed, Planted.Shape.linear(12, 7));
            Problem problem = planted.problem();
            Result result = SERVICE.solve(problem, PLAIN.with("mode", mode));
            for (String name : TheoremsTest.names(result, "Inactive constraints")) {
                int i = problem.constraintNames().indexOf(name);
                assertTrue(extreme(planted, i, Sense.MINIMIZE)
                        > problem.rowBounds().lower(i) + 1e-4);
                assertTrue(extreme(planted, i, Sense.MAXIMIZE)
                        < problem.rowBounds().upper(i) - 1e-4);
                named++;
            }
        }
        assertTrue(named >= 10, named + " named");
    }

    private static double extreme(Planted planted, int row, Sense sense) {
        Problem problem = planted.problem();
        int m = problem.constraints();
        var entries = new Triplets().add(0, 0, problem.matrix()).add(m, 0, SparseMatrix.of(problem.costs()));
        double[] lower = Arrays.copyOf(problem.rowBounds().lowers(), m + 1);
        double[] upper = Arrays.copyOf(problem.rowBounds().uppers(), m + 1);
        lower[m] = -INF;
        upper[m] = planted.objective() - problem.constant();
        var costs = new double[problem.variables()];
        Arrays.setAll(costs, j -> problem.matrix().get(row, j));
        Problem face = Problem.draft(entries.toMatrix(m + 1, costs.length))
                .sense(sense)
                .costs(costs)
                .bounds(problem.bounds())
                .rowBounds(Bounds.of(lower, upper))
                .build();
        return SERVICE.solve(face, SolveRequest.of("imai")).optimum().objective();
    }

    @ParameterizedTest
    @CsvSource({
        "2,2,constraint wood",
        "3,0.5,upper bound of variable a",
        "0.2,0.2,constraint labour",
        "2,-0.1,variable b"
    })
    void aStartThatIsNotInteriorIsRefusedByName(double a, double b, String name) {
        Result result = SERVICE.solve(workshop(), SolveRequest.of("imai").withStart(a, b));
        assertEquals(Status.INVALID, result.status());
        assertTrue(result.message().contains(name), result.message());
    }

    @ParameterizedTest
    @CsvSource({"11007,0", "20000,0", "1e15,0", "9000,1", "0,1"})
    void aGivenBoundIsUsedOrElseSetAside(String bound, int warnings) {
        for (SolveRequest request : List.of(PLAIN, PLAIN.withStart(1, 1), PLAIN.with("mode", "paper"))) {
            Result result = SERVICE.solve(workshop(), request.with("bound", bound));
            SolverContract.assertResult("optimal", 11007, result);
            assertEquals(warnings, result.warnings().size());
        }
    }

    @Test
    void theFirstIterateIsTheStartAndTheLimitLeavesAPoint() {
        var first = new ArrayList<double[]>();
        Result result = SERVICE.solve(
                workshop(),
                PLAIN.withStart(1, 2)
                        .with("max-iterations", "1")
                        .withListener(
                                (iteration, iterate) -> first.add(iterate.get().x())));
        assertArrayEquals(new double[] {1, 2}, first.get(0));
        assertEquals(Status.LIMIT, result.status());
        assertEquals(1, result.iterations());
        assertTrue(result.solution().isPresent());
    }
}
