package org.centerpath.linalg.internal.order;

import java.util.Arrays;
import org.centerpath.linalg.internal.Permutations;
import org.centerpath.linalg.internal.ThrottledCheckpoint;

/**
 * A graph on the way from fine to coarse.
 *
 * @param edgeWeights for each neighbour, the number of original edges that lead to it
 */
record CoarseningLevel(WeightedGraph graph, int[] edgeWeights) {
    static CoarseningLevel of(WeightedGraph graph) {
        var edgeWeights = new int[graph.arcs()];
        Arrays.fill(edgeWeights, 1);
        return new CoarseningLevel(graph, edgeWeights);
    }

    /** Merges each group of vertices into one. */
    CoarseningLevel contract(int[] group, int groups, ThrottledCheckpoint throttle) {
        int[] fineStarts = graph.starts();
        int[] fineNeighbours = graph.neighbours();
        var starts = new int[groups + 1];
        var neighbours = new int[graph.arcs()];
        var sums = new int[graph.arcs()];
        var weights = new int[groups];
        var position = new int[groups];
        Arrays.fill(position, -1);
        int arcs = 0;
        for (int v : Permutations.sortedBy(Permutations.identity(graph.size()), group)) {
            int own = group[v];
            int begin = starts[own];
            weights[own] += graph.weights()[v];
            for (int k = fineStarts[v], end = fineStarts[v + 1]; k < end; k++) {
                int other = group[fineNeighbours[k]];
                if (position[other] >= begin) {
                    sums[position[other]] += edgeWeights[k];
                } else if (other != own) {
                    position[other] = arcs;
                    neighbours[arcs] = other;
                    sums[arcs++] = edgeWeights[k];
                }
            }
            starts[own + 1] = arcs;
            throttle.advance(graph.degree(v));
        }
        return new CoarseningLevel(new WeightedGraph(starts, neighbours, weights), sums);
    }
}
