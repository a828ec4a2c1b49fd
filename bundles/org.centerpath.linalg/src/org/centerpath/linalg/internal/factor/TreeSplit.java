package org.centerpath.linalg.internal.factor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The tree of panels, divided for threads into independent branches and the trunk above them.
 *
 * @param branches ranges of panels that hold whole subtrees, the costliest first
 * @param trunk the other panels, in ascending order
 */
record TreeSplit(List<Range> branches, int[] trunk) {
    /** The panels [from, to), which sort by descending cost. */
    record Range(int from, int to, double cost) implements Comparable<Range> {
        @Override
        public int compareTo(Range other) {
            return Double.compare(other.cost, cost);
        }
    }

    /** Makes branches of at most this share of the total cost. */
    static TreeSplit of(Panels panels, double[] cost, double share) {
        double limit = share * total(cost);
        double[] subtree = cost.clone();
        var branches = new ArrayList<Range>();
        var trunk = new int[panels.count];
        int trunkSize = 0;
        int from = 0;
        int to = 0;
        double gathered = 0;
        for (int p = 0; p < panels.count; p++) {
            if (panels.parent[p] != EliminationTree.NONE) {
                subtree[panels.parent[p]] += subtree[p];
            }
        }
        for (int p = 0; p < panels.count; p++) {
            boolean inTrunk = subtree[p] > limit;
            if (!inTrunk && panels.parent[p] != EliminationTree.NONE && subtree[panels.parent[p]] <= limit) {
                continue;
            }
            if (to > from && gathered + subtree[p] > limit) {
                branches.add(new Range(from, to, gathered));
                from = to;
                gathered = 0;
            }
            to = p + 1;
            if (inTrunk) {
                trunk[trunkSize++] = p;
                from = to;
            } else {
                gathered += subtree[p];
            }
        }
        if (to > from) {
            branches.add(new Range(from, to, gathered));
        }
        Collections.sort(branches);
        return new TreeSplit(branches, Arrays.copyOf(trunk, trunkSize));
    }

    static double total(double[] cost) {
        double total = 0;
        for (double each : cost) {
            total += each;
        }
        return total;
    }
}
