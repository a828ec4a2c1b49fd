package org.centerpath.linalg.internal.factor;

import org.centerpath.linalg.internal.Permutations;

/** For each panel, the earlier ones that have rows among its columns, in ascending order. */
final class Updates {
    /** What a panel or an update costs beside its arithmetic, and each entry written, in multiplications. */
    private static final double OVERHEAD = 400;

    private static final double COST_PER_ENTRY = 12;

    /** Where each panel's updates start. */
    final int[] start;

    final int[] source;
    /** The first of the source's rows that is among the target's columns. */
    final int[] top;
    /** An estimate of the work to compute each panel. */
    final double[] cost;

    Updates(Panels panels) {
        start = new int[panels.count + 1];
        for (int p = 0; p < panels.count; p++) {
            for (int i = panels.width(p); i < panels.height[p]; i = endOfRun(panels, p, i)) {
                start[target(panels, p, i) + 1]++;
            }
        }
        source = new int[Permutations.accumulate(start)];
        top = new int[source.length];
        cost = new double[panels.count];
        int[] next = start.clone();
        for (int p = 0; p < panels.count; p++) {
            int width = panels.width(p);
            cost[p] += OVERHEAD + panels.area(p) * (COST_PER_ENTRY + width / 2.0);
            int i = width;
            while (i < panels.height[p]) {
                int target = target(panels, p, i);
                int end = endOfRun(panels, p, i);
                source[next[target]] = p;
                top[next[target]++] = i;
                cost[target] += OVERHEAD + (COST_PER_ENTRY + width) * (end - i) * (panels.height[p] - i);
                i = end;
            }
        }
    }

    private static int target(Panels panels, int panel, int row) {
        return panels.owner[panels.rows[panels.rowStart[panel] + row]];
    }

    /** The next of a panel's rows that has another target than the given one. */
    private static int endOfRun(Panels panels, int panel, int row) {
        int limit = panels.first[target(panels, panel, row) + 1];
        int end = row + 1;
        while (end < panels.height[panel] && panels.rows[panels.rowStart[panel] + end] < limit) {
            end++;
        }
        return end;
    }
}
