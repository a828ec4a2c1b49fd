package org.centerpath.solver.monteiroadler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.centerpath.core.Bounds;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Progress;
import org.centerpath.core.Result;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.presolve.StandardForm;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.centerpath.testkit.Planted;
import org.centerpath.testkit.SolverContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The solver as a user meets it: options, starts, rounding, verdicts and the table. */
class MonteiroAdlerTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final SolveRequest REQUEST =
            SolveRequest.of("monteiro-adler").with("presolve", "off");

    private final SolverService service = SolverService.create();
    private final List<Progress> table = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({
        "initialisation, lp",
        "initialisation, qp",
        "updates, scheme-5.1",
        "mu-rule, step-bound",
        "rounding, off"
    })
    void everyOptionArrives(String key, String value) {
        for (int seed = 0; seed < 6; seed++) {
            Planted planted = Planted.optimum(seed, new Planted.Shape(6, 10, seed % 2 == 0));
            SolverContract.assertResult(
                    "optimal", planted.objective(), solve(planted.problem(), REQUEST.with(key, value)));
        }
    }

    @Test
    void eachFasterMuSavesIterationsAndTheTableKeepsWithinItsBounds() {
        Problem problem =
                Planted.optimum(2, Planted.Shape.linear(8, 12)).rescaled(2, 6).problem();
        int slower = Integer.MAX_VALUE;
        for (String rule : List.of("fixed", "step-bound", "proximity")) {
            Result result = solve(problem, REQUEST.with("mode", "paper").with("mu-rule", rule));
            assertEquals(Status.OPTIMAL, result.status());
            assertTrue(result.iterations() < slower, rule);
            slower = result.iterations();
            for (int k = 0; k < table.size(); k++) {
                Progress row = table.get(k);
                assertTrue(row.gap() <= row.column("theoryGap") && k <= row.column("iterationBound"), rule + k);
                assertTrue(row.column("proximity") <= 0.1, rule + k);
                assertTrue("proximity".equals(rule) || row.column("updates") <= row.column("updateBound"), rule + k);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void roundsToAComplementarySolution(boolean quadratic) {
        for (int seed = 0; seed < 10; seed++) {
            Problem planted =
                    Planted.optimum(seed, new Planted.Shape(8, 12, quadratic)).problem();
            Problem problem = new StandardForm(planted).problem();
            Result result = solve(problem, REQUEST);
            Point point = result.optimum().point();
            double[] z = problem.reducedCosts(point);
            for (int j = 0; j < z.length; j++) {
                assertTrue(point.x()[j] == 0 || Math.abs(z[j]) < 1e-10, "seed " + seed + ", variable " + j);
            }
            assertEquals("Complementary solution", result.findings().get(0).title());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"lp", "qp"})
    void oneRunDecidesThePlainCasesOfProposition61(String initialisation) {
        SolveRequest request = REQUEST.with("initialisation", initialisation);
        Problem infeasible = wedge().toDraft()
                .bounds(Bounds.uniform(2, 0, 1))
                .rowBounds(Bounds.uniform(1, 3, 4))
                .build();
        assertEquals(Status.INFEASIBLE, solve(infeasible, request).status());
        assertEquals(1, runs());
        Problem unbounded = wedge().toDraft().costs(-1, 0.5).build();
        assertEquals(Status.UNBOUNDED, solve(unbounded, request).status());
        assertEquals(1, runs());
    }

    /** Two nearly parallel rows put the solution far from the data, whatever the scaling. */
    @Test
    void raisesConstantsThatAreTooSmall() {
        Problem problem = Problem.draft(SparseMatrix.of(new double[] {1, -1}, new double[] {-1, 1.00001}))
                .costs(1, 1)
                .rowBounds(Bounds.uniform(2, 1, INFINITY))
                .build();
        SolverContract.assertResult("optimal", 400_001, solve(problem, REQUEST));
        assertTrue(runs() > 1);
    }

    /** The rows force x₁ = 0, so the duals grow with the penalty and the reduced costs lose their digits. */
    @Test
    void lowersAPenaltyThatCostsTheDualsTheirDigits() {
        Problem problem = Problem.draft(SparseMatrix.of(new double[] {1, 1, 1}, new double[] {0, 1, 1}))
                .costs(0.1, 0.3, 0.7)
                .rowBounds(Bounds.uniform(2, 1, 1))
                .build();
        SolveRequest request = REQUEST.with("penalty", 1e11).with("rounding", false);

        SolverContract.assertResult("optimal", 0.3, solve(problem, request));
        assertEquals(2, runs());
    }

    @ParameterizedTest
    @CsvSource({"2, 3", "1e-3, 1e-3", "1e6, 1e7"})
    void aStartOfAnySizeLeadsToAVerdictInOneRun(double x, double y) {
        Result result = solve(wedge(), REQUEST.withStart(x, y));

        SolverContract.assertResult("optimal", -1, result);
        assertEquals(List.of(), result.warnings());
        assertEquals(1, runs());
        assertEquals(
                Status.UNBOUNDED,
                solve(wedge().toDraft().costs(-1, 0.5).build(), REQUEST.withStart(x, y))
                        .status());
    }

    @Test
    void refusesAStartOutsideTheBounds() {
        Result result = solve(wedge(), REQUEST.withStart(1, -2));
        assertEquals(Status.INVALID, result.status());
        assertTrue(result.message().endsWith("violates the lower bound of variable x2."), result.message());
    }

    @Test
    void theIterationLimitLeavesTheBestPoint() {
        Result result = solve(wedge(), REQUEST.with("max-iterations", "2"));
        assertEquals(List.of(Status.LIMIT, 2), List.of(result.status(), result.iterations()));
        assertTrue(result.solution().isPresent());
    }

    /** min 2y − x subject to x − y ≤ 1. */
    private static Problem wedge() {
        return Problem.draft(SparseMatrix.of(new double[] {1, -1}))
                .costs(-1, 2)
                .rowBounds(Bounds.uniform(1, -INFINITY, 1))
                .build();
    }

    /** Only the first row of a run has no step before it. */
    private long runs() {
        return table.stream().filter(row -> row.primalStep() == 0).count();
    }

    private Result solve(Problem problem, SolveRequest request) {
        table.clear();
        return service.solve(problem, request.withListener((row, iterate) -> table.add(row.progress())));
    }
}
