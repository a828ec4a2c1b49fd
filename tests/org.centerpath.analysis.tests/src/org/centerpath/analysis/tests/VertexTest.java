package org.centerpath.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.centerpath.analysis.Basis;
import org.centerpath.analysis.BasisStatus;
import org.centerpath.analysis.Monitor;
import org.centerpath.analysis.Sensitivity;
import org.centerpath.analysis.Vertex;
import org.centerpath.core.Bounds;
import org.centerpath.core.Outcome;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Solution;
import org.centerpath.core.Status;
import org.centerpath.core.Vectors;
import org.centerpath.core.Verdict;
import org.centerpath.core.Verifier;
import org.centerpath.testkit.Cases;
import org.centerpath.testkit.Conditions;
import org.centerpath.testkit.Planted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VertexTest {
    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    @Test
    void givesWholeNumbersExactly() {
        Basis basis = Models.basis(Models.plant());
        assertArrayEquals(new double[] {2, 6}, basis.solution().point().x());
        assertArrayEquals(new double[] {0, 1.5, 1}, basis.solution().point().y());
        assertEquals(36, basis.solution().objective());
        assertEquals(BasisStatus.BASIC, basis.constraint(0));
        assertEquals(BasisStatus.UPPER, basis.constraint(1));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void findsABasisOfADegenerateProblem(int seed) {
        Planted planted = Planted.optimum(seed, Planted.Shape.linear(5 + seed, 8 + 2 * (seed % 20)));
        planted = (seed % 2 == 0 ? planted : planted.maximized()).rescaled(seed, seed % 8);
        assertOptimalBasis(Models.basis(planted.problem()), planted.objective());
    }

    /** With nothing to go by, both simplex methods have to do all the work. */
    @ParameterizedTest
    @MethodSource("seeds")
    void mendsAPointThatIsFarFromOptimal(int seed) {
        Planted planted = Planted.optimum(seed, Planted.Shape.linear(10 + 4 * seed, 15 + 5 * seed));
        Problem problem = planted.problem();
        Vertex vertex = Vertex.of(claim(problem), Monitor.SILENT);
        assertEquals(Status.OPTIMAL, vertex.result().status());
        assertOptimalBasis(vertex.basis().orElseThrow(), planted.objective());
    }

    @Test
    void neverMakesAnOptimumOfAProblemThatHasNone() {
        for (int seed = 0; seed < 20; seed++) {
            var shape = Planted.Shape.linear(8, 12);
            for (Planted planted : List.of(Planted.infeasible(seed, shape), Planted.unbounded(seed, shape))) {
                Vertex vertex = Vertex.of(claim(planted.problem()), Monitor.SILENT);
                assertEquals(Status.INACCURATE, vertex.result().status());
                assertEquals(1, vertex.result().warnings().size());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void polishesAQuadraticProgram(int seed) {
        Planted planted = Planted.optimum(seed, Planted.Shape.quadratic(3 + seed / 2, 6 + seed));
        planted = seed % 2 == 0 ? planted : planted.maximized();
        Basis basis = Models.basis(planted.problem());
        assertEquals(planted.objective(), basis.solution().objective(), 1e-11 * (1 + Math.abs(planted.objective())));
        Conditions.assertOptimal(planted.problem(), basis.solution(), 1e-11);
    }

    static List<Cases.Case> linearCases() {
        return Cases.matching("solve_.*").stream()
                .filter(sample -> sample.status().equals("optimal"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("linearCases")
    void takesAwkwardModels(Cases.Case sample) {
        Basis basis = Models.basis(sample.problem());
        assertEquals(sample.objective(), basis.solution().objective(), 1e-9 * (1 + Math.abs(sample.objective())));
        assertEquals(
                sample.problem().variables(),
                Sensitivity.of(basis, Monitor.SILENT).variables().size());
    }

    @Test
    void keepsTheInteriorSolutionIfStopped() {
        Result interior = Models.solve(Models.plant());
        Vertex vertex = Vertex.of(interior, Models.STOPPED);
        assertTrue(vertex.basis().isEmpty());
        assertSame(interior.optimum(), vertex.result().optimum());
        assertEquals(
                List.of("Crossover did not finish. Out of time. The solver's own solution stands."),
                vertex.result().warnings());
    }

    /** An inaccurate result at the origin. */
    private static Result claim(Problem problem) {
        var origin = new Point(new double[problem.variables()], new double[problem.constraints()]);
        Verdict verdict =
                new Verifier(problem, 0).judge(new Outcome.Undecided(Status.INACCURATE, "", Optional.of(origin)));
        return new Result(problem, "none", verdict, 0, 0, List.of(), List.of());
    }

    private static void assertOptimalBasis(Basis basis, double objective) {
        Problem problem = basis.problem();
        Solution solution = basis.solution();
        assertEquals(objective, solution.objective(), 1e-11 * (1 + Math.abs(objective)));
        Conditions.assertOptimal(problem, solution, 1e-9);
        var columns = new ArrayList<double[]>();
        for (int j = 0; j < problem.variables(); j++) {
            assertStatus(basis.variable(j), problem.bounds(), j, solution.value(j), solution.reducedCost(j));
            if (basis.variable(j) == BasisStatus.BASIC) {
                var unit = new double[problem.variables()];
                unit[j] = 1;
                columns.add(problem.matrix().times(unit));
            }
        }
        for (int i = 0; i < problem.constraints(); i++) {
            assertStatus(basis.constraint(i), problem.rowBounds(), i, solution.activity(i), solution.dual(i));
            if (basis.constraint(i) == BasisStatus.BASIC) {
                columns.add(new double[problem.constraints()]);
                columns.get(columns.size() - 1)[i] = 1;
            }
        }
        assertEquals(problem.constraints(), columns.size());
        assertIndependent(columns);
    }

    private static void assertStatus(BasisStatus status, Bounds bounds, int k, double level, double marginal) {
        double error =
                switch (status) {
                    case BASIC -> marginal;
                    case LOWER -> level - bounds.lower(k);
                    case UPPER -> level - bounds.upper(k);
                    case FREE -> bounds.isFree(k) ? level : Models.INF;
                };
        assertEquals(0, error, 1e-9, status + " at " + k);
    }

    /** Gram and Schmidt leave something of every vector. */
    private static void assertIndependent(List<double[]> vectors) {
        for (int k = 0; k < vectors.size(); k++) {
            double[] v = vectors.get(k);
            double before = Vectors.norm(v);
            for (double[] u : vectors.subList(0, k)) {
                Vectors.add(-Vectors.dot(u, v) / Vectors.dot(u, u), u, v);
            }
            assertTrue(Vectors.norm(v) > 1e-10 * before);
        }
    }
}
