package org.centerpath.simplex.lu;

import java.util.Arrays;

/** The rows, or the columns, of the active submatrix, listed by how many entries each has. */
final class CountLists {
    private static final int NONE = -1;

    private final int[] heads;
    private final int[] next;
    private final int[] previous;
    private final int[] counts;

    CountLists(int size) {
        heads = new int[size + 1];
        next = new int[size];
        previous = new int[size];
        counts = new int[size];
    }

    void clear() {
        Arrays.fill(heads, NONE);
        Arrays.fill(counts, NONE);
    }

    /** The first line with this count, or −1. */
    int first(int count) {
        return heads[count];
    }

    int next(int line) {
        return next[line];
    }

    /** Lists a line under a new count. */
    void put(int line, int count) {
        remove(line);
        counts[line] = count;
        previous[line] = NONE;
        next[line] = heads[count];
        if (heads[count] != NONE) {
            previous[heads[count]] = line;
        }
        heads[count] = line;
    }

    void remove(int line) {
        if (counts[line] == NONE) {
            return;
        }
        if (previous[line] == NONE) {
            heads[counts[line]] = next[line];
        } else {
            next[previous[line]] = next[line];
        }
        if (next[line] != NONE) {
            previous[next[line]] = previous[line];
        }
        counts[line] = NONE;
    }
}
