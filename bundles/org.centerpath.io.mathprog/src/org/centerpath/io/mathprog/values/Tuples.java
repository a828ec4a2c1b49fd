package org.centerpath.io.mathprog.values;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.centerpath.core.text.HashIndex;

/**
 * A set of tuples of {@linkplain Symbols symbols}, in their order of insertion. A tuple is passed as an array and the
 * index at which it starts, so that looking one up allocates nothing. The hash table is built only when it is needed.
 */
public final class Tuples {
    private static final int[] NONE = {};

    private final int dimension;
    private int[] components = NONE;
    private int size;
    /** Open addressing: each slot holds a tuple's position plus one, or 0. At most half of the slots are taken. */
    private int[] table = new int[1];
    /** How many of the tuples the table holds. */
    private int hashed;

    private final Map<Integer, Slices> slices = new HashMap<>();

    /** The tuples of a set, grouped by some of their components. */
    private record Slices(Tuples keys, int[][] positions) {}

    public Tuples(int dimension) {
        this.dimension = dimension;
    }

    public int dimension() {
        return dimension;
    }

    public int size() {
        return size;
    }

    /** All tuples one after another, to be read only. */
    public int[] components() {
        return components;
    }

    /** Where the tuple at a position starts in {@link #components}. */
    public int start(int position) {
        return position * dimension;
    }

    public void copy(int position, int[] target, int from) {
        for (int k = 0; k < dimension; k++) {
            target[from + k] = components[position * dimension + k];
        }
    }

    /** Adds a tuple that is known to be new, and returns its position. */
    public int append(int[] tuple, int from) {
        if ((size + 1) * dimension > components.length) {
            components = Arrays.copyOf(components, (size + size / 2 + 4) * dimension);
        }
        System.arraycopy(tuple, from, components, size * dimension, dimension);
        return size++;
    }

    /** The position of a tuple, which is added if it is new. */
    public int add(int[] tuple, int from) {
        int position = indexOf(tuple, from);
        return position >= 0 ? position : append(tuple, from);
    }

    /** Removes the tuples from a position on. */
    public void truncate(int position) {
        if (position < size) {
            size = position;
            table = new int[1];
            hashed = 0;
            slices.clear();
        }
    }

    public boolean contains(int[] tuple, int from) {
        return indexOf(tuple, from) >= 0;
    }

    /** The position of a tuple, or −1. */
    public int indexOf(int[] tuple, int from) {
        if (hashed < size) {
            hashNewTuples();
        }
        int mask = table.length - 1;
        for (int slot = hash(tuple, from) & mask; table[slot] != 0; slot = slot + 1 & mask) {
            if (isAt(table[slot] - 1, tuple, from)) {
                return table[slot] - 1;
            }
        }
        return -1;
    }

    /**
     * The positions, in ascending order, of the tuples that agree with a key. The first call for a choice of components
     * builds an index, after which the set must not grow.
     *
     * @param chosen has bit k set if the key gives component k
     * @param key the chosen components, in order
     */
    public int[] slice(int chosen, int[] key) {
        Slices index = slices.computeIfAbsent(chosen, this::group);
        int group = index.keys.indexOf(key, 0);
        return group < 0 ? NONE : index.positions[group];
    }

    /** The set of the chosen components of all tuples. It is kept, so this set must not grow afterwards. */
    public Tuples projection(int chosen) {
        if (Integer.bitCount(chosen) == dimension) {
            return this;
        }
        return slices.computeIfAbsent(chosen, this::group).keys;
    }

    private Slices group(int chosen) {
        var keys = new Tuples(Integer.bitCount(chosen));
        var groups = new int[size];
        var key = new int[keys.dimension];
        for (int position = 0; position < size; position++) {
            int filled = 0;
            for (int rest = chosen; rest != 0; rest &= rest - 1) {
                key[filled++] = components[start(position) + Integer.numberOfTrailingZeros(rest)];
            }
            groups[position] = keys.add(key, 0);
        }
        var counts = new int[keys.size];
        for (int group : groups) {
            counts[group]++;
        }
        var positions = new int[keys.size][];
        Arrays.setAll(positions, group -> new int[counts[group]]);
        for (int position = size - 1; position >= 0; position--) {
            positions[groups[position]][--counts[groups[position]]] = position;
        }
        return new Slices(keys, positions);
    }

    private void hashNewTuples() {
        if (2 * size > table.length) {
            table = new int[4 * Integer.highestOneBit(size)];
            hashed = 0;
        }
        int mask = table.length - 1;
        for (; hashed < size; hashed++) {
            int slot = hash(components, start(hashed)) & mask;
            while (table[slot] != 0) {
                slot = slot + 1 & mask;
            }
            table[slot] = hashed + 1;
        }
    }

    boolean isAt(int position, int[] tuple, int from) {
        int start = start(position);
        for (int k = 0; k < dimension; k++) {
            if (components[start + k] != tuple[from + k]) {
                return false;
            }
        }
        return true;
    }

    private int hash(int[] tuple, int from) {
        long hash = 0;
        for (int k = 0; k < dimension; k++) {
            hash = (hash + tuple[from + k]) * HashIndex.MULTIPLIER;
        }
        return (int) ((hash ^ hash >>> 29) * HashIndex.MULTIPLIER >>> 32);
    }
}
