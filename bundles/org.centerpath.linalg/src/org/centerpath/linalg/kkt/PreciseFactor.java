package org.centerpath.linalg.kkt;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Triplets;
import org.centerpath.core.precision.PreciseVector;
import org.centerpath.linalg.internal.Permutations;
import org.centerpath.linalg.internal.ThrottledCheckpoint;

/**
 * The factorisation LDLᵀ of the whole KKT matrix in twice the precision of a double. The eliminated columns are pivoted
 * first and the rest in the order of the {@link EliminationPlan}, so the fill is that of the ordinary factor. L is computed row by
 * row, each by a sparse triangular solve along the elimination tree (Liu, 1990). That is some hundred times slower
 * than the dense kernels, but it copes with a condition number of 1e28.
 */
final class PreciseFactor {
    /** A row is regularised by this share of the terms of its pivot, some thousand times their rounding error. */
    private static final double ROW_SHARE = 1e-28;

    /** A pivot this large takes its unknown out of the system. */
    private static final double DROPPED = 1e128;

    private static final int NONE = -1;

    private final int variables;

    /** The unknown that each pivot eliminates. */
    private final int[] order;

    /** The entries above the diagonal, in the order of the pivots. */
    private final SparseMatrix upper;

    private final int[] parents;
    private final int[] visited;
    private final int[] stack;

    // Column j of L has its entries from starts[j] to ends[j].
    private final int[] starts;
    private final int[] ends;
    private final int[] rows;
    private final PreciseVector entries;

    private final PreciseVector pivots;
    private final PreciseVector work;

    PreciseFactor(SparseMatrix a, SparseMatrix q, EliminationPlan plan, Checkpoint checkpoint) {
        variables = a.columns();
        order = plan.pivotOrder(variables);
        int size = order.length;
        upper = upperTriangle(a, q, Permutations.inverse(order));
        parents = new int[size];
        visited = new int[size];
        stack = new int[size];
        starts = new int[size + 1];
        ends = new int[size];
        Arrays.fill(parents, NONE);
        for (int k = 0; k < size; k++) {
            checkpoint.check();
            for (int s = findRowPattern(k); s < size; s++) {
                starts[stack[s] + 1]++;
            }
        }
        rows = new int[Permutations.accumulate(starts)];
        entries = PreciseVector.of(new double[rows.length]);
        pivots = PreciseVector.of(new double[size]);
        work = PreciseVector.of(new double[size]);
    }

    private SparseMatrix upperTriangle(SparseMatrix a, SparseMatrix q, int[] places) {
        var triangle = new Triplets(a.nonzeros() + q.nonzeros() / 2);
        for (int j = 0; j < variables; j++) {
            for (int k = a.begin(j); k < a.end(j); k++) {
                int place = places[variables + a.row(k)];
                triangle.add(Math.min(place, places[j]), Math.max(place, places[j]), a.value(k));
            }
            for (int k = q.begin(j); k < q.end(j); k++) {
                if (places[q.row(k)] < places[j]) {
                    triangle.add(places[q.row(k)], places[j], -q.value(k));
                }
            }
        }
        return triangle.toMatrix(order.length, order.length);
    }

    /**
     * Lists the columns of row k of L at the end of the stack, each before its ancestors, and returns where they begin.
     * The rows must be taken in turn. The first pass over them builds the tree.
     */
    private int findRowPattern(int k) {
        int top = stack.length;
        visited[k] = k;
        for (int e = upper.begin(k); e < upper.end(k); e++) {
            int length = 0;
            for (int j = upper.row(e); visited[j] != k; j = parents[j]) {
                visited[j] = k;
                stack[length++] = j;
                parents[j] = parents[j] == NONE ? k : parents[j];
            }
            top -= length;
            System.arraycopy(stack, 0, stack, top, length);
        }
        return top;
    }

    /** Factorises with these magnitudes on the diagonal, which is negative for the variables. */
    void factorize(IntToDoubleFunction diagonal, Checkpoint checkpoint) {
        var throttle = new ThrottledCheckpoint(checkpoint);
        System.arraycopy(starts, 0, ends, 0, ends.length);
        IntStream.range(0, order.length).forEach(k -> work.set(k, 0));
        for (int k = 0; k < order.length; k++) {
            for (int e = upper.begin(k); e < upper.end(k); e++) {
                work.set(upper.row(e), upper.value(e));
            }
            double sign = order[k] < variables ? -1 : 1;
            double magnitude = diagonal.applyAsDouble(order[k]);
            pivots.set(k, sign * magnitude);
            for (int s = findRowPattern(k); s < order.length; s++) {
                throttle.advance(1 + ends[stack[s]] - starts[stack[s]]);
                magnitude += eliminate(stack[s], k);
            }
            pivots.add(k, sign * ROW_SHARE * magnitude);
            if (!(sign * pivots.rounded()[k] > 0)) {
                pivots.set(k, sign * DROPPED);
            }
        }
    }

    /** Computes Lₖⱼ, and returns the magnitude of its term in pivot k. */
    private double eliminate(int j, int k) {
        subtractColumn(j);
        int e = ends[j]++;
        rows[e] = k;
        entries.setQuotient(e, work, j, pivots, j);
        pivots.subtractProduct(k, entries, e, work, j);
        double term = Math.abs(entries.rounded()[e] * work.rounded()[j]);
        work.set(j, 0);
        return term;
    }

    /** Takes column j of L, times element j of the work vector, from that vector. */
    private void subtractColumn(int j) {
        work.subtractMultiple(j, entries, rows, starts[j], ends[j]);
    }

    void solve(double[] rhs, double[] solution) {
        for (int k = 0; k < order.length; k++) {
            work.set(k, rhs[order[k]]);
        }
        for (int j = 0; j < order.length; j++) {
            subtractColumn(j);
        }
        for (int j = order.length - 1; j >= 0; j--) {
            work.setQuotient(j, work, j, pivots, j);
            for (int e = starts[j]; e < ends[j]; e++) {
                work.subtractProduct(j, entries, e, work, rows[e]);
            }
            solution[order[j]] = work.rounded()[j];
        }
    }
}
