package org.centerpath.presolve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.centerpath.core.Bounds;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.core.Triplets;
import org.centerpath.core.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandardFormTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** Variables that are bounded below, above, on both sides, free and fixed, and rows of the same five kinds. */
    private final Problem source = Problem.draft(SparseMatrix.of(
                    new double[] {1, 2, 0, 0, 1},
                    new double[] {0, 1, 1, 0, 0},
                    new double[] {1, 0, 0, 1, 0},
                    new double[] {1, 1, 1, 1, 1},
                    new double[] {0, 0, 1, 1, 1}))
            .costs(1, -2, 3, -4, 5)
            .hessian(new Triplets()
                    .add(1, 1, 2)
                    .add(1, 3, 1)
                    .add(3, 1, 1)
                    .add(3, 3, 4)
                    .toMatrix(5, 5))
            .constant(7)
            .bounds(Bounds.of(
                    new double[] {1, -INFINITY, -9, -INFINITY, 2}, new double[] {INFINITY, 4, 1, INFINITY, 2}))
            .rowBounds(Bounds.of(
                    new double[] {3, -INFINITY, -2, -INFINITY, -1}, new double[] {INFINITY, 5, 6, INFINITY, -1}))
            .build();

    private final StandardForm form = new StandardForm(source);

    @Test
    void anInteriorPointKeepsItsPlaceAndItsValue() {
        double[] x = {2, 3, 0, -3, 2};
        double[] v = form.transformStart(x).orElseThrow();
        Problem standard = form.problem();
        assertTrue(Arrays.stream(v).allMatch(value -> value > 0));
        assertArrayEquals(standard.rowBounds().lowers(), standard.matrix().times(v));
        assertEquals(source.objective(x), standard.objective(v));
        assertArrayEquals(
                x,
                form.restorePoint(new Point(v, new double[standard.constraints()]))
                        .x());
    }

    @Test
    void namesWhatEachVariableMeasures() {
        assertEquals(
                "x1 x2.upper x3.upper x4.plus x4.minus r1.surplus r2.slack r3.surplus x3 r3.slack",
                String.join(" ", form.problem().variableNames()));
        assertEquals("the upper side of constraint r3", form.origin(9).description());
    }

    @ParameterizedTest
    @CsvSource({
        "0, 1, lies on the lower bound of variable x1",
        "1, 5, violates the upper bound of variable x2",
        "1, -1, violates the lower side of constraint r1",
        "0, 9, lies on the upper side of constraint r3",
        "4, 3, violates fixed variable x5",
        "2, 0.5, violates equality constraint r5"
    })
    void refusesAStartThatIsNotInterior(int variable, double value, String fault) {
        double[] x = {2, 3, 0, -3, 2};
        x[variable] = value;
        StopException refusal = assertThrows(StopException.class, () -> form.transformStart(x));
        assertEquals(Status.INVALID, refusal.status());
        assertEquals("The start is not strictly interior: it " + fault + ".", refusal.reason());
    }

    @Test
    void theAugmentedProblemStartsFeasibleAndNearTheCentralPath() {
        var augmented = new AugmentedProblem(form.problem(), 64, 1000);
        Problem problem = augmented.problem();
        Point start = augmented.start(0.1);
        assertArrayEquals(problem.rowBounds().lowers(), problem.matrix().times(start.x()), 1e-12);
        double mu = -64 * start.y()[problem.constraints() - 1];
        double[] products = Vectors.product(start.x(), problem.reducedCosts(start));
        Arrays.setAll(products, j -> products[j] / mu - 1);
        assertEquals(0.1, Vectors.norm(products), 1e-12);
    }
}
