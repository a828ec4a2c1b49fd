package org.centerpath.service.centre;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.centerpath.core.Bounds;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.junit.jupiter.api.Test;

/** The verification of a centre, on points whose errors are known. */
class CentreConditionsTest {
    private static final double INF = Double.POSITIVE_INFINITY;

    /** The point (a, b) with the multiplier y, for lower ≤ x₀ + x₁ ≤ upper and x ≥ 0. */
    private static CentreConditions at(double lower, double upper, double a, double b, double y) {
        Problem problem = Problem.draft(SparseMatrix.of(new double[] {1, 1}))
                .rowBounds(Bounds.uniform(1, lower, upper))
                .build();
        return new CentreConditions(problem, new Point(new double[] {a, b}, new double[] {y}));
    }

    @Test
    void theCentreHasNoError() {
        assertEquals(0, at(-INF, 6, 2, 2, -0.5).error());
        assertEquals(3 * Math.log(2), at(-INF, 6, 2, 2, -0.5).logSlacks(), 1e-15);
        assertEquals(0, at(4, 4, 2, 2, -0.5).error());
    }

    @Test
    void anotherInteriorPointHasItsRelativeError() {
        assertEquals(0.01, at(-INF, 6, 2.02, 1.98, -0.5).error(), 1e-12);
        assertEquals(0.5, at(-INF, 7, 2, 2, -0.5).error(), 1e-12);
    }

    @Test
    void aPointOutsideTheRegionFails() {
        assertEquals(INF, at(-INF, 4, 2, 2, -0.5).error());
        assertEquals(INF, at(4.001, 4.001, 2, 2, -0.5).error());
    }

    @Test
    void slacksThatOnlyAResidualCreatesAreExposed() {
        assertTrue(at(0, 0, 1e-12, 1e-12, -1e12).error() > 1);
    }

    @Test
    void aFreeVariableMustBeBalancedToo() {
        Problem problem = Problem.draft(SparseMatrix.of(new double[] {1}))
                .bounds(Bounds.uniform(1, -INF, INF))
                .rowBounds(Bounds.uniform(1, 0, 3))
                .build();
        assertTrue(new CentreConditions(problem, new Point(new double[] {1}, new double[] {0.5})).error() > 0.1);
    }
}
