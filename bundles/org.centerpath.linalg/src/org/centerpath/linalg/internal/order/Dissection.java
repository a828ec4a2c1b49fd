package org.centerpath.linalg.internal.order;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.centerpath.linalg.internal.Permutations;
import org.centerpath.linalg.internal.ThrottledCheckpoint;

/**
 * The recursion of nested dissection. Each part is a range of the order, rearranged in place: into its components, or into
 * two sides and their separator. Small parts take minimum degree, which sees the separators around them as a halo.
 */
public final class Dissection {
    /** On parts up to this size, minimum degree orders as well as dissection and is quicker. */
    private static final int LEAF_SIZE = 200;
    /** A part this many times smaller than the graph is not cut, since it holds too little of the work. */
    private static final int LEAF_DIVISOR = 256;
    /** The parts with at least this share of the vertices decide most of the work, and get a thorough search. */
    private static final double LARGE_SHARE = 0.1;

    private final Subgraphs subgraphs;
    private final Bisector bisector;
    private final ThrottledCheckpoint throttle;
    private final int[] order;
    private final Deque<Part> pending = new ArrayDeque<>();

    private record Part(int from, int to) {}

    private Dissection(WeightedGraph graph, ThrottledCheckpoint throttle) {
        this.throttle = throttle;
        subgraphs = new Subgraphs(graph);
        bisector = new Bisector(throttle);
        order = Permutations.identity(graph.size());
    }

    public static int[] order(WeightedGraph graph, ThrottledCheckpoint throttle) {
        var dissection = new Dissection(graph, throttle);
        dissection.pending.push(new Part(0, graph.size()));
        while (!dissection.pending.isEmpty()) {
            dissection.divide(dissection.pending.pop());
        }
        return dissection.order;
    }

    private void divide(Part part) {
        int[] vertices = Arrays.copyOfRange(order, part.from, part.to);
        if (vertices.length <= Math.max(LEAF_SIZE, order.length / LEAF_DIVISOR)) {
            orderLeaf(part, vertices);
            return;
        }
        WeightedGraph graph = subgraphs.induced(vertices);
        throttle.advance(graph.arcs());
        var labels = new int[vertices.length];
        int components = labelComponents(graph, labels);
        if (components > 1) {
            split(part, vertices, labels, components);
            return;
        }

        Bisection separator = bisector.separate(graph, vertices.length >= LARGE_SHARE * order.length);
        if (Double.isInfinite(separator.cost())) {
            orderLeaf(part, vertices);
            return;
        }
        for (int v = 0; v < labels.length; v++) {
            labels[v] = separator.sides[v];
        }
        split(part, vertices, labels, Bisection.MIDDLE);
    }

    private void orderLeaf(Part part, int[] vertices) {
        int[] inner = QuotientGraph.order(subgraphs.withHalo(vertices), vertices.length, throttle);
        for (int k = 0; k < inner.length; k++) {
            order[part.from + k] = vertices[inner[k]];
        }
    }

    /** Sorts a part by label. Each label below the given count becomes a part of its own. */
    private void split(Part part, int[] vertices, int[] labels, int count) {
        int[] sorted = Permutations.sortedBy(Permutations.identity(vertices.length), labels);
        int begin = 0;
        for (int k = 0; k < sorted.length; k++) {
            order[part.from + k] = vertices[sorted[k]];
            int label = labels[sorted[k]];
            if (label < count && (k + 1 == sorted.length || labels[sorted[k + 1]] != label)) {
                pending.push(new Part(part.from + begin, part.from + k + 1));
                begin = k + 1;
            }
        }
    }

    /** Numbers the connected components by breadth-first search, and returns their count. */
    private static int labelComponents(WeightedGraph graph, int[] labels) {
        Arrays.fill(labels, -1);
        var queue = new int[labels.length];
        int head = 0;
        int tail = 0;
        int count = 0;
        for (int root = 0; root < labels.length; root++) {
            if (labels[root] < 0) {
                labels[root] = count++;
                queue[tail++] = root;
            }
            for (; head < tail && tail < labels.length; head++) {
                for (int k = graph.starts()[queue[head]], end = graph.starts()[queue[head] + 1]; k < end; k++) {
                    int u = graph.neighbours()[k];
                    if (labels[u] < 0) {
                        labels[u] = count - 1;
                        queue[tail++] = u;
                    }
                }
            }
        }
        return count;
    }
}
