package org.centerpath.core.text;

import java.util.function.IntPredicate;

/** A hash table of the indices of keys that are kept elsewhere, such as millions of names. It makes no object for a key. */
public final class HashIndex {
    /** 2⁶⁴ divided by the golden ratio: the multiplier of Fibonacci hashing. */
    public static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    private final long seed = System.nanoTime();
    /** Open addressing. A slot holds the high half of a hash above an index + 1, or is 0. At most 2/3 are taken. */
    private long[] slots;

    private int size;

    /** Starts with room for this many keys. */
    public HashIndex(int expected) {
        slots = new long[2 * Integer.highestOneBit(1 + expected + expected / 2)];
    }

    /** The hash of an empty key. It differs from run to run, so that no file can be made of keys that collide. */
    public long seed() {
        return seed;
    }

    /** Takes one more part of a key into a hash. */
    public static long mix(long hash, int part) {
        return (Long.rotateLeft(hash, 32) ^ part) * MULTIPLIER;
    }

    public long hash(byte[] bytes, int from, int to) {
        long hash = seed;
        int k = from;
        for (; k + 4 <= to; k += 4) {
            hash = mix(hash, bytes[k] ^ bytes[k + 1] << 8 ^ bytes[k + 2] << 16 ^ bytes[k + 3] << 24);
        }
        for (; k < to; k++) {
            hash = mix(hash, bytes[k]);
        }
        return hash;
    }

    /** The index of a key, or −1. The test tells whether the key with an index is the one sought. */
    public int find(long hash, IntPredicate isKey) {
        return (int) slots[slot(hash, isKey)] - 1;
    }

    /** The index that a key has already, or else the given one, under which it is added. */
    public int intern(long hash, int index, IntPredicate isKey) {
        int slot = slot(hash, isKey);
        if (slots[slot] != 0) {
            return (int) slots[slot] - 1;
        }
        slots[slot] = hash >>> 32 << 32 | index + 1;
        if (3L * ++size > 2L * slots.length) {
            grow();
        }
        return index;
    }

    /** The slot that holds a key, or the empty one where it belongs. */
    private int slot(long hash, IntPredicate isKey) {
        int mask = slots.length - 1;
        for (int slot = (int) (hash >>> 32) & mask; ; slot = slot + 1 & mask) {
            long entry = slots[slot];
            if (entry == 0 || entry >>> 32 == hash >>> 32 && isKey.test((int) entry - 1)) {
                return slot;
            }
        }
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long entry : old) {
            if (entry != 0) {
                slots[slot(entry, other -> false)] = entry;
            }
        }
    }
}
