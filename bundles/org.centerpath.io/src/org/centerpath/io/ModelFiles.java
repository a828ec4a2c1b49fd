package org.centerpath.io;

import java.io.IOException;
import java.nio.file.Path;
import org.centerpath.io.internal.Limits;
import org.centerpath.io.internal.Refusal;
import org.centerpath.io.internal.mps.MpsReader;

/** Reads model files. */
public final class ModelFiles {
    private ModelFiles() {}

    /** Reads a file. */
    public static Model read(Path file, ReadOptions options) throws ModelException {
        return read(Source.of(file), options);
    }

    /** Reads text as if it were saved under this name. */
    public static Model read(String fileName, CharSequence text, ReadOptions options) throws ModelException {
        return read(Source.of(fileName, text), options);
    }

    private static Model read(Source source, ReadOptions options) throws ModelException {
        try {
            return MpsReader.read(source, options);
        } catch (IOException e) {
            throw ModelException.invalid(source.name(), Refusal.ofReading(e));
        } catch (OutOfMemoryError e) {
            throw ModelException.invalid(source.name(), Limits.OUT_OF_MEMORY);
        }
    }
}
