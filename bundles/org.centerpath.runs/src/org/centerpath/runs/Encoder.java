package org.centerpath.runs;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes big-endian numbers. A sequence is its length and its elements, and a text is the sequence of its UTF-8 bytes. */
final class Encoder {
    private final DataOutputStream out;

    /** Writes one element of a list. */
    @FunctionalInterface
    interface Element<T> {
        void write(T element) throws IOException;
    }

    Encoder(OutputStream stream) {
        out = new DataOutputStream(new BufferedOutputStream(stream));
    }

    Encoder integer(int value) throws IOException {
        out.writeInt(value);
        return this;
    }

    Encoder flag(boolean value) throws IOException {
        out.writeBoolean(value);
        return this;
    }

    Encoder number(double value) throws IOException {
        out.writeDouble(value);
        return this;
    }

    Encoder numbers(double[] values) throws IOException {
        integer(values.length);
        for (double value : values) {
            number(value);
        }
        return this;
    }

    Encoder text(String value) throws IOException {
        byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
        integer(bytes.length);
        out.write(bytes);
        return this;
    }

    Encoder texts(List<String> values) throws IOException {
        return list(values, this::text);
    }

    <T> Encoder list(List<T> values, Element<T> element) throws IOException {
        integer(values.size());
        for (T value : values) {
            element.write(value);
        }
        return this;
    }

    void flush() throws IOException {
        out.flush();
    }
}
