package org.centerpath.runs;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** Reads what {@link Encoder} writes. Bytes that do not fit give an unchecked exception. */
final class Decoder {
    private final ByteBuffer in;

    Decoder(byte[] bytes) {
        in = ByteBuffer.wrap(bytes);
    }

    int integer() {
        return in.getInt();
    }

    /** The length of a sequence, which cannot have more elements than there are bytes left. */
    int length() {
        return Objects.checkIndex(integer(), in.remaining() + 1);
    }

    boolean flag() {
        return in.get() != 0;
    }

    double number() {
        return in.getDouble();
    }

    double[] numbers() {
        var values = new double[length()];
        Arrays.setAll(values, k -> number());
        return values;
    }

    String text() {
        var bytes = new byte[length()];
        in.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    List<String> texts() {
        return list(this::text);
    }

    <T> List<T> list(Supplier<T> element) {
        var values = new ArrayList<T>();
        for (int left = length(); left > 0; left--) {
            values.add(element.get());
        }
        return values;
    }
}
