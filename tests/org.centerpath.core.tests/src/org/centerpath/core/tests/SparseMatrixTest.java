package org.centerpath.core.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Triplets;
import org.junit.jupiter.api.Test;

class SparseMatrixTest {
    @Test
    void sumsRepeatsDropsZerosAndSortsRows() {
        SparseMatrix a = new Triplets()
                .add(2, 0, 1)
                .add(0, 0, 5)
                .add(2, 0, 2)
                .add(1, 1, 4)
                .add(1, 1, -4)
                .add(0, 1, 0)
                .toMatrix(3, 2);
        assertEquals(SparseMatrix.of(new double[] {5, 0}, new double[] {0, 0}, new double[] {3, 0}), a);
        assertEquals(2, a.nonzeros());
        assertEquals(List.of(0, 2), List.of(a.row(0), a.row(1)));
    }

    @Test
    void entriesInTheOrderOfTheColumnsGiveTheSameMatrix() {
        SparseMatrix expected = SparseMatrix.of(new double[] {5, 0, 0}, new double[] {3, 0, 4});
        assertEquals(
                expected, new Triplets().add(0, 0, 5).add(1, 0, 3).add(1, 2, 4).toMatrix(2, 3));
        assertEquals(
                expected,
                new Triplets()
                        .add(0, 0, 5)
                        .add(1, 0, 3)
                        .add(0, 1, 0)
                        .add(1, 2, 4)
                        .toMatrix(2, 3));
        assertEquals(
                expected,
                new Triplets()
                        .add(0, 0, 5)
                        .add(1, 0, 1)
                        .add(1, 0, 2)
                        .add(1, 2, 4)
                        .toMatrix(2, 3));
    }

    @Test
    void refusesAnEntryOutsideTheMatrix() {
        assertThrows(
                IllegalArgumentException.class,
                () -> new Triplets().add(0, 2, 1).toMatrix(2, 2));
    }

    @Test
    void multipliesTransposesAndScales() {
        SparseMatrix a = SparseMatrix.of(new double[] {1, 0, 2}, new double[] {0, 3, 4});
        assertArrayEquals(new double[] {7, 18}, a.times(new double[] {1, 2, 3}));
        double[] y = {1, 1, 1};
        a.addTransposeTimes(2, new double[] {1, -1}, y);
        assertArrayEquals(new double[] {3, -5, -3}, y);
        assertEquals(4, a.transpose().get(2, 1));
        assertEquals(120, a.scaled(new double[] {1, 10}, new double[] {1, 2, 3}).get(1, 2));
    }
}
