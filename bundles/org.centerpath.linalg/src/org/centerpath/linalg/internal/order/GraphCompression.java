package org.centerpath.linalg.internal.order;

import java.util.Arrays;
import java.util.function.Function;
import org.centerpath.linalg.internal.Permutations;
import org.centerpath.linalg.internal.ThrottledCheckpoint;

/** Compresses a graph by merging adjacent vertices that have the same neighbours. A good order keeps those together. */
public final class GraphCompression {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private GraphCompression() {}

    /** Orders the compressed graph by the given method, and expands the result. */
    public static int[] orderTogether(
            WeightedGraph graph, ThrottledCheckpoint throttle, Function<WeightedGraph, int[]> method) {
        int n = graph.size();
        var group = new int[n];
        Arrays.fill(group, -1);
        long[] hashes = hashes(graph);
        var markedBy = new int[n];
        Arrays.fill(markedBy, -1);
        int groups = 0;
        for (int v = 0; v < n; v++) {
            if (group[v] < 0) {
                group[v] = groups++;
                groupIndistinguishable(graph, v, hashes, markedBy, group);
            }
            throttle.advance(graph.degree(v));
        }
        if (groups == n) {
            return method.apply(graph);
        }
        int[] place = Permutations.inverse(method.apply(
                CoarseningLevel.of(graph).contract(group, groups, throttle).graph()));
        for (int v = 0; v < n; v++) {
            group[v] = place[group[v]];
        }
        return Permutations.sortedBy(Permutations.identity(n), group);
    }

    /** A hash of each vertex together with its neighbours, in any order. */
    private static long[] hashes(WeightedGraph graph) {
        var hashes = new long[graph.size()];
        for (int v = 0; v < hashes.length; v++) {
            long sum = scramble(v);
            for (int k = graph.starts()[v]; k < graph.starts()[v + 1]; k++) {
                sum += scramble(graph.neighbours()[k]);
            }
            hashes[v] = sum;
        }
        return hashes;
    }

    private static long scramble(int vertex) {
        long product = (vertex + 1) * GOLDEN_RATIO;
        return product * (product >>> Integer.SIZE);
    }

    private static void groupIndistinguishable(WeightedGraph graph, int v, long[] hashes, int[] markedBy, int[] group) {
        int[] starts = graph.starts();
        int[] neighbours = graph.neighbours();
        markedBy[v] = v;
        for (int k = starts[v]; k < starts[v + 1]; k++) {
            markedBy[neighbours[k]] = v;
        }
        for (int k = starts[v]; k < starts[v + 1]; k++) {
            int u = neighbours[k];
            boolean isSame = hashes[u] == hashes[v] && group[u] < 0 && graph.degree(u) == graph.degree(v);
            for (int q = starts[u]; isSame && q < starts[u + 1]; q++) {
                isSame = markedBy[neighbours[q]] == v;
            }
            if (isSame) {
                group[u] = group[v];
            }
        }
    }
}
