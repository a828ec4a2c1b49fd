package org.centerpath.linalg.internal.order;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.centerpath.linalg.internal.Permutations;

/** Pairs vertices along heavy edges, so that the coarser graph hides as much of the edges' weight as it can. */
final class Matching {
    private static final int SINGLE = -1;
    /** Vertices are shuffled only with those near by, which keeps a large graph's walk in the cache. */
    private static final int SHUFFLE_WINDOW = 2048;
    /** With more than this share left single, the graph has stars, whose tips can only pair with each other. */
    private static final double MANY_SINGLES = 0.25;

    private final WeightedGraph graph;
    private final int[] edgeWeights;
    private final int maxWeight;
    private final int[] mate;
    private int pairs;

    /** Makes no pair heavier than the given weight. */
    Matching(CoarseningLevel level, int maxWeight, SplittableRandom random) {
        graph = level.graph();
        edgeWeights = level.edgeWeights();
        this.maxWeight = maxWeight;
        mate = new int[graph.size()];
        Arrays.fill(mate, SINGLE);
        int[] visits = byDegree(random);
        for (int v : visits) {
            if (mate[v] == SINGLE) {
                pairAlongHeaviestEdge(v);
            }
        }
        for (int k = 0; k < visits.length && mate.length - 2 * pairs > MANY_SINGLES * mate.length; k++) {
            pairNeighboursOf(visits[k]);
        }
    }

    /** The number of pairs and singles. */
    int groups() {
        return mate.length - pairs;
    }

    /** The group of each vertex. */
    int[] grouping() {
        var group = new int[mate.length];
        int next = 0;
        for (int v = 0; v < mate.length; v++) {
            group[v] = mate[v] != SINGLE && mate[v] < v ? group[mate[v]] : next++;
        }
        return group;
    }

    /** The order in which vertices choose a mate: those with few neighbours first, and the rest at random. */
    private int[] byDegree(SplittableRandom random) {
        int n = graph.size();
        int mean = graph.arcs() / n;
        var shuffled = new int[n];
        var keys = new int[n];
        for (int v = 0; v < n; v++) {
            int other = v - random.nextInt(v % SHUFFLE_WINDOW + 1);
            shuffled[v] = shuffled[other];
            shuffled[other] = v;
            keys[v] = Math.min(graph.degree(v), mean);
        }
        return Permutations.sortedBy(shuffled, keys);
    }

    private void pairAlongHeaviestEdge(int v) {
        int[] neighbours = graph.neighbours();
        int[] weights = graph.weights();
        int room = maxWeight - weights[v];
        int best = SINGLE;
        int heaviest = 0;
        for (int k = graph.starts()[v], end = graph.starts()[v + 1]; k < end; k++) {
            int u = neighbours[k];
            if (edgeWeights[k] > heaviest && mate[u] == SINGLE && weights[u] <= room) {
                best = u;
                heaviest = edgeWeights[k];
            }
        }
        if (best != SINGLE) {
            pair(v, best);
        }
    }

    private void pairNeighboursOf(int hub) {
        int waiting = SINGLE;
        for (int k = graph.starts()[hub]; k < graph.starts()[hub + 1]; k++) {
            int u = graph.neighbours()[k];
            if (mate[u] != SINGLE || 2 * graph.weights()[u] > maxWeight) {
                continue;
            }
            if (waiting == SINGLE) {
                waiting = u;
            } else {
                pair(waiting, u);
                waiting = SINGLE;
            }
        }
    }

    private void pair(int v, int u) {
        mate[v] = u;
        mate[u] = v;
        pairs++;
    }
}
