package org.centerpath.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.core.Triplets;
import org.centerpath.linalg.internal.Permutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OrderingTest {
    static List<Ordering> orderings() {
        return List.of(new MinimumDegree(), new NestedDissection());
    }

    @ParameterizedTest
    @MethodSource("orderings")
    void listsEveryVertexOnceAndRepeatsOnAnyThreads(Ordering ordering) {
        var random = new Random(1);
        for (int seed = 0; seed < 60; seed++) {
            int n = seed * seed / 2;
            assertRepeatable(ordering, Sample.random(n, n * random.nextInt(20) / 4, seed));
        }
        assertRepeatable(ordering, Sample.arrow(300, 300));
        assertRepeatable(ordering, Sample.random(300, 100_000, 1));
        assertRepeatable(ordering, Sample.grid(20, 20, 1, 3));
    }

    @ParameterizedTest
    @MethodSource("orderings")
    void putsDenseRowsLast(Ordering ordering) {
        Sample arrow = Sample.arrow(20_000, 4);
        assertEquals(arrow.pattern().nonzeros(), arrow.analyse(ordering).nonzeros());
    }

    @ParameterizedTest
    @MethodSource("orderings")
    void fillsAGridNoMoreThanGeorgesBound(Ordering ordering) {
        int k = 100;
        double bound = 31.0 / 4 * k * k * Math.log(k) / Math.log(2);
        // The bound is for nine neighbours; with five, good orderings need less than half of it.
        assertTrue(Sample.grid(k, k, 1, 1).analyse(ordering).nonzeros() < bound / 2);
    }

    @ParameterizedTest
    @MethodSource("orderings")
    void stopsWhenAsked(Ordering ordering) {
        Graph graph = Graph.of(Sample.grid(40, 40, 40, 1).pattern());
        assertThrows(
                StopException.class,
                () -> ordering.order(graph, () -> {
                    throw new StopException(Status.CANCELLED, "Cancelled");
                }));
    }

    @Test
    void minimumDegreeLeavesATreeWithoutFill() {
        int n = 5000;
        var random = new Random(1);
        var edges = new Triplets();
        for (int v = 1; v < n; v++) {
            edges.add(v, random.nextInt(v), 1);
        }
        Sample tree = Sample.of(edges.toMatrix(n, n), new boolean[n]);
        assertEquals(2 * n - 1, tree.analyse(new MinimumDegree()).nonzeros());
    }

    @Test
    void dissectionBeatsMinimumDegreeOnACube() {
        for (Sample cube : List.of(Sample.grid(24, 24, 24, 1), Sample.grid(20, 20, 20, 2))) {
            double dissected = cube.analyse(new NestedDissection()).flops();
            assertTrue(dissected < 0.7 * cube.analyse(new MinimumDegree()).flops());
        }
    }

    private static void assertRepeatable(Ordering ordering, Sample sample) {
        Graph graph = Graph.of(sample.pattern());
        int[] order = ordering.order(graph, Checkpoint.NONE);
        try (var workers = new Workers(3)) {
            assertArrayEquals(order, ordering.order(graph, Checkpoint.NONE, workers));
        }
        Arrays.sort(order);
        assertArrayEquals(Permutations.identity(sample.size()), order);
    }
}
