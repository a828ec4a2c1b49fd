package org.centerpath.linalg.kkt;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Triplets;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.MinimumDegree;
import org.centerpath.linalg.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KktSystemTest {
    /** With and without a dense column, a coupling Q and a repeated row. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15})
    void solvesTheUnregularisedSystem(int variant) {
        var random = new Random(variant);
        int m = 300;
        int n = 500;
        SparseMatrix a = matrix(random, m, n, (variant & 1) != 0, (variant & 4) != 0);
        var coupling = new Triplets();
        for (int j = 1; (variant & 2) != 0 && j < 50; j++) {
            coupling.add(j, j, 1).add(j - 1, j - 1, 1).add(j, j - 1, -1).add(j - 1, j, -1);
        }
        SparseMatrix q = coupling.toMatrix(n, n);
        double[] d =
                random.doubles(n, -3, 3).map(exponent -> Math.pow(10, exponent)).toArray();
        double[] x = random.doubles(n, -1, 1).toArray();
        double[] f = Vectors.scaled(-1, Vectors.product(d, x));
        q.addTimes(-1, x, f);
        a.addTransposeTimes(1, random.doubles(m, -1, 1).toArray(), f);
        double[] rhs = Arrays.copyOf(f, n + m);
        System.arraycopy(a.times(x), 0, rhs, n, m);

        var solution = new double[n + m];
        try (var workers = new Workers(2)) {
            var kkt = new KktSystem(a, q, List.of(new MinimumDegree()), workers, Checkpoint.NONE);
            kkt.factorize(d);
            assertTrue(variant < 8 || kkt.raisePrecision());
            kkt.solve(rhs, solution);
            kkt.refine(rhs, solution, 1e-11, 1e-11);
        }
        assertArrayEquals(x, Arrays.copyOf(solution, n), 1e-9);
    }

    /** The rows differ by 2⁻³⁰, so in doubles AAᵀ is singular. */
    @Test
    void twiceThePrecisionTellsNearlyDependentRowsApart() {
        var a = SparseMatrix.of(new double[] {1, 1}, new double[] {1, 1 + 0x1p-30});
        double[] rhs = {0, 0, 3, 3 + 0x1p-29};
        var solution = new double[4];
        try (var workers = new Workers(1)) {
            var kkt = new KktSystem(a, SparseMatrix.zero(2, 2), List.of(new MinimumDegree()), workers, Checkpoint.NONE);
            kkt.factorize(new double[] {1, 1});
            kkt.solve(rhs, solution);
            assertNotEquals(2, solution[1], 0.1);
            assertTrue(kkt.raisePrecision());
            kkt.solve(rhs, solution);
        }
        assertArrayEquals(new double[] {1, 2}, Arrays.copyOf(solution, 2), 1e-8);
    }

    /**
     * Each column of a free variable joins two rows, with a Θ whose rounding error hides the rest of both. The rows differ
     * in scale, so that refinement cannot mend all pairs in a few steps.
     */
    @Test
    void aLimitOnThetaKeepsTheRowsAccurate() {
        int pairs = 200;
        var random = new Random(1);
        var entries = new Triplets();
        var d = new double[2 * pairs];
        var rhs = new double[4 * pairs];
        for (int k = 0; k < 2 * pairs; k += 2) {
            entries.add(k, k, 1).add(k + 1, k, 1).add(k + 1, k + 1, 1);
            d[k] = 1e-17;
            d[k + 1] = Math.pow(10, 4 * random.nextDouble() - 2);
            rhs[2 * pairs + k + 1] = 1;
        }
        SparseMatrix a = entries.toMatrix(2 * pairs, 2 * pairs);
        var solution = new double[rhs.length];
        try (var workers = new Workers(1)) {
            var kkt = new KktSystem(
                    a, SparseMatrix.zero(d.length, d.length), List.of(new MinimumDegree()), workers, Checkpoint.NONE);
            kkt.factorize(d);
            kkt.solve(rhs, solution);
            kkt.refine(rhs, solution, 1e-8, 1e-8);
            assertTrue(kkt.error() > 1e4);
            assertTrue(kkt.limitTheta());
            kkt.solve(rhs, solution);
            kkt.refine(rhs, solution, 1e-8, 1e-8);
            assertFalse(kkt.limitTheta());
        }
        assertArrayEquals(Arrays.copyOfRange(rhs, d.length, rhs.length), a.times(solution), 1e-8);
    }

    /** Dividing the rows' regularisation by s² has the same effect as multiplying the rows by s. */
    @Test
    void theRowsRegularisationIsAParameter() {
        var a = SparseMatrix.of(new double[] {1, 3});
        double[] weakened = solveCoupled(a, 0x1p-10, 5);
        double[] scaled = solveCoupled(a.scaled(32), 1, 32 * 5);
        assertArrayEquals(new double[] {scaled[0], scaled[1], 32 * scaled[2]}, weakened);
        double[] usual = solveCoupled(a, 1, 5);
        assertTrue(100 * Math.abs(a.times(weakened)[0] - 5) < Math.abs(a.times(usual)[0] - 5));
        assertThrows(IllegalArgumentException.class, () -> solveCoupled(a, 0, 5));
    }

    private static double[] solveCoupled(SparseMatrix a, double rowRegularisation, double g) {
        var q = SparseMatrix.of(new double[] {2, 1}, new double[] {1, 2});
        var solution = new double[3];
        try (var workers = new Workers(1)) {
            var kkt = new KktSystem(a, q, rowRegularisation, List.of(new MinimumDegree()), workers, Checkpoint.NONE);
            kkt.factorize(new double[] {1, 1});
            kkt.solve(new double[] {0, 0, g}, solution);
        }
        return solution;
    }

    private static SparseMatrix matrix(Random random, int m, int n, boolean denseColumn, boolean repeatedRow) {
        var entries = new Triplets();
        for (int i = 0; i < m - 1; i++) {
            int[] columns = {i, m + random.nextInt(n - m), random.nextInt(n), denseColumn ? n - 1 : i};
            for (int j : columns) {
                double value = 1 + random.nextDouble();
                entries.add(i, j, value).add(m - 1, j, repeatedRow && i == 0 ? value : 0);
            }
        }
        return entries.add(m - 1, m - 1, repeatedRow ? 0 : 1).toMatrix(m, n);
    }
}
