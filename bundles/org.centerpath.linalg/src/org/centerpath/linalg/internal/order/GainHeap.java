package org.centerpath.linalg.internal.order;

/** A binary heap of vertices with the greatest gain on top. Among equals, the latest change wins. */
final class GainHeap {
    /** From index 1: the gain in the high half, and the time of its last change in the low half. */
    private final long[] keys;

    private final int[] vertices;
    private final int[] position;
    private int size;
    private int clock;

    GainHeap(int capacity) {
        keys = new long[capacity + 1];
        vertices = new int[capacity + 1];
        position = new int[capacity];
    }

    boolean isEmpty() {
        return size == 0;
    }

    void clear() {
        size = 0;
        clock = 0;
    }

    void add(int vertex, int gain) {
        rise(++size, vertex, gain);
    }

    /** Adds a positive amount to the gain of a vertex in the heap. */
    void raise(int vertex, int amount) {
        int at = position[vertex];
        rise(at, vertex, (int) (keys[at] >> Integer.SIZE) + amount);
    }

    int removeBest() {
        int best = vertices[1];
        long key = keys[size];
        int vertex = vertices[size--];
        int at = 1;
        while (2 * at <= size) {
            int child = 2 * at < size && keys[2 * at + 1] > keys[2 * at] ? 2 * at + 1 : 2 * at;
            if (keys[child] <= key) {
                break;
            }
            put(at, vertices[child], keys[child]);
            at = child;
        }
        put(at, vertex, key);
        return best;
    }

    private void rise(int from, int vertex, int gain) {
        long key = (long) gain << Integer.SIZE | Integer.toUnsignedLong(clock++);
        int at = from;
        for (; at > 1 && keys[at / 2] < key; at /= 2) {
            put(at, vertices[at / 2], keys[at / 2]);
        }
        put(at, vertex, key);
    }

    private void put(int at, int vertex, long key) {
        keys[at] = key;
        vertices[at] = vertex;
        position[vertex] = at;
    }
}
