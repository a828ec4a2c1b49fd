package org.centerpath.io.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The first place of each of millions of numbered things, in eight bytes each. */
final class Places {
    /** An entry holds a line in its high half and a column in its low half, or is 0. */
    private long[] packed = new long[0];

    private final Map<Integer, String> prefixes = new HashMap<>();

    boolean has(int index) {
        return index < packed.length && packed[index] != 0;
    }

    /** Keeps a place, unless the index has one. */
    void add(int index, Place at) {
        if (has(index)) {
            return;
        }
        if (index >= packed.length) {
            packed = Arrays.copyOf(packed, index + index / 2 + 16);
        }
        packed[index] = (long) at.line() << 32 | at.column();
        if (!at.prefix().isEmpty()) {
            prefixes.put(index, at.prefix());
        }
    }

    /** The place of an index, or else the file as a whole. */
    Place get(int index) {
        long entry = has(index) ? packed[index] : 0;
        return new Place.At((int) (entry >>> 32), (int) entry, prefixes.getOrDefault(index, ""));
    }
}
