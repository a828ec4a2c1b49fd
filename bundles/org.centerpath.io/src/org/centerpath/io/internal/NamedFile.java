package org.centerpath.io.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.centerpath.io.ModelException;
import org.centerpath.io.Source;

/**
 * A file and the user's name for it. The two differ in the server, whose working folder is not the user's.
 *
 * @param path where this process finds the file
 * @param name what messages call the file; its extension selects the format
 */
public record NamedFile(Path path, String name) {
    public static NamedFile of(Path path) {
        return new NamedFile(path, path.toString());
    }

    public Source source() throws ModelException {
        return Source.of(path, name);
    }

    /** Whether this is neither missing nor a pipe, and so can be read more than once. */
    public boolean isRegular() {
        return Files.isRegularFile(path);
    }

    /** Whether a path leads to this file, which need not exist. */
    public boolean isAt(Path other) {
        try {
            return Files.isSameFile(
                    path.toAbsolutePath().normalize(), other.toAbsolutePath().normalize());
        } catch (IOException noSuchFile) {
            return false;
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
