package org.centerpath.io.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.centerpath.core.text.HashIndex;

/** Numbers names in their order of arrival, and finds them from bytes without making a string. */
public final class NameTable {
    private final HashIndex table = new HashIndex(0);
    /** Name k is text[starts[k], starts[k + 1]). */
    private byte[] text = new byte[256];

    private int[] starts = new int[32];
    private int size;

    public int size() {
        return size;
    }

    /** The index of a name, or −1. */
    public int find(byte[] bytes, int from, int to) {
        return table.index(slot(table.hash(bytes, from, to), bytes, from, to));
    }

    public int find(String name) {
        byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
        return find(bytes, 0, bytes.length);
    }

    /** The index of a name, which is added at the end if it is new. */
    public int intern(byte[] bytes, int from, int to) {
        long hash = table.hash(bytes, from, to);
        int slot = slot(hash, bytes, from, to);
        if (table.index(slot) >= 0) {
            return table.index(slot);
        }
        table.put(slot, hash, size);
        int end = starts[size] + to - from;
        if (end < 0 || end > text.length) {
            text = Arrays.copyOf(text, (int) Math.min(Integer.MAX_VALUE, 2 * Integer.toUnsignedLong(end)));
        }
        System.arraycopy(bytes, from, text, starts[size], to - from);
        if (++size == starts.length) {
            starts = Arrays.copyOf(starts, 2 * size);
        }
        starts[size] = end;
        return size - 1;
    }

    /** The slot that holds a name, or the empty one where it belongs. */
    private int slot(long hash, byte[] bytes, int from, int to) {
        int slot = table.first(hash);
        while (table.index(slot) >= 0 && !matches(table.index(slot), bytes, from, to)) {
            slot = table.next(slot, hash);
        }
        return slot;
    }

    /** Whether the name with this index is the given one. */
    public boolean matches(int index, byte[] bytes, int from, int to) {
        int shift = starts[index] - from;
        if (starts[index + 1] != to + shift) {
            return false;
        }
        for (int k = from; k < to; k++) {
            if (text[k + shift] != bytes[k]) {
                return false;
            }
        }
        return true;
    }

    public String get(int index) {
        return new String(text, starts[index], starts[index + 1] - starts[index], StandardCharsets.UTF_8);
    }

    public List<String> toList() {
        var names = new ArrayList<String>(size);
        for (int k = 0; k < size; k++) {
            names.add(get(k));
        }
        return names;
    }
}
