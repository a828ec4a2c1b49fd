package org.centerpath.io.internal.mps;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.centerpath.core.text.HashIndex;
import org.centerpath.core.text.PackedNames;
import org.centerpath.tabular.Decimals;

/** Writes the fields of MPS as bytes. A large model repeats its numbers, so each is encoded about once. */
final class MpsOutput {
    /** The width of a number in the fixed layout. */
    private static final int FIXED_NUMBER = 12;

    private static final int BUFFER = 1 << 18;
    private static final int CACHE_BITS = 14;

    private final OutputStream out;
    private byte[] buffer = new byte[BUFFER];
    private int size;
    /** A direct-mapped cache of numbers and their text. An empty slot holds NaN, which equals nothing. */
    private final double[] numbers = new double[1 << CACHE_BITS];

    private final byte[][] texts = new byte[1 << CACHE_BITS][];
    private int longNumbers;

    MpsOutput(OutputStream out) {
        this.out = out;
        Arrays.fill(numbers, Double.NaN);
    }

    /** Writes a name with the blanks that lead to the next field. */
    MpsOutput field(PackedNames names, int index) throws IOException {
        put(names, index);
        for (int k = width(names, index); k < MpsNames.FIXED; k++) {
            put(' ');
        }
        return put(' ').put(' ');
    }

    /** A name's length in characters. Counting stops once the name overruns a fixed field. */
    static int width(PackedNames names, int index) {
        byte[] block = names.block(index);
        int end = names.start(index) + names.length(index);
        int width = 0;
        for (int k = names.start(index); k < end && width <= MpsNames.FIXED; k++) {
            width += (block[k] & 0xC0) == 0x80 ? 0 : 1;
        }
        return width;
    }

    MpsOutput put(PackedNames names, int index) throws IOException {
        return put(names.block(index), names.start(index), names.length(index));
    }

    /** How many of the numbers so far overrun a field of the fixed layout. */
    int longNumbers() {
        return longNumbers;
    }

    MpsOutput put(char ascii) throws IOException {
        if (size == buffer.length) {
            flush();
        }
        buffer[size++] = (byte) ascii;
        return this;
    }

    MpsOutput put(String text) throws IOException {
        return put(text.getBytes(StandardCharsets.UTF_8));
    }

    MpsOutput put(byte[] text) throws IOException {
        return put(text, 0, text.length);
    }

    private MpsOutput put(byte[] text, int from, int length) throws IOException {
        if (size + length > buffer.length) {
            flush();
            buffer = length > buffer.length ? new byte[length] : buffer;
        }
        System.arraycopy(text, from, buffer, size, length);
        size += length;
        return this;
    }

    /** Writes a number, and the blank or line end after it. */
    void put(double value, char after) throws IOException {
        int slot = (int) (Double.doubleToRawLongBits(value) * HashIndex.MULTIPLIER >>> Long.SIZE - CACHE_BITS);
        if (numbers[slot] != value) {
            String usual = Decimals.format(value);
            String text = usual.length() > FIXED_NUMBER ? Decimals.compact(value) : usual;
            numbers[slot] = value;
            texts[slot] = (text + ' ').getBytes(StandardCharsets.UTF_8);
        }
        longNumbers += texts[slot].length > FIXED_NUMBER + 1 ? 1 : 0;
        put(texts[slot]);
        buffer[size - 1] = (byte) after;
    }

    void flush() throws IOException {
        out.write(buffer, 0, size);
        size = 0;
    }
}
