package org.centerpath.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.io.internal.Compression;
import org.centerpath.io.internal.NamedFile;

/**
 * Reads and writes model files in the standard formats, and reads those whose readers are on the class path.
 * {@link Formats} does the same with formats and settings of your choice.
 */
public final class ModelFiles {
    private ModelFiles() {}

    /** Reads a file in the format that its extension names or, failing that, its content shows. */
    public static Model read(Path file, ReadOptions options) throws ModelException {
        return Formats.STANDARD.read(Source.of(file), options);
    }

    /** Reads text as if it were saved under this name. */
    public static Model read(String fileName, CharSequence text, ReadOptions options) throws ModelException {
        return Formats.STANDARD.read(Source.of(fileName, text), options);
    }

    /** Writes as {@link #write(Problem, Path, Format)} does, in the format that the extension names. */
    public static List<Diagnostic> write(Problem problem, Path file) throws ModelException {
        return Formats.STANDARD.write(problem, file);
    }

    /**
     * Writes a file {@linkplain AtomicFiles atomically}, compressed if its name ends in {@code .gz} or {@code .bz2}.
     *
     * @return a warning for each thing that will not read back as it is
     * @throws ModelException if the format cannot hold the problem or the file cannot be written
     */
    public static List<Diagnostic> write(Problem problem, Path file, Format format) throws ModelException {
        var warnings = new ArrayList<Diagnostic>();
        Compression.write(
                NamedFile.of(file),
                Checkpoint.NONE,
                out -> warnings.addAll(format.write(problem, file.toString(), out)));
        return List.copyOf(warnings);
    }
}
