package org.centerpath.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.centerpath.analysis.Change;
import org.centerpath.analysis.Conflict;
import org.centerpath.analysis.Explanation;
import org.centerpath.analysis.Monitor;
import org.centerpath.analysis.Parameter;
import org.centerpath.analysis.Ray;
import org.centerpath.analysis.Relaxation;
import org.centerpath.core.Bounds;
import org.centerpath.core.Outcome;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.Verdict;
import org.centerpath.core.Verifier;
import org.centerpath.report.Table;
import org.centerpath.service.SolverService;
import org.centerpath.testkit.Cases;
import org.centerpath.testkit.Planted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExplanationTest {
    static IntStream seeds() {
        return IntStream.range(0, 30);
    }

    /** The plant, asked for more windows than its wood allows. */
    private static Problem overbooked() {
        Problem plant = Models.plant();
        return Models.changed(plant, Parameter.parse(plant, "lower:windows"), 7);
    }

    /** The two equations agree only to rounding, so no limit is stretched, yet a strict solver calls them infeasible. */
    @Test
    void rowsThatAreMissedOnlyByRoundingAreMovedIfTheyConflict() {
        double nearlyOne = 1 + 0x1p-51;
        Problem problem = Problem.draft(SparseMatrix.of(new double[] {1, 0}, new double[] {1, 0}, new double[] {0, 1}))
                .rowBounds(Bounds.of(new double[] {1, nearlyOne, -1}, new double[] {1, nearlyOne, -1}))
                .build();
        SolverService service = SolverService.create();
        Function<Problem, Result> strict = next -> next.variables() == 2
                        && next.rowBounds().upper(0) < next.rowBounds().lower(1)
                ? new Result(next, "strict", Verdict.of(Status.INFEASIBLE, ""), 0, 0, List.of(), List.of())
                : service.solve(next);
        Problem relaxed = Relaxation.find(problem, strict, Monitor.SILENT).relaxed();
        assertEquals(Status.OPTIMAL, strict.apply(relaxed).status());
    }

    private static Explanation explain(Problem problem, Monitor monitor) {
        return Explanation.of(Models.solve(problem), Models::solve, monitor);
    }

    @Test
    void namesTheConflictAndTheCheapestWayOut() {
        Explanation explanation = explain(overbooked(), Monitor.SILENT);
        Table conflict = explanation.conflict().orElseThrow().table();
        assertEquals(2, conflict.rows());
        assertEquals(List.of("constraint", "wood", "2 windows <= 12"), Models.row(conflict, 0));
        assertEquals(List.of("lower bound", "windows", "windows >= 7"), Models.row(conflict, 1));
        assertEquals(
                List.of(new Change(Parameter.parse(overbooked(), "lower:windows"), 6)),
                explanation.relaxation().orElseThrow().changes());
        assertTrue(explanation.relaxation().orElseThrow().summary().contains("with 1 change, whose size is "));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyMemberOfAConflictIsNeeded(int seed) {
        Problem problem = Planted.infeasible(seed, new Planted.Shape(4 + seed, 6 + seed, seed % 3 == 0))
                .rescaled(seed, seed % 4)
                .problem();
        assertIrreducible(explain(problem, Monitor.SILENT).conflict().orElseThrow());
    }

    static List<Cases.Case> infeasibleCases() {
        return Cases.matching(".*").stream()
                .filter(sample -> sample.status().equals("infeasible"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("infeasibleCases")
    void takesAwkwardModels(Cases.Case sample) {
        Explanation explanation = explain(sample.problem(), Monitor.SILENT);
        assertIrreducible(explanation.conflict().orElseThrow());
        assertTrue(isFeasible(explanation.relaxation().orElseThrow().relaxed()));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theRelaxationIsEnoughAndNoChangeCanBeLess(int seed) {
        Problem problem = Planted.infeasible(seed, Planted.Shape.linear(4 + seed, 6 + seed))
                .problem();
        Relaxation relaxation = Relaxation.find(problem, Models::solve, Monitor.SILENT);
        assertTrue(isFeasible(relaxation.relaxed()));
        // The planted point misses one row by 1.
        assertTrue(relaxation.total() > 0 && relaxation.total() <= 1 + 1e-12);
        for (Change change : relaxation.changes()) {
            double halfway = (change.value() + change.parameter().valueIn(problem)) / 2;
            assertFalse(isFeasible(Models.changed(relaxation.relaxed(), change.parameter(), halfway)));
        }
    }

    @Test
    void leavesRoomForASolverThatNeedsIt() {
        Function<Problem, Result> fussy =
                problem -> problem.variables() == 2 && problem.bounds().lower(1) > 6 - 1e-7
                        ? new Result(problem, "fussy", Verdict.of(Status.INFEASIBLE, ""), 0, 0, List.of(), List.of())
                        : Models.solve(problem);
        assertEquals(
                1 + 1e-6, Relaxation.find(overbooked(), fussy, Monitor.SILENT).total(), 1e-12);
    }

    @Test
    void relaxesARowSoonerThanGoNegative() {
        Problem problem = Problem.draft(SparseMatrix.of(new double[] {10}))
                .rowBounds(Bounds.uniform(1, -5, -5))
                .build();
        Relaxation relaxation = Relaxation.find(problem, Models::solve, Monitor.SILENT);
        assertEquals(List.of("right-hand side", "r1", "-5", "0", "5"), Models.row(relaxation.table(), 0));
    }

    @Test
    void explainsARowWithCrossedLimitsOrNoTerms() {
        for (Bounds limits : List.of(Bounds.uniform(1, 3, 1), Bounds.uniform(1, 2, 2))) {
            Explanation explanation = explain(
                    Problem.draft(SparseMatrix.zero(1, 1)).rowBounds(limits).build(), Monitor.SILENT);
            assertEquals(List.of(0), explanation.conflict().orElseThrow().constraints());
            assertIrreducible(explanation.conflict().orElseThrow());
            assertEquals(limits.lower(0), explanation.relaxation().orElseThrow().total());
        }
    }

    @Test
    void wheneverItIsStoppedTheConflictHoldsAndClaimsNoMore() {
        Problem problem = Planted.infeasible(3, Planted.Shape.linear(15, 20)).problem();
        int unfinished = 0;
        for (int allowed = 0; allowed < 200; allowed += 5) {
            var left = new AtomicInteger(allowed);
            Conflict conflict = Conflict.find(Models.solve(problem), Models::solve, () -> {
                if (left.decrementAndGet() < 0) {
                    Models.STOPPED.check();
                }
            });
            assertFalse(isFeasible(conflict.subsystem()));
            if (conflict.isIrreducible()) {
                assertIrreducible(conflict);
            } else {
                unfinished++;
                assertTrue(conflict.summary().endsWith("not shown to be irreducible. Out of time."));
            }
        }
        assertTrue(unfinished > 0);
        assertEquals(
                List.of("No relaxation was found. Out of time."),
                explain(problem, Models.STOPPED).result().warnings());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRayImprovesAndLacksTheBoundsThatItNames(int seed) {
        Planted planted = Planted.unbounded(seed, new Planted.Shape(3 + seed / 2, 6 + seed, seed % 3 == 0));
        Problem problem = (seed % 2 == 0 ? planted : planted.maximized()).problem();
        Explanation explanation = explain(problem, Monitor.SILENT);
        var direction = new double[problem.variables()];
        for (Ray.Move move : explanation.ray().orElseThrow().moves()) {
            assertEquals(Math.signum(move.rate()) * Models.INF, move.missing().valueIn(problem));
            direction[move.missing().index()] = move.rate();
        }
        var claim = new Outcome.Unbounded(
                explanation.result().solution().orElseThrow().point().x(), direction);
        assertEquals(Status.UNBOUNDED, new Verifier(problem, 1e-7).judge(claim).status());
    }

    @Test
    void thinsOutABlendOfRays() {
        Problem problem = Problem.draft(SparseMatrix.of(new double[] {1, 1, 1}))
                .costs(-1, -3, -2)
                .rowBounds(Bounds.uniform(1, 1, Models.INF))
                .build();
        Verdict blend = new Verifier(problem, 1e-7)
                .judge(new Outcome.Unbounded(new double[] {1, 0, 0}, new double[] {1, 1, 1}));
        Ray ray =
                Ray.find(new Result(problem, "none", blend, 0, 0, List.of(), List.of()), Models::solve, Monitor.SILENT);
        assertEquals(List.of(new Ray.Move(Parameter.parse(problem, "upper:x2"), 1)), ray.moves());
    }

    /** Rebuilds the conflict from its indices alone, and solves it whole and without each member. */
    private static void assertIrreducible(Conflict conflict) {
        assertTrue(conflict.isIrreducible());
        assertFalse(isFeasible(without(conflict, -1)));
        for (int k = 0; k < conflict.constraints().size() + conflict.bounds().size(); k++) {
            assertTrue(isFeasible(without(conflict, k)), "Member " + k + " is not needed");
        }
    }

    private static Problem without(Conflict conflict, int dropped) {
        Problem model = conflict.problem();
        var members = new ArrayList<List<Parameter>>();
        for (int i : conflict.constraints()) {
            members.add(List.of(
                    Parameter.of(model, Parameter.Kind.RHS_LOWER, i),
                    Parameter.of(model, Parameter.Kind.RHS_UPPER, i)));
        }
        conflict.bounds().forEach(bound -> members.add(List.of(bound)));
        Problem open = model.toDraft()
                .bounds(Bounds.uniform(model.variables(), -Models.INF, Models.INF))
                .rowBounds(Bounds.uniform(model.constraints(), -Models.INF, Models.INF))
                .build();
        return Change.apply(
                open,
                IntStream.range(0, members.size())
                        .filter(k -> k != dropped)
                        .boxed()
                        .flatMap(k -> members.get(k).stream())
                        .map(limit -> new Change(limit, limit.valueIn(model)))
                        .toList());
    }

    private static boolean isFeasible(Problem problem) {
        int n = problem.variables();
        Result result = Models.solve(problem.toDraft()
                .costs(new double[n])
                .hessian(SparseMatrix.zero(n, n))
                .build());
        assertTrue(result.status().isVerdict(), result.toString());
        return result.status() == Status.OPTIMAL;
    }
}
