package org.centerpath.linalg.internal.order;

import org.centerpath.linalg.internal.ThrottledCheckpoint;

/**
 * Two sides with no edge between them, and the vertices in the middle. A move takes a vertex from the middle to one side,
 * and pulls in its neighbours from the other. Its gain is its weight less theirs.
 */
final class Separator extends Bisection {
    /** Adopts the side of each vertex. */
    Separator(WeightedGraph graph, byte[] sides, ThrottledCheckpoint throttle) {
        super(graph, sides, throttle);
        size = weightOf(MIDDLE);
    }

    /** Grows the left side greedily from a seed, until it is as heavy as the right. */
    static Separator grownFrom(WeightedGraph graph, int seed, ThrottledCheckpoint throttle) {
        var separator = new Separator(graph, allRightBut(seed, MIDDLE, graph), throttle);
        separator.growLeft();
        return separator;
    }

    /** Halves a connected graph along a layer of the breadth-first search from the vertex farthest from a seed. */
    static Separator byLayers(WeightedGraph graph, int seed, ThrottledCheckpoint throttle) {
        int[] visits = graph.breadthFirst(graph.breadthFirst(seed)[graph.size() - 1]);
        var separator = new Separator(graph, allRightBut(visits[0], MIDDLE, graph), throttle);
        separator.offer(visits[0], RIGHT);
        for (int k = 0; separator.weightOf(LEFT) < separator.weightOf(RIGHT); k++) {
            separator.move(visits[k], LEFT, RIGHT);
        }
        return separator;
    }

    @Override
    void offer(int v, byte from) {
        if (sides[v] == MIDDLE) {
            int gain = weights[v];
            for (int k = starts[v], end = starts[v + 1]; k < end; k++) {
                gain -= sides[neighbours[k]] == from ? weights[neighbours[k]] : 0;
            }
            heap.add(v, gain);
        }
    }

    @Override
    void move(int v, byte to, byte from) {
        change(v, to);
        size -= weights[v];
        for (int k = starts[v], end = starts[v + 1]; k < end; k++) {
            if (sides[neighbours[k]] == from) {
                pullIn(neighbours[k], from);
            }
        }
    }

    private void pullIn(int v, byte from) {
        change(v, MIDDLE);
        size += weights[v];
        int gain = weights[v];
        for (int k = starts[v], end = starts[v + 1]; k < end; k++) {
            int u = neighbours[k];
            if (sides[u] == from) {
                gain -= weights[u];
            } else if (sides[u] == MIDDLE) {
                heap.raise(u, weights[v]);
            }
        }
        heap.add(v, gain);
    }
}
