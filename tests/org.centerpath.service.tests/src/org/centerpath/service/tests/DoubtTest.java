package org.centerpath.service.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.centerpath.core.Outcome;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.ProblemBuilder;
import org.centerpath.core.Result;
import org.centerpath.core.Solver;
import org.centerpath.core.Status;
import org.centerpath.core.Variable;
import org.centerpath.service.ExtensionElement;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A solver claims points that are within the tolerance, and the service must find out what they are worth. */
class DoubtTest {
    /** So many idle variables take a model past the size at which every optimum is checked. */
    private static final int PADDING = 1000;

    private final ProblemBuilder model = Problem.builder("doubt");
    private final Variable x = model.variable("x");
    private final Variable y = model.variable("y");

    @ParameterizedTest
    @ValueSource(ints = {0, PADDING})
    void aRowMissedByOneUnitIsInfeasible(int padding) {
        model.constraint("supply", x.plus(y)).atMost(15_000_000);
        model.constraint("demand", x.plus(y)).atLeast(15_000_001);
        assertEquals(
                Status.INFEASIBLE,
                solve(padding, claim(15_000_001, 0, 0, 0), Fake.REQUEST).status());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, PADDING})
    void aTinyGainWithNoBoundIsUnbounded(int padding) {
        model.constraint("lead", x.minus(y)).equalTo(1);
        model.minimize(x.minus(1 + 1e-9, y));
        assertEquals(
                Status.UNBOUNDED, solve(padding, claim(1, 0, 1), Fake.REQUEST).status());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, PADDING})
    void aTinyGainUpToAFarLimitIsNotOptimal(int padding) {
        model.constraint("lead", x.minus(y)).equalTo(1);
        model.constraint("far", y).atMost(0x1p32);
        model.minimize(x.minus(1 + 0x1p-30, y));
        Result own = solve(padding, claim(1, 0, 1, 0), Fake.REQUEST);
        assertEquals(Status.INACCURATE, own.status());
        assertTrue(own.message().contains("the optimum is -3.000000000"), own.message());
        assertEquals(
                -3,
                solve(0, claim(1, 0, 1, 0), Fake.REQUEST.with("vertex", "on"))
                        .optimum()
                        .objective());
    }

    @Test
    void aDoubtThatCannotBeSettledNamesTheRowAndTheAmount() {
        model.constraint("supply", x.plus(y)).atMost(15_000_000);
        model.constraint("demand", x.plus(y)).atLeast(15_000_001);
        Result result = solveWithNoTimeLeft(claim(15_000_001, 0, 0, 0));
        assertTrue(
                result.warnings().get(0).startsWith("Constraint supply is missed by 1.00."),
                result.warnings().toString());
        assertEquals(15_000_001, result.optimum().activity(0));
    }

    @Test
    void aDoubtThatCannotBeSettledNamesTheVariableAndTheAmount() {
        model.constraint("lead", x.minus(y)).equalTo(1);
        model.minimize(x.minus(1 + 1e-7, y));
        List<String> warnings = solveWithNoTimeLeft(claim(1, 0, 1)).warnings();
        assertTrue(
                warnings.get(0)
                        .startsWith("Variable y improves the objective by 1.00e-07 for each unit that it rises."),
                warnings.toString());
    }

    @ParameterizedTest
    @CsvSource({"10, OPTIMAL", "100000, LOCALLY_OPTIMAL"})
    void aSlightlyIndefiniteProblemIsOptimalOnlyIfItsFeasibleSetIsSmall(double limit, Status status) {
        model.constraint("budget", x.plus(y)).atMost(2 * limit);
        model.minimize(
                x.minus(y).squared().plus(x.times(y).times(-8e-5)).plus(x).plus(y));
        assertEquals(status, solve(0, claim(0, 0, 0), Fake.REQUEST).status());
    }

    @Test
    void aPlugInKeepsItsOwnOptionCalledVertex() {
        var option = new ExtensionElement(
                "option",
                Map.of("key", "vertex", "type", "integer", "default", "3"),
                List.of(),
                "com.example",
                Object::new);
        Solver solver = (problem, context) -> Fake.optimal(context.options().integer("vertex"), 0, -3);
        SolverService service = Fake.service(Fake.element("com.example", () -> solver, option));
        assertEquals(
                12,
                service.solve(Fake.problem(), Fake.REQUEST.with("vertex", "4"))
                        .optimum()
                        .objective());
    }

    private Result solve(int padding, Solver solver, SolveRequest request) {
        IntStream.range(0, padding).forEach(k -> model.variable("idle" + k));
        return service(solver).solve(model.build(), request);
    }

    private Result solveWithNoTimeLeft(Solver solver) {
        var isOver = new AtomicBoolean();
        Solver late = (problem, context) -> {
            isOver.set(true);
            return solver.solve(problem, context);
        };
        return solve(0, late, Fake.REQUEST.withCancellation(isOver::get));
    }

    private static SolverService service(Solver solver) {
        return Fake.service(new ExtensionElement(
                "solver",
                Map.of("id", "fake", "name", "Fake", "class", "Fake", "kinds", "lp, convex-qp"),
                List.of(),
                "com.example",
                () -> solver));
    }

    private static Solver claim(double first, double second, double... duals) {
        return (problem, context) ->
                new Outcome.Optimal(new Point(Arrays.copyOf(new double[] {first, second}, problem.variables()), duals));
    }
}
