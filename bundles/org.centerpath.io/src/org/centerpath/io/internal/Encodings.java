package org.centerpath.io.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.io.input.ReaderInputStream;
import org.centerpath.io.Diagnostic;

/**
 * Finds a text's encoding. UTF-16 and UTF-32 show in the first bytes. Any other text is UTF-8 where it is valid as
 * such, and Windows-1252 where it is not.
 */
public final class Encodings {
    /** How many bytes are searched for the zeros of a wide encoding. */
    private static final int HEAD = 512;

    private static final int CHUNK = 1 << 14;

    private Encodings() {}

    /** A stream with UTF-16 or UTF-32 turned into UTF-8, and any other left as it is. Closing the result closes it. */
    static InputStream asciiCompatible(InputStream raw) throws IOException {
        var in = new BufferedInputStream(raw);
        try {
            in.mark(HEAD);
            Optional<Charset> wide = wide(in.readNBytes(HEAD));
            in.reset();
            return wide.isPresent() ? Transcoder.utf8(new InputStreamReader(in, wide.get())) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** The encoding of a whole file. */
    public static Charset of(byte[] bytes) throws DiagnosedException {
        Optional<Charset> wide = wide(Arrays.copyOf(bytes, Math.min(bytes.length, HEAD)));
        return wide.isPresent() ? wide.get() : narrow(bytes, 0, bytes.length);
    }

    /** UTF-8 or Windows-1252, whichever these bytes are. */
    static Charset narrow(byte[] bytes, int from, int to) {
        var decoder = StandardCharsets.UTF_8.newDecoder();
        var in = ByteBuffer.wrap(bytes, from, to - from);
        var out = CharBuffer.allocate(Math.min(to - from, CHUNK));
        while (in.hasRemaining()) {
            if (decoder.decode(in, out.clear(), true).isError()) {
                return Charset.forName("windows-1252");
            }
        }
        return StandardCharsets.UTF_8;
    }

    /** Whether a character shows as a gap or as nothing: a control, any kind of space, a byte-order mark. */
    public static boolean isBlank(int c) {
        return c <= ' ' || c >= 0x80 && (Character.isSpaceChar(c) || c == 0x85 || c == 0x200B || c == 0xFEFF);
    }

    /** Without a mark, a wide encoding shows in the zero bytes of its ASCII characters. */
    private static Optional<Charset> wide(byte[] head) throws DiagnosedException {
        var text = new String(head, StandardCharsets.ISO_8859_1);
        if (text.startsWith("\377\376\0\0") || text.startsWith("\0\0\376\377")) {
            return Optional.of(Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE"));
        }
        var zeros = new int[2];
        for (int k = 0; k < head.length; k++) {
            zeros[k % 2] += head[k] == 0 ? 1 : 0;
        }
        if (text.startsWith("\377\376") || zeros[1] > head.length / 4 + zeros[0]) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (text.startsWith("\376\377") || zeros[0] > head.length / 4 + zeros[1]) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        if (zeros[0] + zeros[1] > 0) {
            throw new DiagnosedException(new Diagnostic(
                    1,
                    0,
                    "This is not a text file.",
                    "Check its extension, and unpack any archive but gzip or bzip2."));
        }
        return Optional.empty();
    }

    /** A class apart, so that Commons IO is loaded only for a file that needs it. */
    private static final class Transcoder {
        static InputStream utf8(Reader text) throws IOException {
            return ReaderInputStream.builder()
                    .setReader(text)
                    .setCharset(StandardCharsets.UTF_8)
                    .get();
        }
    }
}
