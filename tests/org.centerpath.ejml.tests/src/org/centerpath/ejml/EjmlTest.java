package org.centerpath.ejml;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.centerpath.core.Problem;
import org.centerpath.core.Solution;
import org.centerpath.core.SparseMatrix;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

final class EjmlTest {
    private static final double INF = Double.POSITIVE_INFINITY;

    @Test
    void everyKindOfMatrixConvertsBothWays() {
        var random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            var dense = new DMatrixRMaj(random.nextInt(6), random.nextInt(6));
            var compressed = new DMatrixSparseCSC(dense.numRows, dense.numCols);
            var triplets = new DMatrixSparseTriplet(dense.numRows, dense.numCols, 1);
            for (int k = random.nextInt(dense.getNumElements() + 1); k > 0; k--) {
                int i = random.nextInt(dense.numRows);
                int j = random.nextInt(dense.numCols);
                double value = random.nextInt(-3, 4);
                for (DMatrix matrix : new DMatrix[] {dense, compressed, triplets}) {
                    matrix.set(i, j, value);
                }
            }
            SparseMatrix ours = Ejml.toSparseMatrix(dense);
            assertEquals(ours, Ejml.toSparseMatrix(compressed));
            assertEquals(ours, Ejml.toSparseMatrix(triplets));
            assertArrayEquals(dense.data, Ejml.toDense(ours).data);
            DMatrixSparseCSC back = Ejml.toCsc(ours);
            for (int k = 0; k < dense.getNumElements(); k++) {
                assertEquals(dense.get(k), back.get(k / dense.numCols, k % dense.numCols));
            }
        }
    }

    @Test
    void aVectorIsARowOrAColumn() {
        double[] elements = {1, 0, -INF};
        assertArrayEquals(elements, Ejml.toArray(matrix(elements)));
        assertArrayEquals(elements, Ejml.toArray(Ejml.toColumn(elements)));
        assertArrayEquals(elements, Ejml.toArray(Ejml.toCsc(SparseMatrix.of(elements))));
    }

    @Test
    void blocksAreStackedInTheOrderOfTheCalls() {
        Solution optimum = solve(MatrixProblemBuilder.maximize(Ejml.toColumn(3, 5, -1))
                .atMost(matrix(new double[] {0, 2, 0}, new double[] {3, 2, 0}), Ejml.toColumn(12, 18))
                .atLeast(matrix(new double[] {1, 1, 1}), Ejml.toColumn(1))
                .build());
        assertArrayEquals(new double[] {2, 6, 0}, Ejml.values(optimum).data, 1e-12);
        assertArrayEquals(new double[] {1.5, 1, 0}, Ejml.duals(optimum).data, 1e-12);
        assertArrayEquals(new double[] {12, 18, 8}, Ejml.activities(optimum).data, 1e-12);
        assertArrayEquals(new double[] {0, 0, -1}, Ejml.reducedCosts(optimum).data, 1e-12);
    }

    @Test
    void aHessianMayBeAsymmetricByRounding() {
        Solution optimum = solve(MatrixProblemBuilder.minimize(Ejml.toColumn(6, 0))
                .hessian(matrix(new double[] {2, 1}, new double[] {Math.nextUp(1.0), 2}))
                .equalTo(matrix(new double[] {1, 1}), Ejml.toColumn(2))
                .bounds(-INF, INF)
                .build());
        assertArrayEquals(new double[] {-2, 4}, Ejml.values(optimum).data, 1e-12);
    }

    @Test
    void aMistakeIsNamedAndChangesNothing() {
        var builder = MatrixProblemBuilder.minimize(Ejml.toColumn(1, 1));
        DMatrixRMaj triangle = matrix(new double[] {2, 1}, new double[] {0, 2});
        assertRefused("element (0, 1) is 1.0 but (1, 0) is 0.0", () -> builder.hessian(triangle));
        assertRefused("Expected 2 right-hand sides but got 1", () -> builder.atMost(triangle, Ejml.toColumn(1)));
        assertRefused("Expected 2 columns of A but got 1", () -> builder.equalTo(Ejml.toColumn(1), Ejml.toColumn(1)));
        assertRefused("Expected a vector but got a matrix of 2 × 2", () -> builder.bounds(triangle, triangle));
        assertEquals(0, builder.build().constraints());
        builder.atLeast(matrix(new double[] {1, Double.NaN}), Ejml.toColumn(1));
        assertRefused("is NaN", () -> builder.build());
        assertRefused("too large to be dense", () -> Ejml.toDense(SparseMatrix.zero(100_000, 100_000)));
    }

    private static void assertRefused(String cause, Executable call) {
        String message = String.valueOf(assertThrows(IllegalArgumentException.class, call));
        assertTrue(message.contains(cause), message);
    }

    private static DMatrixRMaj matrix(double[]... rows) {
        return new DMatrixRMaj(rows);
    }

    private static Solution solve(Problem problem) {
        return SolverService.create()
                .solve(problem, SolveRequest.defaults().with("vertex", "on"))
                .optimum();
    }
}
