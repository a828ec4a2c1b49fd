package org.centerpath.core.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import org.centerpath.core.Expression;
import org.centerpath.core.Outcome;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.ProblemBuilder;
import org.centerpath.core.Solution;
import org.centerpath.core.Status;
import org.centerpath.core.Variable;
import org.centerpath.core.Vectors;
import org.centerpath.core.Verdict;
import org.centerpath.core.Verifier;
import org.junit.jupiter.api.Test;

/** Each false claim here is one that a looser test would let through. */
class VerifierTest {
    private static final int LONG_SUM = 100_000;

    private final ProblemBuilder model = Problem.builder("test");
    private final Variable x = model.variable("x");
    private final Variable y = model.variable("y");

    @Test
    void confirmsAnOptimumWithTheSignsOfAMaximisation() {
        model.constraint("both", x.plus(y)).atMost(4);
        model.maximize(x.times(3).plus(y));
        Solution solution = judge(optimal(of(4, 0), 3)).solution().orElseThrow();
        assertEquals(Status.OPTIMAL, judge(optimal(of(4, 0), 3)).status());
        assertEquals(12, solution.objective());
        assertEquals(-2, solution.reducedCost(y));
        assertEquals(Status.INACCURATE, judge(optimal(of(4, 0), -3)).status());
        assertEquals(Status.INACCURATE, judge(optimal(of(3.9, 0.1), 3)).status());
        assertEquals(Status.INACCURATE, judge(optimal(of(4.001, 0), 3)).status());
    }

    @Test
    void aLargeRowDoesNotHideTheViolationOfASmallOne() {
        model.constraint("large", x).atMost(1e12);
        model.constraint("small", y.times(1e-9)).atLeast(1e-9);
        assertEquals(Status.OPTIMAL, judge(optimal(of(0, 1), 0, 0)).status());
        assertEquals(Status.INACCURATE, judge(optimal(of(0, 0.5), 0, 0)).status());
    }

    @Test
    void aModelOfSmallQuantitiesGetsNoEasierTest() {
        model.constraint("much", x).atLeast(2e-9);
        model.constraint("little", x).atMost(1e-9);
        assertEquals(Status.INACCURATE, judge(optimal(of(1.5e-9, 0), 0, 0)).status());
    }

    @Test
    void aFarPointIsNotExcusedByRounding() {
        model.constraint("above", x.minus(y)).atLeast(1);
        model.constraint("below", x.minus(y)).atMost(0);
        assertEquals(Status.INACCURATE, judge(optimal(of(1e16, 1e16), 0, 0)).status());
    }

    @Test
    void aTinyCostIsNotIgnored() {
        model.constraint("cap", x).atMost(1e12);
        model.minimize(y.minus(1e-10, x));
        assertEquals(Status.INACCURATE, judge(optimal(of(0, 0), 0)).status());
        assertEquals(Status.OPTIMAL, judge(optimal(of(1e12, 0), -1e-10)).status());
    }

    @Test
    void aReducedCostCountsByHowFarItsVariableCanMove() {
        Variable far = model.variable("far", 0, 1e9);
        model.constraint("lead", x.minus(far)).equalTo(1);
        model.minimize(x.minus(1.0000001, far));
        assertEquals(Status.INACCURATE, judge(optimal(of(1, 0, 0), 1)).status());
        assertEquals(Status.OPTIMAL, judge(optimal(of(1e9 + 1, 0, 1e9), 1)).status());
    }

    @Test
    void aSmallObjectiveIsMeasuredAgainstItself() {
        model.constraint("some", x).atLeast(1e-3);
        model.constraint("room", y).atMost(1);
        model.minimize(x);
        assertEquals(Status.INACCURATE, judge(optimal(of(1e-3 + 1e-8, 0), 1, 0)).status());
        assertEquals(Status.OPTIMAL, judge(optimal(of(1e-3 + 1e-11, 0), 1, 0)).status());
    }

    @Test
    void aRemainderCountsOnlyWithinTheRoundingOfItsValue() {
        model.constraint("apart", x.minus(y)).equalTo(1);
        var verifier = new Verifier(model.build(), 1e-7);
        var remainder = new Point(of(1, 0), of(0));
        assertEquals(
                Status.OPTIMAL,
                verifier.judgeOptimal(new Point(of(1e17, 1e17), of(0)), remainder)
                        .status());
        assertEquals(
                Status.INACCURATE,
                verifier.judgeOptimal(new Point(of(5, 5), of(0)), remainder).status());
    }

    @Test
    void aNarrowConflictIsProvedAndCalledNarrow() {
        model.constraint("much", x).atLeast(1e12 + 1);
        model.constraint("little", x).atMost(1e12);
        Verdict verdict = judge(new Outcome.Infeasible(of(1, -1)));
        assertEquals(Status.INFEASIBLE, verdict.status());
        assertTrue(verdict.message().contains("rounded data"), verdict.message());
    }

    @Test
    void aConflictOfMereRoundingIsNotProved() {
        model.constraint("much", x).atLeast(0.1 + 0.2);
        model.constraint("little", x).atMost(0.3);
        assertEquals(Status.INACCURATE, judge(new Outcome.Infeasible(of(1, -1))).status());
    }

    @Test
    void aLargeConstantDoesNotHideAGap() {
        model.minimize(x.plus(1e12));
        assertEquals(Status.INACCURATE, judge(optimal(of(1, 0))).status());
    }

    @Test
    void aPointThatIsNoPointFails() {
        assertEquals(Status.FAILED, judge(optimal(of(Double.NaN, 0))).status());
        assertEquals(Status.FAILED, judge(optimal(of(0))).status());
        assertEquals(
                Status.FAILED,
                judge(Outcome.Undecided.of(Status.OPTIMAL, "Trust me.")).status());
    }

    @Test
    void cleansTheNoiseFromAFarkasCertificate() {
        model.constraint("much", x).atLeast(2);
        model.constraint("little", x).atMost(1);
        model.constraint("other", y).atLeast(1);
        assertArrayEquals(
                of(1, -1, 0),
                judge(new Outcome.Infeasible(of(5, -5, 1e-10))).certificate().orElseThrow());
        assertEquals(
                Status.INACCURATE, judge(new Outcome.Infeasible(of(-1, 1, 0))).status());
        assertEquals(
                Status.INACCURATE, judge(new Outcome.Infeasible(of(0, 0, 0))).status());
    }

    @Test
    void aFarFeasibleSetIsNotInfeasible() {
        model.constraint("lead", x.minus(y)).atLeast(1);
        model.constraint("follow", x.minus(1 + 1e-10, y)).atMost(0);
        assertEquals(Status.INACCURATE, judge(new Outcome.Infeasible(of(1, -1))).status());
    }

    @Test
    void aRayNeedsAFeasiblePointAnOpenWayAndAFallingObjective() {
        model.constraint("lead", x.minus(y)).equalTo(1);
        model.minimize(x.times(-1));
        assertEquals(
                Status.UNBOUNDED,
                judge(new Outcome.Unbounded(of(1, 0), of(1, 1))).status());
        assertEquals(
                Status.INACCURATE,
                judge(new Outcome.Unbounded(of(0, 0), of(1, 1))).status());
        assertEquals(
                Status.INACCURATE,
                judge(new Outcome.Unbounded(of(1, 0), of(1, 1 + 1e-9))).status());
        model.minimize(x);
        assertEquals(
                Status.INACCURATE,
                judge(new Outcome.Unbounded(of(1, 0), of(1, 1))).status());
        model.minimize(x.squared().times(1e-15).minus(x));
        assertEquals(
                Status.INACCURATE,
                judge(new Outcome.Unbounded(of(1, 0), of(1, 1))).status());
    }

    /** Added up in doubles, 100,000 times 0.1 exceeds 10,000 by 2e-8. */
    @Test
    void roundingInALongSumIsNoProofOfInfeasibility() {
        var parts = new ArrayList<Variable>();
        for (int i = 0; i < LONG_SUM; i++) {
            parts.add(model.freeVariable("part" + i));
            model.constraint("least" + i, parts.get(i)).atLeast(0.1);
        }
        model.constraint("total", Expression.sum(parts)).atMost(10_000.000_000_01);
        double[] multipliers = Vectors.filled(LONG_SUM + 1, 1);
        multipliers[LONG_SUM] = -1;
        assertEquals(
                Status.INACCURATE, judge(new Outcome.Infeasible(multipliers)).status());
    }

    @Test
    void roundingInALongSumIsNoProofOfUnboundedness() {
        var parts = new ArrayList<Variable>();
        for (int i = 0; i < LONG_SUM; i++) {
            parts.add(model.variable("part" + i));
        }
        Variable last = model.variable("last");
        model.maximize(Expression.sum(parts).times(0.1).minus(10_000.000_000_01, last));
        parts.forEach(part -> model.constraint(part.name(), part.minus(last)).atMost(0));
        int n = LONG_SUM + 3;
        assertEquals(
                Status.INACCURATE,
                judge(new Outcome.Unbounded(new double[n], Vectors.filled(n, 1)))
                        .status());
    }

    @Test
    void namesCrossedBounds() {
        model.variable("odd", 2, 1);
        Verdict verdict = new Verifier(model.build(), 1e-7).crossedBounds().orElseThrow();
        assertEquals(Status.INFEASIBLE, verdict.status());
        assertTrue(verdict.message().contains("variable odd"), verdict.message());
    }

    private Verdict judge(Outcome outcome) {
        return new Verifier(model.build(), 1e-7).judge(outcome);
    }

    private static Outcome optimal(double[] values, double... duals) {
        return new Outcome.Optimal(new Point(values, duals));
    }

    private static double[] of(double... values) {
        return values;
    }
}
