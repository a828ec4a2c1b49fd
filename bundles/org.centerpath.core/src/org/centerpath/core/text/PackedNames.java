package org.centerpath.core.text;

import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * An immutable list of names, kept as UTF-8 in a few large blocks. A million strings would be slow to make, and slow for
 * the garbage collector to move.
 */
public final class PackedNames extends AbstractList<String> implements RandomAccess {
    /** A name's place holds its block, its start within the block, and its length, from the high bits down. */
    private static final int START_BITS = 20;

    private static final int LENGTH_BITS = 28;
    private static final int LARGEST_BLOCK = 1 << START_BITS;

    private final byte[][] blocks;
    private final long[] places;
    private final int size;

    private PackedNames(Builder builder) {
        blocks = builder.blocks.toArray(new byte[0][]);
        places = builder.places;
        size = builder.size;
    }

    /** The same names, packed unless they are already. */
    public static PackedNames of(List<String> names) {
        if (names instanceof PackedNames packed) {
            return packed;
        }
        var builder = new Builder(names.size());
        names.forEach(builder::add);
        return builder.build();
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public String get(int index) {
        Objects.checkIndex(index, size);
        return new String(block(index), start(index), length(index), StandardCharsets.UTF_8);
    }

    /** The block that holds a name's bytes, to be read only. */
    public byte[] block(int index) {
        return blocks[(int) (places[index] >>> START_BITS + LENGTH_BITS)];
    }

    public int start(int index) {
        return (int) (places[index] >>> LENGTH_BITS) & LARGEST_BLOCK - 1;
    }

    /** A name's length in bytes. */
    public int length(int index) {
        return (int) places[index] & (1 << LENGTH_BITS) - 1;
    }

    public List<String> startingWith(String prefix) {
        byte[] bytes = prefix.getBytes(StandardCharsets.UTF_8);
        var found = new ArrayList<String>();
        for (int k = 0; k < size; k++) {
            int from = start(k);
            if (length(k) >= bytes.length
                    && Arrays.equals(block(k), from, from + bytes.length, bytes, 0, bytes.length)) {
                found.add(get(k));
            }
        }
        return found;
    }

    /** Whether no name occurs twice. */
    public boolean areDistinct() {
        var seen = new HashIndex(size);
        for (int k = 0; k < size; k++) {
            long hash = seen.hash(block(k), start(k), start(k) + length(k));
            int slot = seen.first(hash);
            for (; seen.index(slot) >= 0; slot = seen.next(slot, hash)) {
                if (get(seen.index(slot)).equals(get(k))) {
                    return false;
                }
            }
            seen.put(slot, hash, k);
        }
        return true;
    }

    /** Collects names in order. Later additions do not change a list that has been built. */
    public static final class Builder {
        private final List<byte[]> blocks = new ArrayList<>();
        private final long[] places;
        private byte[] block = {};
        private int filled;
        private int size;

        /** Takes the most names that will be added. */
        public Builder(int capacity) {
            places = new long[capacity];
        }

        public int size() {
            return size;
        }

        /** Adds the name whose UTF-8 is the start of an array. */
        public void add(byte[] bytes, int length) {
            reserve(length);
            System.arraycopy(bytes, 0, block, filled, length);
            places[size++] = ((long) (blocks.size() - 1) << START_BITS | filled) << LENGTH_BITS | length;
            filled += length;
        }

        public void add(String name) {
            byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
            add(bytes, bytes.length);
        }

        /** A name that is longer than a block gets one to itself. */
        private void reserve(int length) {
            if (length >= 1 << LENGTH_BITS) {
                throw new IllegalArgumentException("A name has " + length + " bytes");
            }
            if (filled + length >= block.length) {
                block = new byte[Math.max(length, Math.min(2 * block.length + 64, LARGEST_BLOCK))];
                blocks.add(block);
                filled = 0;
            }
        }

        public PackedNames build() {
            return new PackedNames(this);
        }
    }
}
