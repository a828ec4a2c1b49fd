package org.centerpath.bench;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.centerpath.io.Format;
import org.centerpath.io.Formats;
import org.centerpath.io.internal.ModelReading;
import org.centerpath.io.internal.NamedFile;

/**
 * How this process reaches the files that a benchmark names.
 *
 * @param locate turns a path as the user means it into the one by which this process reaches the same file
 * @param workingFolder where MathProg models find their tables; without one, each looks in its own folder
 * @param formats those to read besides the standard ones and those that the class path provides
 */
public record BenchFiles(UnaryOperator<Path> locate, Optional<Path> workingFolder, List<Format> formats) {
    /** The files of a command, whose working folder is the one to which the empty path leads. */
    public static BenchFiles ofCommand(UnaryOperator<Path> locate) {
        return new BenchFiles(locate, Optional.of(locate.apply(Path.of(""))), List.of());
    }

    /**
     * The file with a name.
     *
     * @throws InvalidPathException if no file can have this name
     */
    public NamedFile file(String name) {
        Path typed = Path.of(name);
        return new NamedFile(locate.apply(typed), typed.toString());
    }

    Formats formatsFor(String name) {
        Formats all = ModelReading.formatsFor(name);
        for (Format format : formats) {
            all = all.with(format);
        }
        return all;
    }

    Path tableFolderOf(NamedFile model) {
        return workingFolder.orElseGet(() -> model.path().toAbsolutePath().resolveSibling(""));
    }
}
