package org.centerpath.simplex.lu;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Triplets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparseLuTest {
    private static final int SIZE = 60;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void solvesBothWaysThroughManyReplacements(int seed) {
        var random = new SplittableRandom(seed);
        var entries = new Triplets();
        for (int j = 0; j < 3 * SIZE; j++) {
            entries.add(j % SIZE, j, 3);
            for (int k = random.nextInt(4); k > 0; k--) {
                entries.add(random.nextInt(SIZE), j, random.nextDouble(-1, 1));
            }
        }
        SparseMatrix matrix = entries.toMatrix(SIZE, 3 * SIZE);
        var lu = new SparseLu(SIZE);
        int[] basis = lu.factorize(matrix, IntStream.range(0, SIZE).toArray(), Checkpoint.NONE);
        int updates = 0;
        for (int entering = SIZE; entering < 3 * SIZE; entering++) {
            assertSolves(lu, matrix, basis, random.doubles(SIZE, -1, 1).toArray());
            var column = new SparseVector(SIZE);
            for (int k = matrix.begin(entering); k < matrix.end(entering); k++) {
                column.add(matrix.row(k), matrix.value(k));
            }
            lu.solve(column);
            int p = 0;
            for (int i = column.first(); i >= 0; i = column.next(i)) {
                p = Math.abs(column.get(i)) > Math.abs(column.get(p)) ? i : p;
            }
            basis[p] = entering;
            if (lu.replace(p, column.get(p))) {
                updates++;
            } else {
                basis = lu.factorize(matrix, basis, Checkpoint.NONE);
            }
        }
        assertTrue(updates > 1.8 * SIZE, "Only " + updates + " replacements were updates");
    }

    @Test
    void leavesOutADependentColumn() {
        SparseMatrix matrix = SparseMatrix.of(
                new double[] {1, 2, 3, -1, 0, 0}, new double[] {4, 5, 9, 0, -1, 0}, new double[] {7, 8, 15, 0, 0, -1});
        var lu = new SparseLu(3);
        int[] basis = lu.factorize(matrix, new int[] {0, 1, 2}, Checkpoint.NONE);
        assertEquals(1, Arrays.stream(basis).filter(j -> j < 0).count());
        Arrays.setAll(basis, i -> basis[i] < 0 ? 3 + i : basis[i]);
        assertSolves(lu, matrix, basis, new double[] {1, -2, 5});
    }

    private static void assertSolves(SparseLu lu, SparseMatrix matrix, int[] basis, double[] b) {
        var x = new SparseVector(b.length);
        var y = new SparseVector(b.length);
        for (int i = 0; i < b.length; i++) {
            x.add(i, b[i]);
            y.add(i, b[i]);
        }
        lu.solve(x);
        lu.solveTransposed(y);
        var spread = new double[matrix.columns()];
        for (int p = x.first(); p >= 0; p = x.next(p)) {
            spread[basis[p]] = x.get(p);
        }
        assertArrayEquals(b, matrix.times(spread), 1e-11);
        assertArrayEquals(
                b,
                Arrays.stream(basis).mapToDouble(j -> matrix.dot(j, y.values)).toArray(),
                1e-11);
    }
}
