package org.centerpath.core.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import org.centerpath.core.Bounds;
import org.centerpath.core.Constraint;
import org.centerpath.core.Expression;
import org.centerpath.core.Problem;
import org.centerpath.core.ProblemBuilder;
import org.centerpath.core.Sense;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ProblemBuilderTest {
    private final ProblemBuilder model = Problem.builder("test");
    private final Variable x = model.variable("x");
    private final Variable y = model.variable("y", -1, 1e20);

    @Test
    void movesConstantsAcrossAndAddsRepeatedTerms() {
        Constraint row =
                model.constraint("row", x.times(2).plus(3, y).minus(x).plus(4)).between(5, 9);
        Problem problem = model.build();
        assertEquals(SparseMatrix.of(new double[] {1, 3}), problem.matrix());
        assertEquals(Bounds.uniform(1, 1, 5), problem.rowBounds());
        assertEquals("row", problem.constraintNames().get(row.index()));
        assertFalse(problem.bounds().hasUpper(y.index()));
    }

    @Test
    void multipliesOutAQuadraticObjective() {
        Problem problem =
                model.maximize(x.minus(2, y).plus(1).squared().times(-1)).build();
        assertEquals(Sense.MAXIMIZE, problem.sense());
        assertEquals(SparseMatrix.of(new double[] {-2, 4}, new double[] {4, -8}), problem.hessian());
        assertEquals(-16, problem.objective(new double[] {7, 2}));
    }

    @Test
    void takesAVeryLongSum() {
        Problem problem =
                model.minimize(Expression.sum(Collections.nCopies(200_000, x))).build();
        assertEquals(200_000, problem.cost(0));
    }

    @Test
    void aProblemDoesNotChangeWithItsSources() {
        double[] costs = {1, 2};
        Problem problem = model.build().toDraft().costs(costs).build();
        costs[0] = 9;
        problem.costs()[1] = 9;
        problem.bounds().lowers()[0] = 9;
        model.variable("later");
        assertArrayEquals(new double[] {1, 2}, problem.costs());
        assertArrayEquals(new double[] {0, -1}, problem.bounds().lowers());
    }

    @Test
    void namesWhatIsWrong() {
        assertRefused("called x", () -> model.variable("x"));
        assertRefused("bounds of z", () -> model.variable("z", Double.NaN, 1));
        assertRefused("square is quadratic", () -> model.constraint("square", x.squared()));
        assertRefused("above two", () -> model.minimize(x.squared().times(y)));
        assertRefused(
                "w belongs to another",
                () -> model.minimize(x.times(Problem.builder("other").variable("w"))));
        assertRefused(
                "not symmetric",
                () -> model.build()
                        .toDraft()
                        .hessian(SparseMatrix.of(new double[] {1, 1}, new double[] {0, 1}))
                        .build());
        assertRefused("Expected 2 costs", () -> model.build().toDraft().costs(1).build());
        model.constraint("row", y.times(Double.NaN)).atMost(1);
        assertRefused("y in constraint row is NaN", model::build);
    }

    @Test
    void refusesAConstraintWithNoRightHandSide() {
        model.constraint("open", x);
        assertRefused("open needs", model::build);
    }

    private static void assertRefused(String cause, Executable action) {
        String message =
                String.valueOf(assertThrows(RuntimeException.class, action).getMessage());
        assertTrue(message.contains(cause), message);
    }
}
