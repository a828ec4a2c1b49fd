package org.centerpath.io.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.centerpath.core.Checkpoint;
import org.centerpath.io.AtomicFiles;
import org.centerpath.io.ModelException;

/** Gzip and bzip2: known by content when reading, and by extension when writing. */
public final class Compression {
    private static final int BUFFER = 1 << 16;
    /** The bytes that identify bzip2: "BZh", a digit, and the start of the marker of a block or of the end. */
    private static final int SIGNATURE = 6;

    private static final List<String> EXTENSIONS = List.of(".gz", ".bz2");

    private Compression() {}

    /** The content of a stream of this size, decompressed if need be. Closing the result closes the stream. */
    public static InputStream decompress(InputStream raw, long size) throws IOException {
        var in = new BufferedInputStream(raw);
        try {
            in.mark(SIGNATURE);
            var head = new String(in.readNBytes(SIGNATURE), StandardCharsets.ISO_8859_1);
            in.reset();
            boolean gzip = head.startsWith("\037\213");
            if (gzip || head.startsWith("BZh") && (head.endsWith("1A") || head.endsWith("\027r"))) {
                return SizeLimits.cap(
                        gzip ? new GZIPInputStream(in, BUFFER) : Bzip2.decompress(in),
                        SizeLimits.expansion(size),
                        "A compressed file of this size");
            }
            return in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** Writes a file {@linkplain AtomicFiles atomically}, compressed as its name asks. */
    public static void write(NamedFile file, Checkpoint checkpoint, AtomicFiles.Content<ModelException> content)
            throws ModelException {
        try {
            AtomicFiles.write(file.path(), checkpoint, raw -> {
                try (OutputStream out = compress(raw, file.name())) {
                    content.writeTo(out);
                }
            });
        } catch (IOException e) {
            throw ModelException.unwritable(file.name(), e);
        }
    }

    private static OutputStream compress(OutputStream out, String fileName) throws IOException {
        String name = fileName.toLowerCase(Locale.ROOT);
        if (name.endsWith(".gz")) {
            return new GZIPOutputStream(out, BUFFER);
        }
        return name.endsWith(".bz2") ? Bzip2.compress(out) : out;
    }

    /** A file's name without the extension of its compression. */
    public static String strip(String fileName) {
        for (String extension : EXTENSIONS) {
            int dot = fileName.length() - extension.length();
            if (fileName.regionMatches(true, dot, extension, 0, extension.length())) {
                return fileName.substring(0, dot);
            }
        }
        return fileName;
    }

    /** A class apart, so that the library is loaded only for a file that needs it. */
    private static final class Bzip2 {
        static InputStream decompress(InputStream in) throws IOException {
            return new BZip2CompressorInputStream(in, true);
        }

        static OutputStream compress(OutputStream out) throws IOException {
            return new BZip2CompressorOutputStream(out);
        }
    }
}
