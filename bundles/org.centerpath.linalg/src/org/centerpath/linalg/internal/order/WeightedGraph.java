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

    /** The vertices of a connected graph, by their distance from a root. */
    int[] breadthFirst(int root) {
        var visits = new int[size()];
        var seen = new boolean[size()];
        visits[0] = root;
        seen[root] = true;
        int count = 1;
        for (int head = 0; count < visits.length; head++) {
            for (int k = starts[visits[head]], end = starts[visits[head] + 1]; k < end; k++) {
                if (!seen[neighbours[k]]) {
                    seen[neighbours[k]] = true;
                    visits[count++] = neighbours[k];
                }
            }
        }
        return visits;
    }

    int totalWeight() {
        int total = 0;
        for (int weight : weights) {
            total += weight;
        }
        return total;
    }
}
