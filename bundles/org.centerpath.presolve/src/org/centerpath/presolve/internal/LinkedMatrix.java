package org.centerpath.presolve.internal;

import java.util.Arrays;
import org.centerpath.core.SparseMatrix;

/**
 * A sparse matrix that gains and loses entries in constant time. Each entry is linked into its row and its column.
 *
 * <pre>{@code
 * for (int e = rows.first(i); e != NONE; e = rows.next(e)) {
 *     use(i, rows.index(e), rows.value(e));
 * }
 * }</pre>
 *
 * A removed entry keeps its own links, so a loop may remove the entry at which it stands.
 */
public final class LinkedMatrix {
    /** No entry, row or column. */
    public static final int NONE = -1;

    public final Lines rows;
    public final Lines columns;

    private double[] values;
    private int used;

    /** An empty matrix with room for this many entries. */
    public LinkedMatrix(int rowCount, int columnCount, int capacity) {
        rows = new Lines(rowCount, capacity);
        columns = new Lines(columnCount, capacity);
        values = new double[capacity];
    }

    static LinkedMatrix of(SparseMatrix a) {
        var matrix = new LinkedMatrix(a.rows(), a.columns(), a.nonzeros() + a.nonzeros() / 8);
        for (int j = a.columns() - 1; j >= 0; j--) {
            for (int k = a.end(j) - 1; k >= a.begin(j); k--) {
                matrix.insert(a.row(k), j, a.value(k));
            }
        }
        return matrix;
    }

    /** Adds an entry where there is none. */
    public void insert(int row, int column, double value) {
        if (used == values.length) {
            int capacity = used + used / 2 + 16;
            values = Arrays.copyOf(values, capacity);
            rows.grow(capacity);
            columns.grow(capacity);
        }
        values[used] = value;
        rows.link(row, used, column);
        columns.link(column, used++, row);
    }

    public void remove(int entry) {
        rows.unlink(columns.index(entry), entry);
        columns.unlink(rows.index(entry), entry);
    }

    /** The entry at a place, or {@link #NONE}. It searches the shorter of the row and the column. */
    public int find(int row, int column) {
        return rows.size(row) < columns.size(column) ? rows.find(row, column) : columns.find(column, row);
    }

    /** Adds to an element, which vanishes if only rounding remains of it. */
    public void add(int row, int column, double change) {
        int entry = find(row, column);
        if (entry == NONE) {
            insert(row, column, change);
        } else if (RoundOff.vanishes(values[entry] + change, change)) {
            remove(entry);
        } else {
            values[entry] += change;
        }
    }

    /** The matrix seen by rows or by columns. */
    public final class Lines {
        private final int[] first;
        private final int[] size;
        private int[] next;
        private int[] previous;
        private int[] index;

        private Lines(int count, int capacity) {
            first = new int[count];
            Arrays.fill(first, NONE);
            size = new int[count];
            next = new int[capacity];
            previous = new int[capacity];
            index = new int[capacity];
        }

        /** The number of lines, empty ones included. */
        public int count() {
            return size.length;
        }

        /** The number of entries in a line. */
        public int size(int line) {
            return size[line];
        }

        public int first(int line) {
            return first[line];
        }

        public int next(int entry) {
            return next[entry];
        }

        /** The column of an entry in a row, or the row of an entry in a column. */
        public int index(int entry) {
            return index[entry];
        }

        public double value(int entry) {
            return values[entry];
        }

        /** A copy of a line without one of its entries, which may be {@link #NONE}. */
        public Line copy(int line, int omitted) {
            int length = omitted == NONE ? size[line] : size[line] - 1;
            var copy = new Line(new int[length], new double[length]);
            int k = 0;
            for (int e = first[line]; e != NONE; e = next[e]) {
                if (e != omitted) {
                    copy.indices()[k] = index[e];
                    copy.values()[k++] = values[e];
                }
            }
            return copy;
        }

        private int find(int line, int wanted) {
            int e = first[line];
            while (e != NONE && index[e] != wanted) {
                e = next[e];
            }
            return e;
        }

        private void link(int line, int entry, int crossing) {
            index[entry] = crossing;
            previous[entry] = NONE;
            next[entry] = first[line];
            if (first[line] != NONE) {
                previous[first[line]] = entry;
            }
            first[line] = entry;
            size[line]++;
        }

        private void unlink(int line, int entry) {
            if (previous[entry] == NONE) {
                first[line] = next[entry];
            } else {
                next[previous[entry]] = next[entry];
            }
            if (next[entry] != NONE) {
                previous[next[entry]] = previous[entry];
            }
            size[line]--;
        }

        private void grow(int capacity) {
            next = Arrays.copyOf(next, capacity);
            previous = Arrays.copyOf(previous, capacity);
            index = Arrays.copyOf(index, capacity);
        }
    }
}
