package org.centerpath.linalg;

/**
 * Where a symmetric matrix has entries: its lower triangle in compressed columns. Each column starts with its diagonal
 * entry, and the other rows follow in any order. The values are a parallel array that the caller keeps.
 */
public final class SymmetricPattern {
    private final int[] starts;
    private final int[] rows;

    /**
     * Adopts the arrays, which must not change afterwards.
     *
     * @param starts the position of each column's first entry, and last the number of entries
     * @param rows the row of each entry; it may be longer than needed
     * @throws IllegalArgumentException if a diagonal entry is not first, or a row is repeated or outside the triangle
     */
    public SymmetricPattern(int[] starts, int[] rows) {
        if (starts.length == 0 || starts[0] != 0) {
            throw new IllegalArgumentException("The first column must start at position 0");
        }
        this.starts = starts;
        this.rows = rows;
        var lastSeenIn = new int[size()];
        for (int j = 0; j < size(); j++) {
            validate(j, lastSeenIn);
        }
    }

    private void validate(int column, int[] lastSeenIn) {
        if (end(column) > rows.length) {
            throw new IllegalArgumentException("Column " + column + " ends after the last of the rows");
        }
        if (end(column) <= begin(column) || rows[begin(column)] != column) {
            throw new IllegalArgumentException("Column " + column + " does not start with its diagonal entry");
        }
        for (int k = begin(column); k < end(column); k++) {
            int row = rows[k];
            if (row < column || row >= size()) {
                throw new IllegalArgumentException("Entry (" + row + ", " + column + ") is outside the lower triangle");
            }
            if (lastSeenIn[row] == column + 1) {
                throw new IllegalArgumentException("Entry (" + row + ", " + column + ") is repeated");
            }
            lastSeenIn[row] = column + 1;
        }
    }

    /** The number of rows, and of columns. */
    public int size() {
        return starts.length - 1;
    }

    /** The number of entries, with the diagonal. */
    public int nonzeros() {
        return starts[size()];
    }

    /** The position of a column's diagonal entry. */
    public int begin(int column) {
        return starts[column];
    }

    /** The position after a column's last entry. */
    public int end(int column) {
        return starts[column + 1];
    }

    /** The row of the entry at a position. */
    public int row(int position) {
        return rows[position];
    }
}
