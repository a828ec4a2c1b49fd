package org.centerpath.linalg.internal.order;

import java.util.Arrays;
import java.util.function.Function;
import org.centerpath.linalg.Graph;
import org.centerpath.linalg.internal.Permutations;

/** Sets aside the few rows that meet a great many others. They belong last, and make orderings take quadratic time. */
public final class DenseRows {
    /** No row is dense unless it has this many times the mean number of entries. */
    private static final double TIMES_MEAN_DEGREE = 5;

    private DenseRows() {}

    /**
     * Orders the sparse rows by the given method, and then the dense ones by ascending degree.
     *
     * @param timesRoot a row is dense beyond this multiple of √n entries
     */
    public static int[] orderLast(Graph graph, double timesRoot, Function<WeightedGraph, int[]> method) {
        int n = graph.size();
        if (n == 0) {
            return new int[0];
        }
        double limit = Math.max(timesRoot * Math.sqrt(n), TIMES_MEAN_DEGREE * graph.end(n - 1) / n);
        var denseDegree = new int[n];
        int sparse = 0;
        for (int v = 0; v < n; v++) {
            if (graph.degree(v) > limit) {
                denseDegree[v] = graph.degree(v);
            } else {
                sparse++;
            }
        }
        int[] vertices = Permutations.sortedBy(Permutations.identity(n), denseDegree);
        int[] inner = method.apply(leading(graph, vertices, sparse));
        int[] order = vertices.clone();
        for (int k = 0; k < sparse; k++) {
            order[k] = vertices[inner[k]];
        }
        return order;
    }

    /** The subgraph on the first {@code count} vertices. */
    private static WeightedGraph leading(Graph graph, int[] vertices, int count) {
        int[] place = Permutations.inverse(vertices);
        var starts = new int[count + 1];
        var neighbours = new int[graph.end(graph.size() - 1)];
        int arcs = 0;
        for (int i = 0; i < count; i++) {
            for (int k = graph.begin(vertices[i]), end = graph.end(vertices[i]); k < end; k++) {
                int neighbour = place[graph.neighbour(k)];
                if (neighbour < count) {
                    neighbours[arcs++] = neighbour;
                }
            }
            starts[i + 1] = arcs;
        }
        var weights = new int[count];
        Arrays.fill(weights, 1);
        return new WeightedGraph(starts, neighbours, weights);
    }
}
