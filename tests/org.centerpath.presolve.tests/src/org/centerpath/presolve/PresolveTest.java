package org.centerpath.presolve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.centerpath.core.Bounds;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.junit.jupiter.api.Test;

class PresolveTest {
    @Test
    void singletonRowBecomesABoundAndGetsItsDualBack() {
        Problem problem = Problem.draft(SparseMatrix.of(new double[] {2}))
                .costs(3)
                .rowBounds(Bounds.uniform(1, 4, 10))
                .build();
        Presolve presolve = Presolve.of(problem, Checkpoint.NONE);
        assertEquals(6, presolve.problem().constant());
        Point point = presolve.restorePoint(new Point(new double[0], new double[0]));
        assertArrayEquals(new double[] {2}, point.x());
        assertArrayEquals(new double[] {1.5}, point.y());
    }
}
