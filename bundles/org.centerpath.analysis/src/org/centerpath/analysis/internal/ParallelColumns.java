package org.centerpath.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.centerpath.core.SparseMatrix;

/**
 * Groups the columns of a matrix that are multiples of each other. Divided by their first entries, they sort together.
 */
final class ParallelColumns {
    /** The share by which two ratios may differ through rounding. */
    private static final double ROUNDING = 1e-12;

    private ParallelColumns() {}

    /** The groups of two or more among the chosen columns that are not empty, in the order of their first members. */
    static List<List<Integer>> among(SparseMatrix a, IntPredicate chosen) {
        List<Integer> sorted = IntStream.range(0, a.columns())
                .filter(j -> a.count(j) > 0 && chosen.test(j))
                .boxed()
                .sorted((i, j) -> compare(a, i, j, true))
                .toList();
        var groups = new ArrayList<List<Integer>>();
        int begin = 0;
        for (int end = 1; end <= sorted.size(); end++) {
            if (end == sorted.size() || compare(a, sorted.get(begin), sorted.get(end), false) != 0) {
                if (end - begin > 1) {
                    groups.add(sorted.subList(begin, end).stream().sorted().toList());
                }
                begin = end;
            }
        }
        groups.sort((first, second) -> Integer.compare(first.get(0), second.get(0)));
        return groups;
    }

    /**
     * Compares two columns, each divided by its first entry. A comparison with a tolerance is not transitive, so the
     * sort compares the ratios rounded to floats, and only its neighbours are compared with the tolerance.
     */
    private static int compare(SparseMatrix a, int i, int j, boolean sorting) {
        int order = Integer.compare(a.count(i), a.count(j));
        for (int k = 0; order == 0 && k < a.count(i); k++) {
            order = Integer.compare(a.row(a.begin(i) + k), a.row(a.begin(j) + k));
            double left = a.value(a.begin(i) + k) / a.value(a.begin(i));
            double right = a.value(a.begin(j) + k) / a.value(a.begin(j));
            if (order == 0 && sorting) {
                order = Float.compare((float) left, (float) right);
            } else if (order == 0 && Math.abs(left - right) > ROUNDING * Math.abs(left)) {
                order = Double.compare(left, right);
            }
        }
        return order;
    }
}
