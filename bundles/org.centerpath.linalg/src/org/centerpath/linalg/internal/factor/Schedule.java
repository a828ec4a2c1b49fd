package org.centerpath.linalg.internal.factor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.centerpath.linalg.internal.factor.TreeSplit.Range;

/** Plans a factorisation as ranges of panels, each of which depends only on earlier ranges. */
final class Schedule {
    /** Less work than this is over before another thread has woken. */
    private static final double PARALLEL_COST = 1e7;

    /** Several branches for each thread even out the errors in the estimated costs. */
    private static final int BRANCHES_PER_THREAD = 8;
    /** A trunk with cheaper panels is a chain, which threads would only hand to and fro. */
    private static final double SHARED_PANEL_COST = 5e4;

    private Schedule() {}

    static List<Range> plan(Panels panels, double[] cost, int threads) {
        double total = TreeSplit.total(cost);
        if (threads == 1 || total < PARALLEL_COST) {
            return List.of(new Range(0, panels.count, total));
        }
        var split = TreeSplit.of(panels, cost, 1.0 / BRANCHES_PER_THREAD / threads);
        var ranges = new ArrayList<>(split.branches());
        ranges.addAll(planTrunk(panels, cost, split.trunk()));
        return ranges;
    }

    /** Orders the trunk by descending distance from a root, so children precede parents and paths interleave. */
    private static List<Range> planTrunk(Panels panels, double[] cost, int[] trunk) {
        var distance = new double[panels.count];
        var ranges = new ArrayList<Range>();
        int k = trunk.length - 1;
        while (k >= 0) {
            int last = trunk[k];
            double base = panels.parent[last] == EliminationTree.NONE ? 0 : distance[panels.parent[last]];
            double gathered = cost[trunk[k--]];
            int from = last;
            while (k >= 0
                    && trunk[k] == from - 1
                    && panels.parent[from - 1] == from
                    && Math.max(cost[from], cost[from - 1]) < SHARED_PANEL_COST) {
                from = trunk[k--];
                gathered += cost[from];
            }
            for (int p = from; p <= last; p++) {
                distance[p] = base + gathered;
            }
            ranges.add(new Range(from, last + 1, base + gathered));
        }
        Collections.sort(ranges);
        return ranges;
    }
}
