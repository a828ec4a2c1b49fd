package org.centerpath.solver.imai;

import static org.centerpath.solver.imai.TheoremsTest.finding;
import static org.centerpath.solver.imai.TheoremsTest.names;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import org.centerpath.core.Bounds;
import org.centerpath.core.Finding;
import org.centerpath.core.Problem;
import org.centerpath.core.Progress;
import org.centerpath.core.Result;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Vectors;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.centerpath.testkit.SolverContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Theorems 4.3 and 4.4, against their formulas and on the models that the paper's assumptions leave out. */
class SectionFourTest {
    private static final SolverService SERVICE = SolverService.create();
    private static final double INF = Double.POSITIVE_INFINITY;
    private static final int N = 4;
    private static final int M = 2 * N;

    /** The Hessian (1.2) is built and solved here as a dense matrix, at x̂(c₀) for bounds from far to near. */
    @Test
    void theTableHoldsTheTheoremsAsPrinted() {
        var counts = new HashSet<Integer>();
        for (int k = 0; k < 24; k++) {
            Polytope known = Polytope.random(k % 3, N);
            double c0 = known.optimum() + Math.pow(1.4, 3 - k);
            var rows = new ArrayList<Progress>();
            Result result = SERVICE.solve(
                    known.problem(),
                    SolveRequest.of("imai")
                            .withStart(Vectors.filled(N, 1.0 / N))
                            .with("mode", "paper")
                            .with("stop-at-basis", "off")
                            .with("c0", c0)
                            .withListener((iteration, iterate) -> rows.add(iteration.progress())));
            double[] x = result.solution().orElseThrow().point().x();
            double objective = known.problem().objective(x);
            double[][] normals = normalsOverSlacks(known.problem(), x);
            double[][] hessian = hessian(normals, c0 - objective);
            int inactive = (int) Arrays.stream(normals)
                    .filter(normal -> reach(hessian, normal) < 1)
                    .count();
            Progress last = rows.get(rows.size() - 1);
            assertEquals(inactive, last.column("inactive"), "Theorem 4.3");
            double gap = reach(hessian, Vectors.filled(N, 1));
            assertEquals(gap, last.column("ellipsoidBound") - objective, 1e-5 * gap, "Theorem 4.4");
            counts.add(inactive);
        }
        assertTrue(counts.size() >= 4, "The bounds must lie on both sides of several thresholds");
    }

    /** aⁱ/aⁱ(x) for x ≥ 0 and then for Ax ≤ 10000. */
    private static double[][] normalsOverSlacks(Problem problem, double[] x) {
        double[] activities = problem.matrix().times(x);
        var normals = new double[M][N];
        for (int i = 0; i < N; i++) {
            normals[i][i] = 1 / x[i];
            for (int j = 0; j < N; j++) {
                normals[N + i][j] = -problem.matrix().get(i, j) / (10_000 - activities[i]);
            }
        }
        return normals;
    }

    /** H at a minimiser, where η = 0, for c = ±e. */
    private static double[][] hessian(double[][] normals, double gap) {
        var hessian = new double[N][];
        for (int j = 0; j < N; j++) {
            hessian[j] = Vectors.filled(N, -(M + 1) / (gap * gap));
            for (double[] normal : normals) {
                Vectors.add(normal[j], normal, hessian[j]);
            }
        }
        return hessian;
    }

    /** √(m(m − 1)·aᵀH⁻¹a), by symmetric elimination. */
    private static double reach(double[][] hessian, double[] a) {
        double[][] rows = Arrays.stream(hessian).map(row -> row.clone()).toArray(size -> new double[size][]);
        double[] rest = a.clone();
        double square = 0;
        for (int j = 0; j < N; j++) {
            square += rest[j] * rest[j] / rows[j][j];
            for (int i = j + 1; i < N; i++) {
                double ratio = rows[i][j] / rows[j][j];
                Vectors.add(-ratio, rows[j], rows[i]);
                rest[i] -= ratio * rest[j];
            }
        }
        return Math.sqrt(M * (M - 1) * square);
    }

    /** Paper mode stops at a basis, or with c₀ at the optimum, and so far from any x̂(c₀). */
    @Test
    void paperModeNamesEveryInactiveConstraintAndEstimatesTheOptimum() {
        for (int seed = 0; seed < 12; seed++) {
            Polytope known = Polytope.random(seed, N);
            SolveRequest paper = SolveRequest.of("imai").with("mode", "paper");
            for (SolveRequest request : List.of(paper, paper.with("bound", known.optimum()))) {
                Result result = SERVICE.solve(known.problem(), request);
                assertEquals(known.slackRows(), names(result, "Inactive constraints"));
                assertEquals(known.positiveVariables(), names(result, "Inactive bounds"));
                assertEquals(known.optimum(), estimate(finding(result, "Estimate of the optimum")), 1e-9);
            }
        }
    }

    /** max x with x ≤ y ≤ (1 − δ)x + δ has the optimum 1 and multipliers of 1/δ, which the first M is too small for. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1e-5, 1e-6})
    void nothingIsProvedOfAProblemWhosePenaltyIsTooSmall(double delta) {
        Problem problem = Problem.draft(SparseMatrix.of(new double[] {1, -1}, new double[] {delta - 1, 1}))
                .costs(-1, 0)
                .rowBounds(Bounds.of(new double[] {-INF, -INF}, new double[] {0, delta}))
                .bounds(Bounds.uniform(2, -2, 5))
                .build();
        Result result = SERVICE.solve(problem, SolveRequest.of("imai").with("mode", "paper"));
        SolverContract.assertResult("optimal", -1, result);
        assertEquals(List.of(), names(result, "Inactive constraints"));
        result.findings().stream()
                .filter(each -> each.title().startsWith("Estimate"))
                .forEach(each -> assertEquals(-1, estimate(each), 1e-6));
    }

    private static double estimate(Finding finding) {
        return Double.parseDouble(finding.text().replaceAll(".* as (.*)\\.", "$1"));
    }

    /**
     * min u − v with u − v ≥ 1 has the ray (1, 1) of optima. The row "steady" has the slack 4 all along it. The row
     * "closing" loses slack so slowly that it binds only far beyond the artificial box.
     */
    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1e-6, 1e-8})
    void beyondTheBoxOnlyASteadySlackIsNamed(double rate) {
        Problem problem = Problem.draft(
                        SparseMatrix.of(new double[] {1, -1}, new double[] {1, -1}, new double[] {1 + rate, -1}))
                .costs(1, -1)
                .rowBounds(Bounds.of(new double[] {1, -INF, -INF}, new double[] {INF, 5, 50}))
                .constraintNames(List.of("binding", "steady", "closing"))
                .build();
        for (String mode : List.of("practical", "paper")) {
            Result result = SERVICE.solve(problem, SolveRequest.of("imai").with("mode", mode));
            SolverContract.assertResult("optimal", 1, result);
            assertEquals(List.of("steady"), names(result, "Inactive constraints"));
        }
    }
}
