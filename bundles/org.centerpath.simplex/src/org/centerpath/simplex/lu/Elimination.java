package org.centerpath.simplex.lu;

import java.util.Arrays;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.SparseMatrix;

/**
 * Gaussian elimination with Markowitz's rule: among the entries that are large enough within their column, the pivot is
 * one with the least (r − 1)(c − 1), for r and c entries in its row and column. The search takes the shortest lines
 * first and ends after a few (Suhl and Suhl, 1990). Columns hold the values, and rows only the pattern.
 */
final class Elimination {
    /** A pivot is at least this share of the largest entry in its column, which bounds each multiplier by 10. */
    private static final double THRESHOLD = 0.1;

    /** A column with no entry above this depends on the others. */
    private static final double SINGULAR = 1e-11;

    /** The search for a pivot ends after this many rows and columns, if it has a candidate. */
    private static final int LINES_SEARCHED = 4;

    /** For each column the row of its pivot, or −1. */
    final int[] pivotRows;

    /** For each pivot row its entries to the right of the pivot, by column. */
    final SparseLine[] upperRows;

    private final int size;
    private final TriangularFactor lower;
    private final TriangularFactor upper;
    private final SparseLine[] rows;
    private final SparseLine[] columns;
    private final CountLists rowCounts;
    private final CountLists columnCounts;
    private final double[] largest;
    private final double[] multipliers;
    private final boolean[] updated;
    private int bestRow;
    private int bestColumn;
    private long bestCost;

    /** An elimination that writes Lᵀ, and the diagonal of U, into these. */
    Elimination(int size, TriangularFactor lower, TriangularFactor upper) {
        this.size = size;
        this.lower = lower;
        this.upper = upper;
        pivotRows = new int[size];
        upperRows = SparseLine.array(size);
        rows = SparseLine.array(size);
        columns = SparseLine.array(size);
        rowCounts = new CountLists(size);
        columnCounts = new CountLists(size);
        largest = new double[size];
        multipliers = new double[size];
        updated = new boolean[size];
    }

    /** Eliminates these columns of a matrix until no pivot is left. */
    void run(SparseMatrix matrix, int[] chosen, Checkpoint checkpoint) {
        load(matrix, chosen);
        listRest(peelSingletons());
        while (findPivot()) {
            checkpoint.check();
            eliminate(bestRow, bestColumn);
        }
    }

    private void load(SparseMatrix matrix, int[] chosen) {
        for (int i = 0; i < size; i++) {
            rows[i].size = 0;
            columns[i].size = 0;
            upperRows[i].size = 0;
        }
        for (int j = 0; j < size; j++) {
            for (int k = matrix.begin(chosen[j]); k < matrix.end(chosen[j]); k++) {
                columns[j].add(matrix.row(k), matrix.value(k));
                rows[matrix.row(k)].add(j, matrix.value(k));
            }
        }
        Arrays.fill(pivotRows, -1);
        Arrays.fill(largest, -1);
    }

    /** Most of a basis goes as column singletons, which need only counting. Returns the rows that they take. */
    private boolean[] peelSingletons() {
        var taken = new boolean[size];
        var counts = new int[size];
        var queue = new int[size];
        int queued = 0;
        for (int j = 0; j < size; j++) {
            counts[j] = columns[j].size;
            if (counts[j] == 1) {
                queue[queued++] = j;
            }
        }
        for (int head = 0; head < queued; head++) {
            SparseLine column = columns[queue[head]];
            int at = 0;
            while (at < column.size && taken[column.indices[at]]) {
                at++;
            }
            if (at == column.size || Math.abs(column.values[at]) <= SINGULAR) {
                continue;
            }
            int r = column.indices[at];
            taken[r] = true;
            accept(r, queue[head], column.values[at]);
            rows[r].remove(queue[head]);
            for (int k = 0; k < rows[r].size; k++) {
                int j = rows[r].indices[k];
                upperRows[r].add(j, rows[r].values[k]);
                if (--counts[j] == 1) {
                    queue[queued++] = j;
                }
            }
        }
        return taken;
    }

    private void listRest(boolean[] taken) {
        rowCounts.clear();
        columnCounts.clear();
        for (int i = 0; i < size; i++) {
            if (!taken[i]) {
                rowCounts.put(i, rows[i].size);
            }
            if (pivotRows[i] < 0) {
                SparseLine column = columns[i];
                for (int k = column.size - 1; k >= 0; k--) {
                    if (taken[column.indices[k]]) {
                        column.removeAt(k);
                    }
                }
                columnCounts.put(i, column.size);
            }
        }
    }

    private boolean findPivot() {
        bestCost = Long.MAX_VALUE;
        int searched = 0;
        for (int count = 1; count <= size; count++) {
            for (int j = columnCounts.first(count); j >= 0; j = columnCounts.next(j)) {
                for (int k = 0; k < count; k++) {
                    consider(columns[j].indices[k], j, k);
                }
                if (isEnough(count, ++searched)) {
                    return true;
                }
            }
            for (int i = rowCounts.first(count); i >= 0; i = rowCounts.next(i)) {
                for (int k = 0; k < count; k++) {
                    int j = rows[i].indices[k];
                    consider(i, j, columns[j].find(i));
                }
                if (isEnough(count, ++searched)) {
                    return true;
                }
            }
        }
        return bestCost < Long.MAX_VALUE;
    }

    private boolean isEnough(long count, int searched) {
        return bestCost <= (count - 1) * (count - 1) || bestCost < Long.MAX_VALUE && searched >= LINES_SEARCHED;
    }

    /** A row singleton changes no other entry, so it needs no threshold. */
    private void consider(int i, int j, int k) {
        long cost = (long) (rows[i].size - 1) * (columns[j].size - 1);
        double magnitude = Math.abs(columns[j].values[k]);
        if (cost < bestCost && magnitude > SINGULAR && (cost == 0 || magnitude >= THRESHOLD * largest(j))) {
            bestCost = cost;
            bestRow = i;
            bestColumn = j;
        }
    }

    private double largest(int j) {
        if (largest[j] < 0) {
            for (int k = 0; k < columns[j].size; k++) {
                largest[j] = Math.max(largest[j], Math.abs(columns[j].values[k]));
            }
        }
        return largest[j];
    }

    private void accept(int r, int c, double pivot) {
        pivotRows[c] = r;
        lower.append(r, 1);
        upper.append(r, pivot);
    }

    private void eliminate(int r, int c) {
        SparseLine below = columns[c];
        double pivot = below.remove(r);
        accept(r, c, pivot);
        rowCounts.remove(r);
        columnCounts.remove(c);
        rows[r].remove(c);
        for (int k = 0; k < below.size; k++) {
            int i = below.indices[k];
            multipliers[i] = below.values[k] / pivot;
            lower.add(r, i, multipliers[i]);
            rows[i].remove(c);
        }
        for (int k = 0; k < rows[r].size; k++) {
            int j = rows[r].indices[k];
            double value = columns[j].remove(r);
            upperRows[r].add(j, value);
            subtract(j, value, below);
            largest[j] = -1;
            columnCounts.put(j, columns[j].size);
        }
        for (int k = 0; k < below.size; k++) {
            int i = below.indices[k];
            multipliers[i] = 0;
            rowCounts.put(i, rows[i].size);
        }
    }

    /** Takes a multiple of the multipliers from column j, dropping what cancels and adding what fills in. */
    private void subtract(int j, double factor, SparseLine below) {
        SparseLine column = columns[j];
        for (int k = column.size - 1; k >= 0; k--) {
            int i = column.indices[k];
            if (multipliers[i] != 0) {
                updated[i] = true;
                column.values[k] -= factor * multipliers[i];
                if (Math.abs(column.values[k]) <= TriangularFactor.TINY) {
                    column.removeAt(k);
                    rows[i].remove(j);
                }
            }
        }
        for (int k = 0; k < below.size; k++) {
            int i = below.indices[k];
            double fill = -factor * multipliers[i];
            if (!updated[i] && Math.abs(fill) > TriangularFactor.TINY) {
                column.add(i, fill);
                rows[i].add(j, 0);
            }
            updated[i] = false;
        }
    }
}
