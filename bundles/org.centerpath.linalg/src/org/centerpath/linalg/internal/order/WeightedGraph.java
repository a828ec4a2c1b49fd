package org.centerpath.linalg.internal.order;

/**
 * A graph whose vertices stand for several rows each.
 *
 * @param starts where each vertex's neighbours start, and last their total
 * @param neighbours may be longer than needed
 * @param weights the number of rows in each vertex
 */
public record WeightedGraph(int[] starts, int[] neighbours, int[] weights) {
    public int size() {
        return weights.length;
    }

    /** Twice the number of edges. */
    int arcs() {
        return starts[size()];
    }

    int degree(int vertex) {
        return starts[vertex + 1] - starts[vertex];
    }

    int totalWeight() {
        int total = 0;
        for (int weight : weights) {
            total += weight;
        }
        return total;
    }
}
