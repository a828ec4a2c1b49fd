package org.centerpath.linalg;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.StopException;
import org.centerpath.core.Triplets;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.junit.jupiter.api.Test;

class DefinitenessTest {
    @Test
    void turnsAtTheSmallestEigenvalue() {
        var random = new Random(1);
        for (int n = 1; n < 60; n++) {
            var q = new double[n][n];
            for (int k = 0; k < 3 * n; k++) {
                int i = random.nextInt(n);
                int j = random.nextInt(n);
                q[i][j] = random.nextGaussian();
                q[j][i] = q[i][j];
            }
            double smallest = smallestEigenvalue(q);
            assertTrue(isDefinite(q, 1e-8 - smallest));
            assertFalse(isDefinite(q, -1e-8 - smallest));
        }
    }

    @Test
    void needsAShiftForASemidefiniteMatrix() {
        for (double[][] q : new double[][][] {{{1, -1}, {-1, 1}}, {{2, 0}, {0, 0}}}) {
            assertFalse(isDefinite(q, 0));
            assertTrue(isDefinite(q, 1e-10));
        }
    }

    @Test
    void refusesWhatIsNotASquareOfNumbers() {
        assertFalse(isDefinite(new double[][] {{1, Double.NaN}, {Double.NaN, 1}}, 0));
        assertThrows(IllegalArgumentException.class, () -> isDefinite(new double[][] {{1, 2}}, 0));
    }

    @Test
    void refusesAFactorThatCannotFit() {
        // A random graph of this degree fills in a dense block of over half its vertices: more than n² bytes.
        int n = (int) Math.sqrt(Runtime.getRuntime().maxMemory());
        var random = new Random(1);
        var entries = new Triplets();
        for (int j = 0; j < n; j++) {
            entries.add(j, j, 1);
            for (int k = 0; k < 10; k++) {
                int i = random.nextInt(n);
                entries.add(Math.max(i, j), Math.min(i, j), 1);
            }
        }
        StopException stop = assertThrows(
                StopException.class, () -> Definiteness.isPositiveDefinite(entries.toMatrix(n, n), 0, Checkpoint.NONE));
        assertTrue(stop.reason().contains("MB of memory"), stop.reason());
    }

    private static boolean isDefinite(double[][] q, double shift) {
        return Definiteness.isPositiveDefinite(SparseMatrix.of(q), shift, Checkpoint.NONE);
    }

    private static double smallestEigenvalue(double[][] q) {
        var eigen = DecompositionFactory_DDRM.eig(q.length, false, true);
        assertTrue(eigen.decompose(new DMatrixRMaj(q)));
        double smallest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < q.length; i++) {
            smallest = Math.min(smallest, eigen.getEigenvalue(i).real);
        }
        return smallest;
    }
}
