package org.centerpath.linalg.internal.order;

import java.util.Arrays;
import org.centerpath.linalg.internal.Permutations;

/** Copies parts of one graph, each in time proportional to its own edges. The given vertices keep their sequence. */
final class Subgraphs {
    private static final int OUTSIDE = -1;

    private final WeightedGraph whole;
    private final int[] local;
    private final int[] members;
    private int size;

    Subgraphs(WeightedGraph whole) {
        this.whole = whole;
        local = new int[whole.size()];
        members = new int[whole.size()];
        Arrays.fill(local, OUTSIDE);
    }

    /** The vertices and the edges among them. */
    WeightedGraph induced(int[] vertices) {
        var neighbours = new int[enter(vertices)];
        var starts = new int[size + 1];
        copyEdges(vertices, starts, neighbours);
        return new WeightedGraph(starts, neighbours, leave());
    }

    /** The vertices, then their other neighbours, with every edge that has an end among the former. */
    WeightedGraph withHalo(int[] vertices) {
        int arcs = enter(vertices);
        int inner = size;
        for (int v : vertices) {
            for (int k = whole.starts()[v]; k < whole.starts()[v + 1]; k++) {
                if (local[whole.neighbours()[k]] == OUTSIDE) {
                    add(whole.neighbours()[k]);
                }
            }
        }
        var starts = new int[size + 1];
        var neighbours = new int[arcs];
        copyEdges(vertices, starts, neighbours);
        var next = new int[size - inner + 1];
        next[0] = arcs;
        for (int u : neighbours) {
            if (u >= inner) {
                next[u - inner + 1]++;
            }
        }
        neighbours = Arrays.copyOf(neighbours, Permutations.accumulate(next));
        System.arraycopy(next, 0, starts, inner, next.length);
        for (int v = 0; v < inner; v++) {
            for (int k = starts[v]; k < starts[v + 1]; k++) {
                if (neighbours[k] >= inner) {
                    neighbours[next[neighbours[k] - inner]++] = v;
                }
            }
        }
        return new WeightedGraph(starts, neighbours, leave());
    }

    /** Numbers the vertices, and returns the sum of their degrees. */
    private int enter(int[] vertices) {
        int arcs = 0;
        for (int v : vertices) {
            add(v);
            arcs += whole.degree(v);
        }
        return arcs;
    }

    private void add(int vertex) {
        local[vertex] = size;
        members[size++] = vertex;
    }

    private void copyEdges(int[] vertices, int[] starts, int[] neighbours) {
        int arcs = 0;
        for (int i = 0; i < vertices.length; i++) {
            for (int k = whole.starts()[vertices[i]], end = whole.starts()[vertices[i] + 1]; k < end; k++) {
                int u = local[whole.neighbours()[k]];
                if (u != OUTSIDE) {
                    neighbours[arcs++] = u;
                }
            }
            starts[i + 1] = arcs;
        }
    }

    /** Forgets the numbering, and returns the weights. */
    private int[] leave() {
        var weights = new int[size];
        for (int i = 0; i < size; i++) {
            weights[i] = whole.weights()[members[i]];
            local[members[i]] = OUTSIDE;
        }
        size = 0;
        return weights;
    }
}
