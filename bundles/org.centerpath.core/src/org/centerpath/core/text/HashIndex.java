package org.centerpath.core.text;

/**
 * A hash table of the indices of keys that are kept elsewhere, such as millions of names. The caller compares the keys,
 * going from the {@link #first} slot to the {@link #next}, since a lambda for each search is measurably slower.
 */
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

    /** The first slot that holds a key with this hash, or else the empty slot where such a key belongs. */
    public int first(long hash) {
        return next((int) (hash >>> 32) - 1, hash);
    }

    /** The same, after a slot that holds another key. */
    public int next(int previous, long hash) {
        int mask = slots.length - 1;
        int slot = previous + 1 & mask;
        while (slots[slot] != 0 && slots[slot] >>> 32 != hash >>> 32) {
            slot = slot + 1 & mask;
        }
        return slot;
    }

    /** The index in a slot, or −1 if the slot is empty. */
    public int index(int slot) {
        return (int) slots[slot] - 1;
    }

    /** Fills the empty slot at which a search ended. */
    public void put(int slot, long hash, int index) {
        slots[slot] = hash >>> 32 << 32 | index + 1;
        if (3L * ++size > 2L * slots.length) {
            grow();
        }
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long entry : old) {
            if (entry != 0) {
                int slot = first(entry);
                while (slots[slot] != 0) {
                    slot = next(slot, entry);
                }
                slots[slot] = entry;
            }
        }
    }
}
