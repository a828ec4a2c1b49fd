package org.centerpath.linalg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import org.centerpath.linalg.internal.Permutations;
import org.junit.jupiter.api.Test;

class SymbolicFactorTest {
    private static final Ordering NATURAL = (graph, checkpoint) -> Permutations.identity(graph.size());

    @Test
    void countsWhatEliminationFills() {
        for (int seed = 0; seed < 200; seed++) {
            Sample sample = Sample.random(seed, seed * (seed % 7) / 2, seed);
            long nonzeros = 0;
            double flops = 0;
            for (BitSet column : eliminate(sample.pattern())) {
                nonzeros += column.cardinality();
                flops += column.cardinality() * column.cardinality();
            }
            SymbolicFactor symbolic = sample.analyse(NATURAL);
            assertEquals(nonzeros, symbolic.nonzeros());
            assertEquals(flops, symbolic.flops());
        }
    }

    @Test
    void measuresAFactorBeyondTheRangeOfAnInt() {
        long n = 100_000;
        SymbolicFactor full = Sample.arrow((int) n, 1).analyse(NATURAL);
        assertEquals(n * (n + 1) / 2, full.nonzeros());
        assertEquals(n * (n + 1) * (2 * n + 1) / 6, full.flops());
        assertEquals(1.025, full.bytes() / (8.0 * full.nonzeros()), 0.025);
    }

    @Test
    void refusesAnOrderThatIsNoPermutation() {
        assertOrderRefused("returned 2 vertices", 0, 1);
        assertOrderRefused("unknown vertex 3", 0, 1, 3);
        assertOrderRefused("unknown vertex -1", 0, -1, 2);
        assertOrderRefused("vertex 1 twice", 1, 0, 1);
    }

    @Test
    void refusesAPatternThatIsNoLowerTriangle() {
        assertPatternRefused("position 0", new int[0]);
        assertPatternRefused("Column 0 ends after", new int[] {0, 2}, 0);
        assertPatternRefused("Column 1 does not start with its diagonal", new int[] {0, 1, 1}, 0);
        assertPatternRefused("Column 0 does not start with its diagonal", new int[] {0, 2, 3}, 1, 0, 1);
        assertPatternRefused("(0, 1) is outside", new int[] {0, 1, 3}, 0, 1, 0);
        assertPatternRefused("(2, 1) is outside", new int[] {0, 1, 3}, 0, 1, 2);
        assertPatternRefused("(1, 0) is repeated", new int[] {0, 3, 4}, 0, 1, 1, 1);
    }

    private static BitSet[] eliminate(SymmetricPattern pattern) {
        var columns = new BitSet[pattern.size()];
        for (int j = 0; j < columns.length; j++) {
            columns[j] = new BitSet();
            for (int k = pattern.begin(j); k < pattern.end(j); k++) {
                columns[j].set(pattern.row(k));
            }
            for (int earlier = 0; earlier < j; earlier++) {
                if (columns[earlier].get(j)) {
                    columns[j].or(columns[earlier]);
                }
            }
            columns[j].clear(0, j);
        }
        return columns;
    }

    private static void assertOrderRefused(String reason, int... order) {
        var refusal = assertThrows(
                IllegalArgumentException.class, () -> Sample.arrow(3, 1).analyse((graph, checkpoint) -> order));
        assertTrue(String.valueOf(refusal.getMessage()).contains(reason), refusal.getMessage());
    }

    private static void assertPatternRefused(String reason, int[] starts, int... rows) {
        var refusal = assertThrows(IllegalArgumentException.class, () -> new SymmetricPattern(starts, rows).size());
        assertTrue(String.valueOf(refusal.getMessage()).contains(reason), refusal.getMessage());
    }
}
