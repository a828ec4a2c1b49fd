package org.centerpath.solver.imai;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.centerpath.core.Finding;
import org.centerpath.core.Problem;
import org.centerpath.core.Progress;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.centerpath.testkit.SolverContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper's claims, at every iterate of seeded problems whose optima are known. */
class TheoremsTest {
    private static final SolverService SERVICE = SolverService.create();
    private static final int N = 6;
    private static final List<Polytope> POLYTOPES =
            LongStream.range(0, 12).mapToObj(seed -> Polytope.random(seed, N)).toList();

    private final List<Progress> rows = new ArrayList<>();

    private Result solve(Problem problem, SolveRequest request) {
        rows.clear();
        return SERVICE.solve(problem, request.withListener((iteration, iterate) -> rows.add(iteration.progress())));
    }

    @ParameterizedTest
    @CsvSource({"newton,factor", "basis,factor", "canonical,factor", "basis,basis-cg"})
    void theBoundRisesAndHoldsWhileThePenaltyFalls(String rule, String hessian) {
        for (Polytope known : POLYTOPES) {
            Result result = solve(
                    known.problem(),
                    Polytope.request(N).with("lower-bound", rule).with("hessian", hessian));
            SolverContract.assertResult("optimal", known.optimum(), result);
            assertTrue(rows.get(0).dualObjective() <= 10_000 + 1e-8);
            for (int k = 1; k < rows.size(); k++) {
                assertTrue(rows.get(k).dualObjective() >= known.optimum() - 1e-10);
                assertTrue(rows.get(k).dualObjective() <= rows.get(k - 1).dualObjective() + 1e-10);
                assertTrue(rows.get(k).column("potential") < rows.get(k - 1).column("potential"));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"newton", "basis", "canonical"})
    void theEllipsoidHoldsTheOptimumAtEveryIterate(String rule) {
        int examined = 0;
        for (Polytope known : POLYTOPES) {
            solve(known.problem(), paper(N).with("stop-at-basis", "off").with("lower-bound", rule));
            for (Progress row : rows) {
                if (!Double.isNaN(row.column("ellipsoidBound"))) {
                    examined++;
                    assertTrue(row.column("ellipsoidBound") >= known.optimum() - 1e-10, "Theorem 4.4");
                    assertTrue(row.column("inactive") <= N, "Theorem 4.3");
                    double gap = (known.optimum() - row.primalObjective()) / (1 + row.primalObjective());
                    assertTrue(gap <= row.column("theoryGap") + 1e-10);
                }
            }
        }
        assertTrue(examined >= 3 * POLYTOPES.size());
    }

    @Test
    void noActiveConstraintIsNamedAndInTheEndEveryOtherIs() {
        for (Polytope known : POLYTOPES) {
            Result early = solve(known.problem(), paper(N));
            assertTrue(known.slackRows().containsAll(names(early, "Inactive constraints")));
            assertTrue(known.positiveVariables().containsAll(names(early, "Inactive bounds")));
            for (SolveRequest request :
                    List.of(Polytope.request(N), SolveRequest.of("imai").with("presolve", "off"))) {
                Result late = solve(known.problem(), request);
                assertEquals(known.slackRows(), names(late, "Inactive constraints"));
                assertEquals(known.positiveVariables(), names(late, "Inactive bounds"));
            }
        }
    }

    @Test
    void theEstimateIsFarNearerThanTheIterate() {
        int examined = 0;
        for (Polytope known : POLYTOPES) {
            solve(
                    known.problem(),
                    Polytope.request(N).with("lower-bound", "canonical").with("p", "1"));
            for (Progress row : rows) {
                double error = known.optimum() - row.primalObjective();
                if (error < 1e-4 && error > 1e-8 && !Double.isNaN(row.column("estimate"))) {
                    examined++;
                    assertEquals(known.optimum(), row.column("estimate"), error / 10);
                }
            }
        }
        assertTrue(examined >= POLYTOPES.size());
    }

    @Test
    void paperModeEndsOnTheVertexItself() {
        for (Polytope known : POLYTOPES) {
            Result result = solve(known.problem(), paper(N));
            assertArrayEquals(known.vertex(), result.optimum().point().x(), 1e-11);
            assertTrue(rows.get(rows.size() - 1).gap() > 1e-7, "the basis stops it before the gap does");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 20, 40})
    void sectionEightTakesAboutThreeRootNIterations(int n) {
        double iterations = 0;
        double pivots = 0;
        for (int seed = 0; seed < 10; seed++) {
            Result result = solve(Polytope.problem(seed, n), paper(n).with("lower-bound", "canonical"));
            assertEquals(Status.OPTIMAL, result.status());
            iterations += result.iterations() / 10.0;
            pivots += rows.get(rows.size() - 1).column("pivots") / 10;
        }
        assertEquals(3 * Math.sqrt(n), iterations, 0.5 * Math.sqrt(n));
        assertTrue(pivots > 0 && pivots < Math.pow(n, 1.5), pivots + " pivots");
    }

    @Test
    void combiningDualSolutionsSavesIterations() {
        Problem problem = Polytope.problem(1, 20);
        SolveRequest request = paper(20).with("lower-bound", "canonical");
        assertTrue(2 * solve(problem, request).iterations()
                < solve(problem, request.with("p", "1")).iterations());
    }

    private static SolveRequest paper(int n) {
        return Polytope.request(n).with("mode", "paper");
    }

    static List<String> names(Result result, String title) {
        return finding(result, title).names();
    }

    static Finding finding(Result result, String title) {
        return result.findings().stream()
                .filter(finding -> finding.title().equals(title))
                .findFirst()
                .orElseThrow();
    }
}
