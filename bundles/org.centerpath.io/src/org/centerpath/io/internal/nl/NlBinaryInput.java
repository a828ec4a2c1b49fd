package org.centerpath.io.internal.nl;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.centerpath.core.Checkpoint;
import org.centerpath.io.ModelException;
import org.centerpath.io.Source;
import org.centerpath.io.internal.Place;
import org.centerpath.io.internal.ReadLog;

/**
 * The binary form: keys of one byte, integers of four, IEEE doubles, and names that follow their length. The header
 * tells the order of the bytes.
 */
final class NlBinaryInput extends NlInput {
    /** No header and no name is longer than the buffer. */
    private static final int BUFFER = 1 << 16;

    /** The header's codes for arithmetic. A file that states none comes from a machine like today's. */
    private static final int UNSTATED = 0;

    private static final int LITTLE_ENDIAN = 1;
    private static final int BIG_ENDIAN = 2;

    private final String file;
    private final InputStream in;
    private final Checkpoint checkpoint;
    private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER).limit(0);
    /** The offsets in the file of the last field that was read, and of the next. */
    private long begin;

    private long position;

    NlBinaryInput(Source source, ReadLog log, Checkpoint checkpoint) throws IOException {
        super(log);
        this.file = source.name();
        this.in = source.open();
        this.checkpoint = checkpoint;
    }

    @Override
    NlHeader header() throws IOException, ModelException {
        var text = new StringBuilder();
        for (int lines = 0; lines < NlHeader.LINES; ) {
            int next = key();
            if (next == 0 || position > BUFFER) {
                throw damaged("The header should be " + NlHeader.LINES + " short lines of text.");
            }
            text.append((char) next);
            lines += next == '\n' ? 1 : 0;
        }
        NlHeader header;
        try (var lines = new NlTextInput(Source.of(file, text), log, checkpoint)) {
            header = lines.header();
        }
        buffer.order(
                switch (header.arithmetic()) {
                    case UNSTATED, LITTLE_ENDIAN -> ByteOrder.LITTLE_ENDIAN;
                    case BIG_ENDIAN -> ByteOrder.BIG_ENDIAN;
                    default ->
                        throw log.invalid(
                                NlHeader.ARITHMETIC_LINE,
                                "The file's numbers are not IEEE doubles.",
                                "Write the file in its text form.");
                });
        return header;
    }

    @Override
    int nextKey() throws IOException, ModelException {
        return has(1) ? field(1).get() & 0xFF : END;
    }

    @Override
    void nextRecord() {
        // Nothing separates one record from the next.
    }

    @Override
    int integer() throws IOException, ModelException {
        return field(Integer.BYTES).getInt();
    }

    @Override
    int shortInteger() throws IOException, ModelException {
        return field(Short.BYTES).getShort();
    }

    @Override
    double number() throws IOException, ModelException {
        double value = field(Double.BYTES).getDouble();
        if (Double.isNaN(value)) {
            throw damaged("A number is expected, not NaN.");
        }
        return value;
    }

    @Override
    String name() throws IOException, ModelException {
        int length = count();
        if (length > BUFFER) {
            throw damaged("A name cannot have " + length + " bytes.");
        }
        var bytes = new byte[length];
        field(length).get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    /** The buffer, from which the caller takes a field of this size. */
    private ByteBuffer field(int size) throws IOException, ModelException {
        begin = position;
        if (!has(size)) {
            throw cutShort();
        }
        position += size;
        return buffer;
    }

    private boolean has(int size) throws IOException {
        if (buffer.remaining() < size) {
            checkpoint.check();
            int kept = buffer.compact().position();
            int added = in.readNBytes(buffer.array(), kept, BUFFER - kept);
            buffer.rewind().limit(kept + added);
        }
        return buffer.remaining() >= size;
    }

    /** The file has no lines after its header, so a place is the offset of a byte. */
    @Override
    public int line() {
        return 0;
    }

    @Override
    public int column() {
        return 0;
    }

    @Override
    public String prefix() {
        return "Byte " + begin + ": ";
    }

    @Override
    public Place snapshot() {
        return new Place.At(0, 0, prefix());
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
