package org.centerpath.solver.imai;

import static org.centerpath.solver.imai.TheoremsTest.finding;
import static org.centerpath.solver.imai.TheoremsTest.names;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.centerpath.core.Progress;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.core.Vectors;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.centerpath.testkit.SolverContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What each option changes, on a problem of §8. */
class ImaiOptionsTest {
    private static final SolverService SERVICE = SolverService.create();
    private static final int N = 6;
    private static final Polytope KNOWN = Polytope.random(2, N);
    private static final SolveRequest STARTED = SolveRequest.of("imai").withStart(Vectors.filled(N, 1.0 / N));
    private static final SolveRequest BOUNDED = Polytope.request(N);

    private final List<Progress> rows = new ArrayList<>();

    private Result solve(SolveRequest request) {
        rows.clear();
        return SERVICE.solve(
                KNOWN.problem(), request.withListener((iteration, iterate) -> rows.add(iteration.progress())));
    }

    private List<Double> bounds(SolveRequest request) {
        SolverContract.assertResult("optimal", KNOWN.optimum(), solve(request));
        return rows.stream().map(row -> row.dualObjective()).toList();
    }

    private boolean has(String column) {
        return rows.stream().anyMatch(row -> !Double.isNaN(row.column(column)));
    }

    @Test
    void theModeChoosesTheRuleAndTheStop() {
        assertEquals(
                bounds(BOUNDED.with("lower-bound", "basis").with("stop-at-basis", "on")),
                bounds(BOUNDED.with("mode", "paper")));
        assertTrue(has("inactive"));
        assertEquals(bounds(BOUNDED.with("lower-bound", "newton").with("stop-at-basis", "off")), bounds(BOUNDED));
        assertFalse(has("inactive") || has("pivots"));
    }

    @Test
    void eachRuleGivesBoundsOfItsOwn() {
        assertEquals(
                3,
                Stream.of("newton", "basis", "canonical")
                        .map(rule -> bounds(BOUNDED.with("lower-bound", rule)))
                        .distinct()
                        .count());
    }

    @Test
    void stoppingAtABasisCutsTheSameRunShort() {
        List<Double> whole = bounds(BOUNDED);
        List<Double> cut = bounds(BOUNDED.with("stop-at-basis", "on"));
        assertTrue(cut.size() < whole.size());
        assertEquals(whole.subList(0, cut.size()), cut);
    }

    @Test
    void moreRoundsOfStepTwoOneRaiseTheFirstBoundFurther() {
        SolveRequest request = BOUNDED.with("lower-bound", "canonical").with("p", 1);
        List<Double> once = bounds(request.with("bound-steps", 1));
        List<Double> often = bounds(request.with("bound-steps", 20));
        int first = 0;
        while (once.get(first).equals(often.get(first))) {
            first++;
        }
        assertTrue(often.get(first) < once.get(first), "The problem is a maximisation");
    }

    /** Conjugate gradients stop at a relative residual of 10⁻⁶, so their steps are near the factor's but not the same. */
    @Test
    void conjugateGradientsTakeNearlyTheSameStepsWithNoFactor() {
        SolveRequest request = BOUNDED.with("lower-bound", "canonical");
        solve(request);
        double byFactor = rows.get(3).primalObjective();
        assertFalse(has("pivots"));
        solve(request.with("hessian", "basis-cg"));
        assertTrue(has("pivots"));
        assertEquals(byFactor, rows.get(3).primalObjective(), 1e-3);
        assertNotEquals(byFactor, rows.get(3).primalObjective());
    }

    @Test
    void nothingIsProvedInactiveUnlessAskedFor() {
        Result result = solve(BOUNDED.with("mode", "paper").with("inactive", false));
        assertFalse(has("inactive"));
        assertEquals(
                List.of("Bound on the optimum", "Estimate of the optimum"),
                result.findings().stream().map(each -> each.title()).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"practical", "paper"})
    void aFixedBoundLeadsToItsMinimiser(String mode) {
        double c0 = KNOWN.optimum() + 1e-3;
        Result result =
                solve(STARTED.with("mode", mode).with("stop-at-basis", "off").with("c0", c0));
        assertEquals(Status.INACCURATE, result.status());
        assertTrue(result.message().contains("fixed c0"), result.message());
        rows.forEach(row -> assertEquals(c0, row.dualObjective(), 1e-12));
        // Theorem 2.1: the multipliers c(x, c₀)/((m + 1)·aⁱ(x)) are dual feasible.
        double[] x = result.solution().orElseThrow().point().x();
        double mu = (c0 - KNOWN.problem().objective(x)) / (2 * N + 1);
        double[] y = KNOWN.problem().matrix().times(x);
        for (int i = 0; i < N; i++) {
            y[i] = mu / (10_000 - y[i]);
        }
        for (int j = 0; j < N; j++) {
            assertEquals(1, KNOWN.problem().matrix().dot(j, y) - mu / x[j], 1e-6);
        }
        assertEquals(KNOWN.slackRows(), names(result, "Inactive constraints"));
    }

    @Test
    void withoutAStartTheMinimiserProvesNothing() {
        Result result = solve(SolveRequest.of("imai").with("c0", KNOWN.optimum() + 1));
        assertTrue(result.message().contains("fixed c0"), result.message());
        assertTrue(finding(result, "Inactive constraints").text().contains("Give a start"));
    }

    @Test
    void theOptimalValueAsTheFixedBoundGivesIrisMethod() {
        Result result = solve(STARTED.with("c0", KNOWN.optimum()));
        SolverContract.assertResult("optimal", KNOWN.optimum(), result);
        assertEquals(List.of(), result.warnings());
        assertEquals(KNOWN.slackRows(), names(result, "Inactive constraints"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.9, 0})
    void aFixedBoundThatIsNoBoundEarnsAWarning(double share) {
        Result result = solve(STARTED.with("c0", share * KNOWN.optimum()));
        SolverContract.assertResult("optimal", KNOWN.optimum(), result);
        assertTrue(result.warnings().get(0).startsWith("The option c0 is no bound"));
    }

    @Test
    void aGivenBoundIsTheFirstBound() {
        double bound = KNOWN.optimum() + 1e-3;
        assertEquals(bound, bounds(STARTED.with("bound", bound)).get(0), 1e-12);
    }

    @Test
    void aBoundCannotBothRiseAndStay() {
        assertEquals(Status.INVALID, solve(BOUNDED.with("c0", 100)).status());
    }
}
