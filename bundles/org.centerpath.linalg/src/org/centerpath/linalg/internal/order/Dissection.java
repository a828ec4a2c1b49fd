package org.centerpath.linalg.internal.order;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.centerpath.core.Checkpoint;
import org.centerpath.linalg.Workers;
import org.centerpath.linalg.internal.Permutations;
import org.centerpath.linalg.internal.ThrottledCheckpoint;

/**
 * The recursion of nested dissection. Each part is a range of the order, rearranged in place: into its components, or into
 * two sides and their separator. Small parts take minimum degree, which sees the separators around them as a halo.
 * Parts share nothing, so threads take those of one level together, and the order does not depend on their number.
 */
public final class Dissection {
    /** On parts up to this size, minimum degree orders as well as dissection and is quicker. */
    private static final int LEAF_SIZE = 200;
    /** A part this many times smaller than the graph is not cut, since it holds too little of the work. */
    private static final int LEAF_DIVISOR = 256;
    /** The parts with at least this share of the vertices decide most of the work, and get a thorough search. */
    private static final double LARGE_SHARE = 0.1;

    /** Beside a part with this share of a level, the other threads would mostly wait. */
    private static final double DOMINANT_SHARE = 0.6;

    private final Checkpoint checkpoint;
    private final Workers workers;

    /** Scratch space for each thread. */
    private final Subgraphs[] subgraphs;

    private final int[] order;

    private record Part(int from, int to) {}

    private Dissection(WeightedGraph graph, Checkpoint checkpoint, Workers workers) {
        this.checkpoint = checkpoint;
        this.workers = workers;
        subgraphs = new Subgraphs[workers.threads()];
        Arrays.setAll(subgraphs, worker -> new Subgraphs(graph));
        order = Permutations.identity(graph.size());
    }

    public static int[] order(WeightedGraph graph, Checkpoint checkpoint, Workers workers) {
        var dissection = new Dissection(graph, checkpoint, workers);
        List<Part> level = List.of(new Part(0, graph.size()));
        while (!level.isEmpty()) {
            level = dissection.divideAll(level);
        }
        return dissection.order;
    }

    /** Returns the next level. A part with most of the vertices goes first and alone, with all threads for its separator. */
    private List<Part> divideAll(List<Part> level) {
        var parts = new ArrayList<>(level);
        parts.sort(Comparator.comparingInt(part -> part.from - part.to));
        var next = new ConcurrentLinkedQueue<Part>();
        int vertices = parts.stream().mapToInt(part -> part.to - part.from).sum();
        if (parts.get(0).to - parts.get(0).from > DOMINANT_SHARE * vertices) {
            next.addAll(divide(parts.remove(0), subgraphs[0]));
        }
        workers.forEach(parts.size(), (index, worker) -> next.addAll(divide(parts.get(index), subgraphs[worker])));
        return List.copyOf(next);
    }

    private List<Part> divide(Part part, Subgraphs scratch) {
        checkpoint.check();
        int[] vertices = Arrays.copyOfRange(order, part.from, part.to);
        if (vertices.length <= Math.max(LEAF_SIZE, order.length / LEAF_DIVISOR)) {
            orderLeaf(part, vertices, scratch);
            return List.of();
        }
        WeightedGraph graph = scratch.induced(vertices);
        var labels = new int[vertices.length];
        int components = labelComponents(graph, labels);
        if (components > 1) {
            return split(part, vertices, labels, components);
        }

        Bisection separator =
                Bisector.separate(graph, vertices.length >= LARGE_SHARE * order.length, checkpoint, workers);
        if (Double.isInfinite(separator.cost())) {
            orderLeaf(part, vertices, scratch);
            return List.of();
        }
        for (int v = 0; v < labels.length; v++) {
            labels[v] = separator.sides[v];
        }
        return split(part, vertices, labels, Bisection.MIDDLE);
    }

    private void orderLeaf(Part part, int[] vertices, Subgraphs scratch) {
        int[] inner =
                QuotientGraph.order(scratch.withHalo(vertices), vertices.length, new ThrottledCheckpoint(checkpoint));
        for (int k = 0; k < inner.length; k++) {
            order[part.from + k] = vertices[inner[k]];
        }
    }

    /** Sorts a part by label. Each label below the given count becomes a part of its own. */
    private List<Part> split(Part part, int[] vertices, int[] labels, int count) {
        int[] sorted = Permutations.sortedBy(Permutations.identity(vertices.length), labels);
        var parts = new ArrayList<Part>();
        int begin = 0;
        for (int k = 0; k < sorted.length; k++) {
            order[part.from + k] = vertices[sorted[k]];
            int label = labels[sorted[k]];
            if (label < count && (k + 1 == sorted.length || labels[sorted[k + 1]] != label)) {
                parts.add(new Part(part.from + begin, part.from + k + 1));
                begin = k + 1;
            }
        }
        return parts;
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
