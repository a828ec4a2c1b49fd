package org.centerpath.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.centerpath.analysis.Basis;
import org.centerpath.analysis.BasisStatus;
import org.centerpath.analysis.Monitor;
import org.centerpath.analysis.Parameter;
import org.centerpath.analysis.Range;
import org.centerpath.analysis.Sensitivity;
import org.centerpath.analysis.Vertex;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Sense;
import org.centerpath.core.Status;
import org.centerpath.core.Triplets;
import org.centerpath.core.Vectors;
import org.centerpath.testkit.Planted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SensitivityTest {
    private static final int SEEDS = 25;

    /** How far inside and outside a range the model is solved again. */
    private static final double NUDGE = 1e-4;

    /** Stands in for the end of a range that has none. */
    private static final double FAR = 100;

    /** The rows conflict by too little to prove, so the basis stands and one of them is missed. */
    @Test
    void anActivityBeyondItsLimitIsShownAsItIs() {
        var model = Problem.builder("narrow");
        var x = model.variable("x");
        model.constraint("much", x).atLeast(1e14 + 1);
        model.constraint("little", x).atMost(1e14);
        List<Sensitivity.Line> rows = Sensitivity.of(
                        Models.basis(model.minimize(x).build()), Monitor.SILENT)
                .constraints();
        assertEquals(rows.get(0).value(), rows.get(1).value());
    }

    @Test
    void matchesTheTextbook() {
        Sensitivity report = Sensitivity.of(Models.basis(Models.plant()), Monitor.SILENT);
        assertEquals(List.of("doors", "2", "0", "3", "4.5", "3", "basic", ""), Models.row(report.variableTable(), 0));
        assertEquals(List.of("windows", "6", "0", "5", "inf", "3", "basic", ""), Models.row(report.variableTable(), 1));
        assertEquals(List.of("metal", "2", "0", "4", "inf", "2", "basic", ""), Models.row(report.constraintTable(), 0));
        assertEquals(
                List.of("wood", "12", "1.5", "12", "6", "6", "upper", ""), Models.row(report.constraintTable(), 1));
        assertEquals(List.of(), report.notes());
    }

    @Test
    void flagsADegenerateVertexAndATie() {
        Problem plant = Models.plant();
        Sensitivity degenerate = report(Models.changed(plant, Parameter.parse(plant, "metal"), 2));
        assertTrue(degenerate.isPrimalDegenerate());
        assertFalse(degenerate.isDualDegenerate());
        Sensitivity tied = report(Models.changed(plant, Parameter.parse(plant, "cost:windows"), 2));
        assertTrue(tied.isDualDegenerate());
        assertFalse(tied.isPrimalDegenerate());
    }

    @Test
    void givesAQuadraticProgramNoRanges() {
        Sensitivity report =
                report(Planted.optimum(1, Planted.Shape.quadratic(3, 5)).problem());
        assertTrue(report.variables().stream().allMatch(line -> line.range().isEmpty()));
        assertEquals(-1, report.variableTable().indexOf("allowableIncrease"));
    }

    @ParameterizedTest
    @EnumSource(Sense.class)
    void theSolutionLastsExactlyThroughACostsRange(Sense sense) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Basis basis = Models.basis(Models.generic(seed, sense));
            List<Sensitivity.Line> lines = Sensitivity.of(basis, Monitor.SILENT).variables();
            for (int j = 0; j < lines.size(); j++) {
                assertRange(
                        basis, Parameter.of(basis.problem(), Parameter.Kind.COST, j), lines.get(j), point -> point.x());
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Sense.class)
    void theDualsLastExactlyThroughARightHandSidesRange(Sense sense) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Basis basis = Models.basis(Models.generic(seed, sense));
            List<Sensitivity.Line> lines = Sensitivity.of(basis, Monitor.SILENT).constraints();
            for (int i = 0; i < lines.size(); i++) {
                assertRange(basis, limit(basis.problem(), i, lines.get(i)), lines.get(i), point -> point.y());
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Sense.class)
    void marginalsAreFiniteDifferences(Sense sense) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Problem linear = Models.generic(seed, sense);
            var curvature = new Triplets();
            IntStream.range(0, linear.variables()).forEach(j -> curvature.add(j, j, sense.sign()));
            assertMarginals(linear);
            assertMarginals(linear.toDraft()
                    .hessian(curvature.toMatrix(linear.variables(), linear.variables()))
                    .build());
        }
    }

    private static void assertMarginals(Problem problem) {
        Sensitivity report = report(problem);
        for (int i = 0; i < problem.constraints(); i++) {
            Sensitivity.Line line = report.constraints().get(i);
            assertEquals(slope(problem, limit(problem, i, line)), line.marginal(), 1e-6);
        }
        for (int j = 0; j < problem.variables(); j++) {
            Sensitivity.Line line = report.variables().get(j);
            if (line.status() != BasisStatus.BASIC && !problem.bounds().isFixed(j)) {
                Parameter.Kind side = line.status() == BasisStatus.LOWER ? Parameter.Kind.LOWER : Parameter.Kind.UPPER;
                assertEquals(slope(problem, Parameter.of(problem, side, j)), line.marginal(), 1e-6);
            }
        }
    }

    private static double slope(Problem problem, Parameter parameter) {
        double value = parameter.valueIn(problem);
        double above = Models.basis(Models.changed(problem, parameter, value + NUDGE))
                .solution()
                .objective();
        double below = Models.basis(Models.changed(problem, parameter, value - NUDGE))
                .solution()
                .objective();
        return (above - below) / (2 * NUDGE);
    }

    private static void assertRange(
            Basis basis, Parameter parameter, Sensitivity.Line line, Function<Point, double[]> part) {
        Range range = line.range().orElseThrow();
        assertTrue(range.low() < line.datum() && line.datum() < range.high(), line.toString());
        for (int outwards : new int[] {-1, 1}) {
            double end = outwards < 0 ? range.low() : range.high();
            double inside = Double.isFinite(end) ? end - outwards * NUDGE : line.datum() + outwards * FAR;
            assertTrue(lasts(basis, parameter, inside, part), "inside " + line);
            assertFalse(
                    Double.isFinite(end) && lasts(basis, parameter, end + outwards * NUDGE, part), "outside " + line);
        }
    }

    private static boolean lasts(Basis basis, Parameter parameter, double value, Function<Point, double[]> part) {
        Result again = Vertex.of(Models.solve(Models.changed(basis.problem(), parameter, value)), Monitor.SILENT)
                .result();
        assertTrue(again.status().isVerdict(), again.toString());
        if (again.status() != Status.OPTIMAL) {
            return false;
        }
        double[] difference = part.apply(again.optimum().point());
        Vectors.add(-1, part.apply(basis.solution().point()), difference);
        return Vectors.normInf(difference) < 1e-9;
    }

    private static Parameter limit(Problem problem, int i, Sensitivity.Line line) {
        Parameter.Kind side =
                line.datum() == problem.rowBounds().lower(i) ? Parameter.Kind.RHS_LOWER : Parameter.Kind.RHS_UPPER;
        return Parameter.of(problem, problem.rowBounds().isFixed(i) ? Parameter.Kind.RHS : side, i);
    }

    private static Sensitivity report(Problem problem) {
        return Sensitivity.of(Models.basis(problem), Monitor.SILENT);
    }
}
