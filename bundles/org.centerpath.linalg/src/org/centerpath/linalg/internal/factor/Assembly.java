package org.centerpath.linalg.internal.factor;

import java.util.Arrays;
import org.centerpath.linalg.SymmetricPattern;
import org.centerpath.linalg.internal.Permutations;

/** Where each entry of the matrix goes in the factor, grouped by panel. */
final class Assembly {
    private final Factor factor;
    private final int[] start;
    private final int[] entry;
    private final int[] destination;

    Assembly(SymmetricPattern pattern, Factor factor) {
        this.factor = factor;
        Panels panels = factor.panels;
        int[] column = Permutations.inverse(panels.order);
        start = new int[panels.count + 1];
        for (int j = 0; j < pattern.size(); j++) {
            for (int k = pattern.begin(j); k < pattern.end(j); k++) {
                start[panels.owner[Math.min(column[j], column[pattern.row(k)])] + 1]++;
            }
        }
        entry = new int[Permutations.accumulate(start)];
        destination = new int[entry.length];
        var rowOf = new int[entry.length];
        int[] next = start.clone();
        for (int j = 0; j < pattern.size(); j++) {
            for (int k = pattern.begin(j); k < pattern.end(j); k++) {
                int other = column[pattern.row(k)];
                int left = Math.min(column[j], other);
                int panel = panels.owner[left];
                int position = next[panel]++;
                entry[position] = k;
                destination[position] = left - panels.first[panel];
                rowOf[position] = Math.max(column[j], other);
            }
        }
        var rowAt = new int[pattern.size()];
        for (int p = 0; p < panels.count; p++) {
            factor.locateRows(p, rowAt);
            for (int k = start[p]; k < start[p + 1]; k++) {
                destination[k] += rowAt[rowOf[k]];
            }
        }
    }

    /** Sets a panel to its part of the matrix. */
    void load(int panel, double[] values) {
        double[] slab = factor.slab[panel];
        int area = (int) factor.panels.area(panel);
        if (start[panel + 1] - start[panel] < area) {
            Arrays.fill(slab, factor.offset[panel], factor.offset[panel] + area, 0);
        }
        for (int k = start[panel], end = start[panel + 1]; k < end; k++) {
            slab[destination[k]] = values[entry[k]];
        }
    }
}
