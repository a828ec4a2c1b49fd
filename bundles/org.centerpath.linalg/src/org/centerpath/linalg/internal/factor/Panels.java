package org.centerpath.linalg.internal.factor;

import java.util.Arrays;
import org.centerpath.core.Checkpoint;
import org.centerpath.linalg.Graph;
import org.centerpath.linalg.internal.Permutations;
import org.centerpath.linalg.internal.ThrottledCheckpoint;

/**
 * The structure of L: its supernodes, cut into panels narrow enough for the cache. The rows of a panel ascend, and start
 * with its own columns. Panels are numbered in a postorder of their tree, and update only their ancestors.
 */
public final class Panels {
    final int count;
    /** The row of the matrix that each column of L eliminates. */
    final int[] order;
    /** Each panel's first column, and last the number of columns. */
    final int[] first;

    final int[] height;
    /** Where each panel's rows start. The panels of one supernode share a list. */
    final int[] rowStart;

    final int[] rows;
    final int[] parent;
    /** The panel of each column. */
    final int[] owner;

    public Panels(Graph graph, int[] order, Supernodes supernodes, Checkpoint checkpoint) {
        this.order = order;
        var listStart = new int[supernodes.count() + 1];
        System.arraycopy(supernodes.heights(), 0, listStart, 1, supernodes.count());
        rows = new int[Permutations.accumulate(listStart)];
        int[] above = listRows(graph, supernodes, listStart, new ThrottledCheckpoint(checkpoint));

        var firstPanel = new int[supernodes.count() + 1];
        for (int s = 0; s < supernodes.count(); s++) {
            firstPanel[s + 1] = (supernodes.width(s) - 1) / supernodes.panelWidth(s) + 1;
        }
        count = Permutations.accumulate(firstPanel);
        first = new int[count + 1];
        height = new int[count];
        rowStart = new int[count];
        parent = new int[count];
        owner = new int[order.length];
        for (int s = 0; s < supernodes.count(); s++) {
            cut(supernodes, s, firstPanel[s], listStart[s]);
            parent[firstPanel[s + 1] - 1] = above[s] == EliminationTree.NONE ? above[s] : firstPanel[above[s]];
        }
    }

    /** Adds each row to the supernodes on the paths from its entries up to its own, and returns their parents. */
    private int[] listRows(Graph graph, Supernodes supernodes, int[] listStart, ThrottledCheckpoint throttle) {
        int[] column = Permutations.inverse(order);
        int[] next = listStart.clone();
        var supernodeOf = new int[order.length];
        var above = new int[supernodes.count()];
        var lastRow = new int[supernodes.count()];
        Arrays.fill(above, EliminationTree.NONE);
        int own = 0;
        for (int i = 0; i < order.length; i++) {
            own += i == supernodes.first()[own + 1] ? 1 : 0;
            supernodeOf[i] = own;
            lastRow[own] = i;
            rows[next[own]++] = i;
            for (int k = graph.begin(order[i]), end = graph.end(order[i]); k < end; k++) {
                int j = column[graph.neighbour(k)];
                for (int s = j < i ? supernodeOf[j] : own; lastRow[s] != i; s = above[s]) {
                    throttle.advance(1);
                    lastRow[s] = i;
                    rows[next[s]++] = i;
                    if (above[s] == EliminationTree.NONE) {
                        above[s] = own;
                    }
                }
            }
        }
        return above;
    }

    private void cut(Supernodes supernodes, int s, int firstPanel, int listStart) {
        int p = firstPanel;
        for (int left = 0; left < supernodes.width(s); left += supernodes.panelWidth(s)) {
            first[p + 1] = first[p] + Math.min(supernodes.panelWidth(s), supernodes.width(s) - left);
            height[p] = supernodes.heights()[s] - left;
            rowStart[p] = listStart + left;
            parent[p] = p + 1;
            Arrays.fill(owner, first[p], first[p + 1], p);
            p++;
        }
    }

    int width(int panel) {
        return first[panel + 1] - first[panel];
    }

    /** The number of values stored for a panel. */
    long area(int panel) {
        return (long) width(panel) * height[panel];
    }
}
