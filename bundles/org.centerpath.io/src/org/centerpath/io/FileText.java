package org.centerpath.io;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.centerpath.core.Checkpoint;
import org.centerpath.io.internal.Compression;
import org.centerpath.io.internal.DiagnosedException;
import org.centerpath.io.internal.Encodings;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.io.internal.SizeLimits;

/**
 * A file's text as an editor shows it. Lines and columns of a {@link Diagnostic} count in this text.
 *
 * @param text with its line ends as they are, and without a byte-order mark
 * @param charset the encoding in which the file was read
 * @param marked whether the file starts with a byte-order mark
 */
public record FileText(String text, Charset charset, boolean marked) {
    private static final String MARK = "\uFEFF";

    /** Decompresses and decodes a file, as the readers do. */
    public static FileText read(Path file) throws ModelException {
        return read(Source.of(file));
    }

    /** Decodes a file, or an editor's unsaved text. */
    public static FileText read(Source source) throws ModelException {
        try {
            byte[] bytes = SizeLimits.readWhole(source.open(), "A file that is read whole");
            Charset charset = Encodings.of(bytes);
            var text = new String(bytes, charset);
            boolean marked = text.startsWith(MARK);
            // Java's UTF-32 decoders drop the mark, without which that encoding is not recognised.
            return new FileText(
                    marked ? text.substring(1) : text,
                    charset,
                    marked || charset.name().startsWith("UTF-32"));
        } catch (IOException e) {
            throw ModelException.invalid(source.name(), DiagnosedException.ofReading(e));
        }
    }

    /** Edited text, to be saved in the same encoding. */
    public FileText withText(String edited) {
        return new FileText(edited, charset, marked);
    }

    /** Saves atomically, compressed as the name asks. Text that the encoding cannot hold is saved as UTF-8. */
    public void write(Path file) throws ModelException {
        String whole = marked ? MARK + text : text;
        byte[] bytes = whole.getBytes(charset.newEncoder().canEncode(whole) ? charset : StandardCharsets.UTF_8);
        Compression.write(NamedFile.of(file), Checkpoint.NONE, out -> out.write(bytes));
    }
}
