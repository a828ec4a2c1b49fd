package org.centerpath.solver.monteiroadler;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.centerpath.core.Bounds;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Progress;
import org.centerpath.core.Result;
import org.centerpath.core.Sense;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.Triplets;
import org.centerpath.core.Vectors;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.centerpath.testkit.Planted;
import org.centerpath.testkit.SolverContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Algorithm 3.1 from the user's own start, with the papers' parameters. */
class PublishedAlgorithmTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final SolveRequest PAPER =
            SolveRequest.of("monteiro-adler").with("mode", "paper").withPresolve(false);
    private static final double[] START = {1, 2, 3, 4};
    /** With y = 1 these are the dual slacks, so XZe is near 12e. */
    private static final double[] SLACKS = {12, 6.1, 4, 2.9};

    private static final SolveRequest FROM_START = PAPER.withStart(new Point(START, new double[] {1}));
    private static final SolverService SERVICE = SolverService.create();

    private final List<Progress> rows = new ArrayList<>();
    private final List<Point> iterates = new ArrayList<>();

    /** With the single row eᵀx = 10 and Q = qI, system (3.1) has a closed form. */
    @ParameterizedTest
    @CsvSource({
        "0, 0.1, 0.1, scheme-5.1",
        "0.5, 0.1, 0.1, scheme-5.1",
        "0, 0.05, 0.15, scheme-5.1",
        "0.5, 0.2, 0, exact"
    })
    void theIteratesAreThoseOfThePapers(double q, double delta, double gamma, String updates) {
        solve(
                simplex(q),
                FROM_START
                        .with("delta", delta)
                        .with("gamma", gamma)
                        .with("updates", updates)
                        .with("mu0", 12)
                        .withMaxIterations(30));

        double[] x = START.clone();
        double[] z = SLACKS.clone();
        double[] xTilde = x.clone();
        double[] zTilde = z.clone();
        double y = 1;
        for (int k = 1; k <= 30; k++) {
            double mu = 12 * Math.pow(1 - delta / 2, k);
            var h = new double[4];
            var d = new double[4];
            for (int j = 0; j < 4; j++) {
                if (Math.abs(x[j] / xTilde[j] - 1) > gamma || Math.abs(z[j] / zTilde[j] - 1) > gamma) {
                    xTilde[j] = x[j];
                    zTilde[j] = z[j];
                }
                h[j] = x[j] * z[j] - mu;
                d[j] = 1 / (zTilde[j] + q * xTilde[j]);
            }
            double dy = -Vectors.dot(d, h) / Vectors.dot(d, xTilde);
            for (int j = 0; j < 4; j++) {
                double dx = d[j] * (h[j] + xTilde[j] * dy);
                x[j] -= dx;
                z[j] -= q * dx - dy;
            }
            y -= dy;
            assertEquals(mu, rows.get(k).mu(), 1e-12);
            assertArrayEquals(x, iterates.get(k).x(), 1e-9);
            assertEquals(y, iterates.get(k).y()[0], 1e-9);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5})
    void aRunSaysAtItsStartWhatProposition41Allows(double q) {
        Result result = solve(simplex(q), FROM_START.with("epsilon", 1e-9));

        double mu0 = rows.get(0).mu();
        double allowed = Math.ceil(Math.log(1.1 * 4 * mu0 / 1e-9) * 2 / 0.1);
        int last = result.iterations();
        assertEquals(Status.OPTIMAL, result.status());
        assertEquals(List.of(), result.warnings());
        assertTrue(finding(result, "Iteration bound").contains("allows " + (int) allowed + " iterations"));
        assertTrue(gap(last) <= 1e-9 && 1e-9 < gap(last - 1) && last <= allowed);
        for (int k = 0; k <= last; k++) {
            Progress row = rows.get(k);
            assertEquals(allowed, row.column("allowed"));
            assertEquals(Math.log(1.1 * 4 * mu0 / gap(k)) * 2 / 0.1 + 0.5, row.column("iterationBound"), 0.501);
            assertEquals(
                    1, row.column("theoryGap") * (1 + Math.abs(row.primalObjective())) / (1.1 * 4 * row.mu()), 1e-9);
            assertEquals(9 * k, row.column("updateBound"));
        }
    }

    /** The model is not scaled, so the linear algebra must be at ease with any units. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e9})
    void theUnitsOfTheModelDoNotChangeThePath(double unit) {
        assertArrayEquals(tenthIterate(1), tenthIterate(unit), 1e-7);
    }

    /** Solves a seeded QP whose variables are in this unit. */
    private double[] tenthIterate(double unit) {
        int n = 40;
        var random = new Random(1);
        var rows = new double[n / 2][];
        Arrays.setAll(rows, i -> random.doubles(n, -1, 1).toArray());
        SparseMatrix a = SparseMatrix.of(rows);
        var q = new Triplets();
        for (int j = 1; j < n; j++) {
            q.add(j, j, 1).add(j - 1, j - 1, 1).add(j, j - 1, -1).add(j - 1, j, -1);
        }
        double[] x = Vectors.filled(n, unit);
        Problem problem = Problem.draft(a)
                .costs(random.doubles(n, 0.1 / unit, 10 / unit).toArray())
                .hessian(q.toMatrix(n, n).scaled(1 / (unit * unit)))
                .rowBounds(Bounds.of(a.times(x), a.times(x)))
                .build();
        solve(
                problem,
                PAPER.with("mode", "practical")
                        .withStart(new Point(x, new double[n / 2]))
                        .withMaxIterations(10));
        return Vectors.scaled(1 / unit, iterates.get(10).x());
    }

    /** With this λ the two parts of a free variable are about 10¹¹, and their difference has five digits. */
    @Test
    void roundingRestoresTheDigitsOfAFreeVariable() {
        Problem problem = Problem.draft(SparseMatrix.of(new double[] {3, -1}))
                .costs(0, 1)
                .bounds(Bounds.of(new double[] {-INFINITY, 0}, Vectors.filled(2, INFINITY)))
                .rowBounds(Bounds.uniform(1, 1, 1))
                .build();
        Result result = solve(problem, PAPER.with("mode", "practical").with("lambda", 1e11));

        assertEquals(1.0 / 3, result.optimum().value(0), 1e-12);
    }

    @Test
    void aLargeEpsilonEndsTheRunWithNoVerdict() {
        for (SolveRequest request : List.of(PAPER, FROM_START)) {
            Result result = solve(simplex(0), request.with("epsilon", 1e-2).with("rounding", false));
            assertEquals("The gap reached epsilon before the point met the tolerance.", result.message());
            assertEquals(Status.LIMIT, result.status());
        }
    }

    @ParameterizedTest
    @CsvSource({"true, 0.5", "false, 0.5", "true, 1e-9", "false, 1e-9"})
    void anOrdinaryStartIsCentredAndKept(boolean hasDuals, double value) {
        Problem problem = Problem.draft(SparseMatrix.of(new double[] {1, 1}, new double[] {1, 3}))
                .sense(Sense.MAXIMIZE)
                .costs(3, 2)
                .bounds(Bounds.of(new double[2], new double[] {3, INFINITY}))
                .rowBounds(Bounds.of(Vectors.filled(2, -INFINITY), new double[] {4, 9}))
                .build();
        double[] x = {value, value};
        Result result =
                solve(problem, hasDuals ? PAPER.withStart(new Point(x, new double[] {1, 1})) : PAPER.withStart(x));

        SolverContract.assertResult("optimal", 11, result);
        assertEquals(List.of(), result.warnings());
        assertArrayEquals(x, iterates.get(0).x());
        assertEquals(
                hasDuals, finding(result, "Iteration bound").startsWith("On your own primal and dual, with n = 5,"));
        long steps =
                rows.stream().takeWhile(row -> row.column("proximity") > 0.1).count();
        assertTrue(finding(result, "Centring").contains("by iteration " + steps + ","));
        assertTrue(rows.stream().skip(steps).allMatch(row -> row.column("proximity") <= 0.1));
        assertTrue(rows.stream().skip(1).allMatch(row -> row.primalStep() > 0), "There is one run");
        assertTrue(result.iterations() <= steps + rows.get(0).column("allowed"));
    }

    @ParameterizedTest
    @CsvSource({"paper, '', 0.1", "practical, '', 0.5", "paper, 0.3, 0.3", "practical, 0.2, 0.2"})
    void thetaIsTheRadiusThatLongStepsReach(String mode, String theta, double radius) {
        Result result = solve(
                simplex(0),
                PAPER.with("mode", mode)
                        .with("theta", theta)
                        .with("mu-rule", "proximity")
                        .with("updates", "exact"));

        double largest =
                rows.stream().mapToDouble(row -> row.column("proximity")).max().orElseThrow();
        assertTrue(0.95 * radius < largest && largest <= radius);
        assertEquals(List.of(), result.warnings());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "delta|0.3|Theorem 4.1 does not cover θ = 0.1, δ = 0.3 and γ = 0.1: its proof bounds the proximity after a step only by 0.3081",
                "delta|1.9|its proof needs δ < 1",
                "gamma|0.5|Theorem 4.1 does not cover",
                "theta|0.9|Theorem 4.1 does not cover",
                "lambda|5|The option lambda has no effect",
                "penalty|5|The option penalty has no effect"
            })
    void warnsOfAValueThatTheTheoremDoesNotCoverOrTheRunCannotUse(String key, String value, String warning) {
        Result result = solve(simplex(0), FROM_START.with(key, value));

        SolverContract.assertResult("optimal", 39, result);
        assertTrue(result.warnings().get(0).contains(warning), result.warnings().get(0));
    }

    @Test
    void aStepBeyondTheTheoremIsTakenAsPrinted() {
        solve(simplex(0), FROM_START.with("delta", 0.7).with("updates", "exact").with("theta", 0.05));

        assertTrue(rows.stream().anyMatch(row -> row.column("proximity") > 0.05));
        assertEquals(Math.pow(0.65, 10), rows.get(10).mu() / rows.get(0).mu(), 1e-12);
        assertEquals(
                Status.INVALID, solve(simplex(0), FROM_START.with("delta", 2)).status());
    }

    /** The paper on QP starts on the central path with μ₀ = αλ, and that on LP near it with μ₀ = 2λ‖c‖/θ. */
    @Test
    void theAugmentationHasTheGivenKindAndConstants() {
        SolveRequest request = PAPER.with("lambda", 64).with("penalty", 1e6).withMaxIterations(0);
        for (double q : new double[] {0, 0.5}) {
            for (String paper : List.of("auto", "lp", "qp")) {
                solve(simplex(q), request.with("initialisation", paper));
                boolean isQp = "qp".equals(paper) || "auto".equals(paper) && q > 0;
                assertEquals(isQp ? 0 : 0.05, rows.get(0).column("proximity"), 1e-9, paper);
                assertEquals(isQp ? 1 : 20, rows.get(0).mu() / 64e6, 1e-4, paper);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"lambda", "penalty"})
    void aConstantThatIsTooSmallIsRaisedWithAWarning(String key) {
        Result result = solve(
                simplex(0),
                PAPER.with("mode", "practical")
                        .with("lambda", 0.1)
                        .with(key, 1e-3)
                        .with("initialisation", "lp"));

        SolverContract.assertResult("optimal", 39, result);
        assertTrue(
                result.warnings()
                        .contains("The given " + key + " proved too small for Proposition 6.1, so it was raised."),
                result.warnings().toString());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onlyRoundingGivesExactZeros(boolean rounds) {
        assertEquals(
                rounds,
                solve(simplex(0), FROM_START.with("rounding", rounds)).optimum().value(0) == 0);
    }

    @Test
    void onlyRealUpdatesCountAsRankOneUpdates() {
        Result result = solve(Planted.optimum(2, Planted.Shape.linear(8, 12)).problem(), PAPER);

        Matcher counts = Pattern.compile("(\\d+) factorisations and (\\d+) rank-one .* absorbed (\\d+) more")
                .matcher(finding(result, "Rank-one updates").replace(",", ""));
        assertTrue(counts.find());
        int[] numbers = IntStream.of(1, 2, 3)
                .map(k -> Integer.parseInt(counts.group(k)))
                .toArray();
        assertEquals(rows.get(result.iterations()).column("updates"), numbers[1] + numbers[2]);
        assertTrue(numbers[1] > 0 && numbers[2] >= numbers[0] - 1, "Each factorisation but the first absorbs a change");
    }

    private static Problem simplex(double q) {
        var costs = new double[4];
        var hessian = new Triplets();
        for (int j = 0; j < 4; j++) {
            costs[j] = SLACKS[j] + 1 - q * START[j];
            hessian.add(j, j, q);
        }
        return Problem.draft(SparseMatrix.of(new double[] {1, 1, 1, 1}))
                .costs(costs)
                .hessian(hessian.toMatrix(4, 4))
                .rowBounds(Bounds.uniform(1, 10, 10))
                .build();
    }

    private double gap(int row) {
        return rows.get(row).primalObjective() - rows.get(row).dualObjective();
    }

    private static String finding(Result result, String title) {
        return result.findings().stream()
                .filter(finding -> finding.title().equals(title))
                .findFirst()
                .orElseThrow()
                .text();
    }

    private Result solve(Problem problem, SolveRequest request) {
        rows.clear();
        iterates.clear();
        return SERVICE.solve(problem, request.withListener((row, iterate) -> {
            rows.add(row.progress());
            if (row.progress().phase().isEmpty()) {
                iterates.add(iterate.get());
            }
        }));
    }
}
