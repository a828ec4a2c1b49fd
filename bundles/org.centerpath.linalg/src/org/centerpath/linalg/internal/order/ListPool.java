package org.centerpath.linalg.internal.order;

import java.util.Arrays;
import org.centerpath.linalg.internal.Capacity;

/**
 * One list of vertices for each vertex, all in one array. Lists shrink in place, and new ones go at the end. Their total
 * length never exceeds that of the first lists, so compaction always makes room.
 */
final class ListPool {
    /** The array has a quarter more room than the lists need, so that compaction is rare. */
    private static final int SLACK_DIVISOR = 4;

    final int[] items;
    final int[] start;
    final int[] length;
    private int used;

    /** Starts with the neighbours of each vertex. */
    ListPool(WeightedGraph graph) {
        int n = graph.size();
        used = graph.arcs();
        items = Arrays.copyOf(graph.neighbours(), Capacity.of(2L * n + used + used / SLACK_DIVISOR));
        start = Arrays.copyOf(graph.starts(), n);
        length = new int[n];
        for (int v = 0; v < n; v++) {
            length[v] = graph.degree(v);
        }
    }

    /** Finds a place for a new list of at most so many items, which may move every other list. */
    int reserve(int capacity) {
        if (capacity > items.length - used) {
            compact();
        }
        return used;
    }

    /** Makes the items from the reserved place up to the given end the owner's list. */
    void commit(int owner, int end) {
        start[owner] = used;
        length[owner] = end - used;
        used = end;
    }

    /** Tags the head of each list with its owner, so that one sweep can close the gaps. */
    private void compact() {
        for (int v = 0; v < start.length; v++) {
            if (length[v] > 0) {
                int head = start[v];
                start[v] = items[head];
                items[head] = ~v;
            }
        }
        int kept = 0;
        int position = 0;
        while (position < used) {
            if (items[position] < 0) {
                int owner = ~items[position];
                items[position] = start[owner];
                start[owner] = kept;
                System.arraycopy(items, position, items, kept, length[owner]);
                kept += length[owner];
                position += length[owner];
            } else {
                position++;
            }
        }
        used = kept;
    }
}
