package org.centerpath.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.linalg.internal.Permutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparseLdlTest {
    private static final Ordering NATURAL = (graph, checkpoint) -> Permutations.identity(graph.size());
    private static final List<Ordering> ORDERINGS = List.of(new MinimumDegree(), new NestedDissection(), NATURAL);

    @Test
    void recoversPlantedSolutionsOfSmallMatrices() {
        var random = new Random(1);
        for (int seed = 0; seed < 300; seed++) {
            int n = seed / 2;
            Sample sample = Sample.random(n, n * random.nextInt(8) / 2, seed);
            for (Ordering ordering : ORDERINGS) {
                assertSolves(sample, ordering, 1);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void recoversPlantedSolutionsOfLargeMatrices(int threads) {
        assertSolves(Sample.grid(150, 150, 1, 1), new NestedDissection(), threads);
        assertSolves(Sample.grid(12, 12, 12, 2), new MinimumDegree(), threads);
        assertSolves(Sample.grid(5, 5000, 1, 1), NATURAL, threads);
        assertSolves(Sample.grid(80, 700, 1, 1), NATURAL, threads); // more than one slab
        assertSolves(Sample.random(3000, 15_000, 1), new MinimumDegree(), threads);
        assertSolves(Sample.random(50_000, 20_000, 2), new MinimumDegree(), threads);
        assertSolves(Sample.arrow(30_000, 3), new MinimumDegree(), threads);
    }

    @Test
    void repeatsBitForBit() {
        Sample sample = Sample.grid(16, 16, 16, 1);
        double[] rhs = new Random(1).doubles(sample.size()).toArray();
        double[] expected = solve(sample, new MinimumDegree(), 3, rhs);
        for (int run = 0; run < 5; run++) {
            assertArrayEquals(expected, solve(sample, new MinimumDegree(), 3, rhs));
        }
    }

    @Test
    void dropsADependentRow() {
        var sample = Sample.of(SparseMatrix.of(new double[][] {{4}, {2, 1}, {0, 0, 5}}), new boolean[3]);
        assertRepairs(sample, PivotRule.DEFAULT, new double[] {8, 4, 5}, new double[] {2, 0, 1});
    }

    @Test
    void givesAPivotItsExpectedSign() {
        var sample = Sample.of(SparseMatrix.of(new double[][] {{4}}), new boolean[] {true});
        assertRepairs(sample, new PivotRule(0, 0.5), new double[] {6}, new double[] {-3});
    }

    @Test
    void repairsAnEmptyRow() {
        var sample = Sample.of(SparseMatrix.zero(1, 1), new boolean[1]);
        assertRepairs(sample, new PivotRule(0, 2), new double[] {6}, new double[] {3});
    }

    @Test
    void seesCancellationAmongUpdatesOfBothSigns() {
        // The last pivot is 1e-3 + 1e8 − 1e8: large beside its own entry, and nothing beside the magnitude of 2e8.
        var lower = SparseMatrix.of(new double[][] {{-1}, {0, 1}, {1e4, 1e4, 1e-3}});
        var sample = Sample.of(lower, new boolean[] {true, false, false});
        assertRepairs(sample, new PivotRule(1e-10, 1), new double[] {0, 0, 2e4 + 1e-7}, new double[] {1, -1, 1e-4});
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void stopsInsideALargeFrontAndCanStartAgain(int threads) {
        Sample sample = Sample.arrow(700, 700);
        try (var workers = new Workers(threads)) {
            var ldl = new SparseLdl(sample.analyse(NATURAL), sample.negative(), workers);
            var calls = new AtomicInteger();
            Checkpoint stop = () -> {
                if (calls.incrementAndGet() == 20) {
                    throw new StopException(Status.CANCELLED, "Cancelled");
                }
            };
            assertThrows(StopException.class, () -> ldl.factorize(sample.values(), stop));
            assertThrows(IllegalStateException.class, () -> ldl.solve(new double[sample.size()]));
            assertRecovers(ldl, sample);
        }
    }

    @Test
    void keepsNothingFromValuesThatAreNotNumbers() {
        Sample sample = Sample.grid(14, 14, 14, 1);
        double[] spoilt = sample.values().clone();
        for (int k = 0; k < spoilt.length; k += 50) {
            spoilt[k] = k % 100 == 0 ? Double.NaN : Double.POSITIVE_INFINITY;
        }
        try (var workers = new Workers(2)) {
            var ldl = new SparseLdl(sample.analyse(new MinimumDegree()), sample.negative(), workers);
            assertTrue(ldl.factorize(spoilt, Checkpoint.NONE) > 0);
            ldl.solve(new double[sample.size()]);
            assertRecovers(ldl, sample);
        }
    }

    @Test
    void refusesArgumentsThatDoNotFit() {
        Sample sample = Sample.arrow(3, 1);
        SymbolicFactor symbolic = sample.analyse(NATURAL);
        try (var workers = new Workers(1)) {
            assertThrows(IllegalArgumentException.class, () -> new SparseLdl(symbolic, new boolean[2], workers));
            var ldl = new SparseLdl(symbolic, sample.negative(), workers);
            assertThrows(IllegalArgumentException.class, () -> ldl.factorize(new double[4], Checkpoint.NONE));
            assertThrows(IllegalArgumentException.class, () -> ldl.solve(new double[4]));
        }
        assertThrows(IllegalArgumentException.class, () -> new PivotRule(Double.NaN, 1));
        assertThrows(IllegalArgumentException.class, () -> new PivotRule(0, 0));
    }

    private static void assertRecovers(SparseLdl ldl, Sample sample) {
        double[] planted = new Random(sample.size()).doubles(sample.size()).toArray();
        double[] x = sample.times(planted);
        assertEquals(0, ldl.factorize(sample.values(), Checkpoint.NONE));
        ldl.solve(x);
        assertArrayEquals(planted, x, 1e-10);
    }

    private static void assertSolves(Sample sample, Ordering ordering, int threads) {
        try (var workers = new Workers(threads)) {
            var ldl = new SparseLdl(sample.analyse(ordering), sample.negative(), workers);
            assertRecovers(ldl, sample);
            assertRecovers(ldl, sample);
        }
    }

    private static void assertRepairs(Sample sample, PivotRule rule, double[] rhs, double[] expected) {
        try (var workers = new Workers(1)) {
            var ldl = new SparseLdl(sample.analyse(NATURAL), sample.negative(), workers);
            assertEquals(1, ldl.factorize(sample.values(), rule, Checkpoint.NONE));
            ldl.solve(rhs);
            assertArrayEquals(expected, rhs, 1e-12);
        }
    }

    private static double[] solve(Sample sample, Ordering ordering, int threads, double[] rhs) {
        try (var workers = new Workers(threads)) {
            var ldl = new SparseLdl(sample.analyse(ordering), sample.negative(), workers);
            ldl.factorize(sample.values(), Checkpoint.NONE);
            double[] x = rhs.clone();
            ldl.solve(x);
            return x;
        }
    }
}
