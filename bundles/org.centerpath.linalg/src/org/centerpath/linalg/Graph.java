package org.centerpath.linalg;

import org.centerpath.linalg.internal.Capacity;

/**
 * The immutable graph of a symmetric matrix: a vertex for each row, and an edge for each entry off the diagonal, listed
 * at both its ends.
 *
 * <pre>{@code
 * for (int k = graph.begin(v); k < graph.end(v); k++) {
 *     visit(graph.neighbour(k));
 * }
 * }</pre>
 */
public final class Graph {
    private final int[] starts;
    private final int[] neighbours;

    private Graph(int[] starts, int[] neighbours) {
        this.starts = starts;
        this.neighbours = neighbours;
    }

    public static Graph of(SymmetricPattern pattern) {
        int n = pattern.size();
        var neighbours = new int[Capacity.of(2L * (pattern.nonzeros() - n))];
        var starts = new int[n + 1];
        for (int j = 0; j < n; j++) {
            for (int k = pattern.begin(j) + 1; k < pattern.end(j); k++) {
                starts[pattern.row(k) + 1]++;
            }
            starts[j + 1] += starts[j] + pattern.end(j) - pattern.begin(j) - 1;
        }
        int[] next = starts.clone();
        for (int j = 0; j < n; j++) {
            int position = next[j];
            for (int k = pattern.begin(j) + 1; k < pattern.end(j); k++) {
                int i = pattern.row(k);
                neighbours[position++] = i;
                neighbours[next[i]++] = j;
            }
        }
        return new Graph(starts, neighbours);
    }

    /** The number of vertices. */
    public int size() {
        return starts.length - 1;
    }

    /** The position of a vertex's first neighbour. */
    public int begin(int vertex) {
        return starts[vertex];
    }

    /** The position after a vertex's last neighbour. */
    public int end(int vertex) {
        return starts[vertex + 1];
    }

    public int degree(int vertex) {
        return starts[vertex + 1] - starts[vertex];
    }

    /** The neighbour at a position. */
    public int neighbour(int position) {
        return neighbours[position];
    }
}
