package org.centerpath.linalg.internal.order;

import java.util.Arrays;
import org.centerpath.linalg.internal.Pacer;
import org.centerpath.linalg.internal.Permutations;

/**
 * A graph on the way from fine to coarse.
 *
 * @param strengths for each neighbour, the number of original edges that lead to it
 */
record Level(WeightedGraph graph, int[] strengths) {
    static Level of(WeightedGraph graph) {
        var strengths = new int[graph.arcs()];
        Arrays.fill(strengths, 1);
        return new Level(graph, strengths);
    }

    /** Merges each group of vertices into one. */
    Level contract(int[] group, int groups, Pacer pacer) {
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
                    sums[position[other]] += strengths[k];
                } else if (other != own) {
                    position[other] = arcs;
                    neighbours[arcs] = other;
                    sums[arcs++] = strengths[k];
                }
            }
            starts[own + 1] = arcs;
            pacer.advance(graph.degree(v));
        }
        return new Level(new WeightedGraph(starts, neighbours, weights), sums);
    }
}
