package org.centerpath.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.centerpath.io.Diagnostic;
import org.eclipse.jdt.annotation.Nullable;

/** The most that a reader takes, in bytes unless it says otherwise. */
public final class SizeLimits {
    private static final long MIB = 1 << 20;

    /** A file, before or after decompression. */
    public static final long FILE = 4096 * MIB;
    /** What must be held whole: a pipe, a spreadsheet, the text for an editor. */
    public static final long IN_MEMORY = 512 * MIB;
    /** A line. Some tools write a whole objective on one. */
    public static final int LINE = (int) (128 * MIB);
    /** The number of cells, empty ones too, in a table that is written. */
    public static final int CELLS = 100_000_000;
    /** A compressed file of any size may expand to this size. */
    private static final long SAFE_EXPANSION = 64 * MIB;
    /** A larger result may be this many times the compressed size. Real models compress by less than 100. */
    private static final long RATIO = 400;

    private SizeLimits() {}

    /** The size to which a compressed file may expand. */
    public static long expansion(long compressedSize) {
        return Math.min(FILE, Math.max(SAFE_EXPANSION, RATIO * compressedSize));
    }

    public static DiagnosedException exceeded(String what, long limit) {
        return new DiagnosedException(exceeded(0, what, limit));
    }

    static Diagnostic exceeded(int line, String what, long limit) {
        String cause = what + " may hold at most " + limit / MIB + " MiB, and this one holds more.";
        return new Diagnostic(line, 0, cause, "Check that it is the model you meant.");
    }

    /** Reads a stream into memory, and closes it. The text, such as "A pipe", names it if it is too long. */
    public static byte[] readWhole(InputStream raw, String what) throws IOException {
        try (InputStream in = cap(raw, IN_MEMORY, what)) {
            try {
                return in.readAllBytes();
            } catch (OutOfMemoryError e) {
                // A larger heap is no remedy for what is past the limit, so the rest is measured first.
                in.transferTo(OutputStream.nullOutputStream());
                throw e;
            }
        }
    }

    /** A view of a stream that fails once more than the limit has been read. */
    public static InputStream cap(InputStream in, long limit, String what) {
        return new InputStream() {
            private long total;

            @Override
            public int read() throws IOException {
                int value = in.read();
                count(value < 0 ? 0 : 1);
                return value;
            }

            @Override
            public int read(byte @Nullable [] bytes, int offset, int length) throws IOException {
                int count = in.read(bytes, offset, length);
                count(Math.max(count, 0));
                return count;
            }

            private void count(int bytes) throws DiagnosedException {
                total += bytes;
                if (total > limit) {
                    throw exceeded(what, limit);
                }
            }

            @Override
            public void close() throws IOException {
                in.close();
            }
        };
    }
}
