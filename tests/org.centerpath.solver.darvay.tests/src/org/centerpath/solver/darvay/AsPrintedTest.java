package org.centerpath.solver.darvay;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.centerpath.core.Bounds;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Progress;
import org.centerpath.core.Result;
import org.centerpath.core.Sense;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.Vectors;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.centerpath.testkit.SolverContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Algorithm 3.1 from the user's own primal and dual point, with the paper's parameters. */
class AsPrintedTest {
    private static final double[] CENTRE = {1, 0.01, 0.1, 0.5, 0.02, 0.3};
    private static final SolveRequest PAPER = SolveRequest.of("darvay").with("mode", "paper");
    private static final SolveRequest FROM_CENTRE = PAPER.withStart(new Point(CENTRE, new double[3]));
    private static final double[] COSTS = {3, 2, 7};
    private static final double[] START = {1, 2, 3};
    private static final SolverService SERVICE = SolverService.create();

    private final List<Progress> rows = new ArrayList<>();
    private final List<Point> iterates = new ArrayList<>();

    @Test
    void aCentralStartHasSpreadOneAndKeepsWithinTheorem46() {
        Result result = solve(centred(), FROM_CENTRE);

        assertEquals(Status.OPTIMAL, result.status());
        assertEquals(List.of(), result.warnings());
        double allowed = Math.ceil(2.5 * Math.sqrt(6) * Math.log(6 / 1e-12));
        assertEquals(
                "On your own primal and dual, with n = 6, σc = 1 and θ = 0.08165, Theorem 4.6 allows 181 iterations to"
                        + " bring xᵀs from 6 to ε = 1e-12.",
                result.findings().get(0).text());
        for (int k = 0; k < rows.size(); k++) {
            Progress row = rows.get(k);
            assertEquals(1, row.column("spread"), 1e-12);
            assertEquals(allowed, row.column("allowed"));
            assertEquals(
                    Math.ceil(2.5 * Math.sqrt(6) * Math.log(1 / row.mu())),
                    row.column("iterationBound"),
                    k == 0 ? 1 : 0);
            assertTrue(k <= row.column("iterationBound") && k <= allowed && row.column("sigmaBefore") <= 0.5);
            double lemma45 = 6 * Math.pow(1 - 1 / (5 * Math.sqrt(6)), 2 * k);
            assertEquals(1, row.column("theoryGap") * (1 + row.primalObjective()) / lemma45, 1e-9);
        }
    }

    @Test
    void aStartWithoutDualsIsCentredInTheEmbedding() {
        Result result = solve(centred(), PAPER.withStart(CENTRE));

        assertArrayEquals(CENTRE, iterates.get(0).x());
        assertEquals(1, rows.get(0).column("spread"), 1e-12);
        assertEquals(Status.OPTIMAL, result.status());
        assertTrue(result.iterations() <= rows.get(0).column("allowed"));
        assertTrue(result.findings().get(0).text().startsWith("On the self-dual embedding, with n = 7, σc = 1 "));
    }

    /** With the single row eᵀx = 6, system (7) has a closed form. */
    @ParameterizedTest
    @CsvSource({
        "direction, sqrt, 5, MINIMIZE", "direction, identity, 5, MAXIMIZE", "direction, t-minus-sqrt, 5, MINIMIZE",
        "phi, t - sqrt(t), 5, MAXIMIZE", "phi, t - sqrt(t), 4, MINIMIZE", "direction, t-minus-sqrt, 4, MINIMIZE"
    })
    void theIteratesAreThoseOfThePaper(String key, String phi, int system, Sense sense) {
        double theta = 0.03;
        Problem problem = simplex()
                .toDraft()
                .sense(sense)
                .costs(Vectors.scaled(sense.sign(), COSTS))
                .build();
        var start = new Point(START, new double[] {sense.sign()});
        solve(
                problem,
                PAPER.withStart(start)
                        .with(key, phi)
                        .with("system", system)
                        .with("theta", theta)
                        .withMaxIterations(12));

        // φ(t) = at + b√t
        double a = "sqrt".equals(phi) ? 0 : 1;
        double b = "identity".equals(phi) ? 0 : 1 - 2 * a;
        DoubleUnaryOperator value = t -> a * t + b * Math.sqrt(t);
        double[] x = START.clone();
        double y = 1;
        assertEquals(9, rows.get(0).column("spread"), 1e-12);
        for (int k = 1; k <= 12; k++) {
            var s = new double[3];
            var r = new double[3];
            for (int j = 0; j < 3; j++) {
                s[j] = COSTS[j] - y;
                double square = Math.pow(1 - theta, 2 * k) * START[j] * (COSTS[j] - 1);
                double unit = system == 5 ? square : 1;
                double t = x[j] * s[j] / unit;
                r[j] = unit
                        * (value.applyAsDouble(square / unit) - value.applyAsDouble(t))
                        / (a + b / (2 * Math.sqrt(t)));
            }
            double dy = -(r[0] / s[0] + r[1] / s[1] + r[2] / s[2]) / (x[0] / s[0] + x[1] / s[1] + x[2] / s[2]);
            Arrays.setAll(x, j -> x[j] + (r[j] + x[j] * dy) / s[j]);
            y += dy;
            assertArrayEquals(x, iterates.get(k).x(), 1e-10);
            assertEquals(sense.sign() * y, iterates.get(k).y()[0], 1e-10);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.08, paper, false", "0.09, paper, true", "0.3, practical, true"})
    void aGivenThetaIsTakenAndWarnedOfBeyondTheTheorem(double theta, String mode, boolean warns) {
        Result result = solve(centred(), FROM_CENTRE.with("theta", theta).with("mode", mode));

        assertEquals(Status.OPTIMAL, result.status());
        assertTrue(rows.stream().skip(1).allMatch(row -> row.column("theta") == theta));
        assertEquals(Math.ceil(Math.log(6 / 1e-12) / (2 * theta)), rows.get(0).column("allowed"));
        assertEquals(warns ? 1 : 0, result.warnings().size());
        assertTrue(!warns || result.warnings().get(0).contains("it covers up to 0.08165"));
    }

    @Test
    void aStepThatWouldLeaveTheInteriorIsShortenedWithAWarning() {
        Result result = solve(centred(), FROM_CENTRE.with("theta", 0.95));

        assertEquals(Status.OPTIMAL, result.status());
        assertTrue(result.warnings().get(1).contains("would have left the interior"));
    }

    @ParameterizedTest
    @CsvSource({"1e-3, LIMIT", "1e-11, OPTIMAL"})
    void epsilonIsTheStoppingTest(double epsilon, Status status) {
        Result result = solve(centred(), FROM_CENTRE.with("epsilon", epsilon));

        int last = result.iterations();
        assertEquals(status, result.status());
        assertTrue(6 * rows.get(last).mu() <= epsilon
                && epsilon < 6 * rows.get(last - 1).mu());
        assertEquals(
                Math.ceil(2.5 * Math.sqrt(6) * Math.log(6 / epsilon)),
                rows.get(0).column("allowed"));
        assertTrue(last <= rows.get(0).column("allowed"));
    }

    @Test
    void practicalModeTakesLongerSteps() {
        int paper = solve(centred(), FROM_CENTRE).iterations();
        Result practical = solve(centred(), FROM_CENTRE.with("mode", "practical"));

        assertEquals(Status.OPTIMAL, practical.status());
        assertTrue(3 * practical.iterations() < paper);
    }

    @Test
    void dualsThatAreNotStrictlyFeasibleAreSetAside() {
        Result result = solve(simplex(), PAPER.withStart(new Point(START, new double[] {2})));

        SolverContract.assertResult("optimal", 12, result);
        assertTrue(result.warnings().get(0).contains("the reduced cost of variable x2 is 0"));
    }

    @Test
    void refusesFaultyInput() {
        for (SolveRequest request : List.of(
                FROM_CENTRE.with("phi", "t +"),
                FROM_CENTRE.with("phi", "t").with("direction", "identity"),
                FROM_CENTRE.with("theta", 1),
                PAPER.withStart(new Point(CENTRE, new double[2])),
                PAPER.withStart(new Point(Vectors.filled(6, 1), new double[3])))) {
            assertEquals(Status.INVALID, solve(centred(), request).status());
        }
    }

    /** min Σxⱼ/x̄ⱼ with three equations through x̄, which is central with y = 0 and μ = 1. */
    private static Problem centred() {
        SparseMatrix a = SparseMatrix.of(
                new double[] {1, 1, 1, 1, 1, 1}, new double[] {1, -2, 0, 3, 1, 0}, new double[] {0, 1, 4, -1, 0, 2});
        return Problem.draft(a)
                .costs(Arrays.stream(CENTRE).map(x -> 1 / x).toArray())
                .rowBounds(Bounds.of(a.times(CENTRE), a.times(CENTRE)))
                .build();
    }

    private static Problem simplex() {
        return Problem.draft(SparseMatrix.of(new double[] {1, 1, 1}))
                .costs(COSTS)
                .rowBounds(Bounds.uniform(1, 6, 6))
                .build();
    }

    private Result solve(Problem problem, SolveRequest request) {
        rows.clear();
        iterates.clear();
        return SERVICE.solve(problem, request.withListener((row, iterate) -> {
            rows.add(row.progress());
            iterates.add(iterate.get());
        }));
    }
}
