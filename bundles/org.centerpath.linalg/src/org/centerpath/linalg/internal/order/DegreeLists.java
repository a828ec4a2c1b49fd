package org.centerpath.linalg.internal.order;

import java.util.Arrays;

/** Vertices in buckets by degree. Among equals, the last in is the first out. */
final class DegreeLists {
    private static final int NONE = -1;

    private final int[] head;
    private final int[] next;
    /** The predecessor in the bucket; for its head, the complement of the degree. */
    private final int[] previous;

    private int lowest;

    DegreeLists(int vertices, int largestDegree) {
        head = new int[largestDegree + 1];
        next = new int[vertices];
        previous = new int[vertices];
        Arrays.fill(head, NONE);
    }

    void add(int vertex, int degree) {
        int first = head[degree];
        next[vertex] = first;
        previous[vertex] = ~degree;
        if (first != NONE) {
            previous[first] = vertex;
        }
        head[degree] = vertex;
        lowest = Math.min(lowest, degree);
    }

    void remove(int vertex) {
        int before = previous[vertex];
        int after = next[vertex];
        if (after != NONE) {
            previous[after] = before;
        }
        if (before < 0) {
            head[~before] = after;
        } else {
            next[before] = after;
        }
    }

    int removeLowest() {
        while (head[lowest] == NONE) {
            lowest++;
        }
        int vertex = head[lowest];
        remove(vertex);
        return vertex;
    }
}
