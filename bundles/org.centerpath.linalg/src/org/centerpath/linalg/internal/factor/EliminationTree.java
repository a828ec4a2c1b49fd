package org.centerpath.linalg.internal.factor;

import java.util.Arrays;
import org.centerpath.core.Checkpoint;
import org.centerpath.linalg.Graph;
import org.centerpath.linalg.internal.Permutations;
import org.centerpath.linalg.internal.ThrottledCheckpoint;

/**
 * The elimination tree of a factor L, in which a column's parent is its first row below the diagonal.
 *
 * @param order the vertex that each column eliminates
 * @param parent each column's parent, or {@link #NONE}
 * @param counts the number of entries in each column, with the diagonal
 */
public record EliminationTree(int[] order, int[] parent, int[] counts) {
    static final int NONE = -1;

    /** The tree of an order, renumbered in postorder with each column's longest child last. The fill is the same. */
    public static EliminationTree of(Graph graph, int[] order, Checkpoint checkpoint) {
        var throttle = new ThrottledCheckpoint(checkpoint);
        var tree = new EliminationTree(order, parents(graph, order, throttle), new int[order.length]).postordered();
        tree.countColumns(graph, throttle);
        return tree.postordered();
    }

    public long nonzeros() {
        long sum = 0;
        for (int count : counts) {
            sum += count;
        }
        return sum;
    }

    public double flops() {
        double sum = 0;
        for (int count : counts) {
            sum += (double) count * count;
        }
        return sum;
    }

    /** Liu's algorithm: column i adopts the roots of the subtrees that its row meets. */
    private static int[] parents(Graph graph, int[] order, ThrottledCheckpoint throttle) {
        int[] column = Permutations.inverse(order);
        var parent = new int[order.length];
        var ancestor = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            parent[i] = NONE;
            ancestor[i] = i;
            for (int k = graph.begin(order[i]), end = graph.end(order[i]); k < end; k++) {
                int j = column[graph.neighbour(k)];
                while (j < i) {
                    int next = ancestor[j];
                    ancestor[j] = i;
                    if (next == j) {
                        parent[j] = i;
                    }
                    j = next;
                }
            }
            throttle.advance(graph.degree(order[i]));
        }
        return parent;
    }

    private EliminationTree postordered() {
        int n = order.length;
        int[] place = postorder();
        var result = new EliminationTree(new int[n], new int[n], new int[n]);
        for (int j = 0; j < n; j++) {
            result.order[place[j]] = order[j];
            result.parent[place[j]] = parent[j] == NONE ? NONE : place[parent[j]];
            result.counts[place[j]] = counts[j];
        }
        return result;
    }

    /** Each column's place: from the roots down, every subtree takes the end of what is left of its parent's range. */
    private int[] postorder() {
        int n = order.length;
        var size = new int[n + 1];
        var longest = new int[n + 1];
        Arrays.fill(longest, NONE);
        for (int j = 0; j < n; j++) {
            int up = parent[j] == NONE ? n : parent[j];
            size[j]++;
            size[up] += size[j];
            if (longest[up] == NONE || counts[j] >= counts[longest[up]]) {
                longest[up] = j;
            }
        }
        var place = new int[n + 1];
        var free = new int[n + 1];
        place[n] = n;
        for (int j = n; j >= 0; j--) {
            if (j < n) {
                int up = parent[j] == NONE ? n : parent[j];
                place[j] = j == longest[up] ? place[up] - 1 : free[up];
                free[up] -= j == longest[up] ? 0 : size[j];
            }
            free[j] = place[j] - 1 - (longest[j] == NONE ? 0 : size[longest[j]]);
        }
        return place;
    }

    /**
     * After Gilbert, Ng and Peyton. Row i of L is a subtree with root i. Put +1 on its leaves, and −1 on the common
     * ancestors of consecutive leaves and on the parent of i: the sum over a column's descendants is then 1 if the row
     * holds the column, and 0 if not.
     */
    private void countColumns(Graph graph, ThrottledCheckpoint throttle) {
        int n = order.length;
        int[] column = Permutations.inverse(order);
        int[] firstDescendant = Permutations.identity(n);
        int[] ancestor = Permutations.identity(n);
        var lastEntry = new int[n];
        Arrays.fill(lastEntry, NONE);
        for (int j = 0; j < n; j++) {
            counts[j] += firstDescendant[j] == j ? 1 : 0;
            for (int k = graph.begin(order[j]), end = graph.end(order[j]); k < end; k++) {
                int i = column[graph.neighbour(k)];
                if (i > j) {
                    countIfLeaf(j, firstDescendant[j], lastEntry[i], ancestor);
                    lastEntry[i] = j;
                }
            }
            if (parent[j] != NONE) {
                ancestor[j] = parent[j];
                firstDescendant[parent[j]] = Math.min(firstDescendant[parent[j]], firstDescendant[j]);
                counts[parent[j]] += counts[j] - 1;
            }
            throttle.advance(graph.degree(order[j]));
        }
    }

    /** Column j is a leaf of a row's subtree unless the row's previous entry descends from it. */
    private void countIfLeaf(int j, int firstDescendant, int previous, int[] ancestor) {
        if (previous >= firstDescendant) {
            return;
        }
        counts[j]++;
        if (previous != NONE) {
            int common = previous;
            while (ancestor[common] != common) {
                ancestor[common] = ancestor[ancestor[common]];
                common = ancestor[common];
            }
            counts[common]--;
        }
    }
}
