package org.centerpath.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.centerpath.io.AtomicFiles;
import org.centerpath.io.ModelException;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A file that a flag asks for.
 *
 * @param extensions those that the flag takes, each with its dot
 */
record OutputFile(String flag, Path file, List<String> extensions) {
    static Optional<OutputFile> of(String flag, @Nullable Path file, String... extensions) {
        return file == null ? Optional.empty() : Optional.of(new OutputFile(flag, file, List.of(extensions)));
    }

    static Optional<OutputFile> report(@Nullable Path file) {
        return of("--report", file, ".html", ".htm");
    }

    private boolean hasExtension(String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    /** Why the file could not or should not be written, as far as can be told in advance. */
    Optional<String> objection(List<String> models) {
        if (models.size() > 1) {
            return Optional.of(flag + " is for one model, but " + models.size() + " files were given.");
        }
        if (extensions.stream().noneMatch(this::hasExtension)) {
            return Optional.of(file + ": The extension picks the format of " + flag + ". Use "
                    + String.join(" or ", extensions) + ".");
        }
        if (models.stream().anyMatch(this::isSameAs)) {
            return Optional.of(file + ": " + flag + " would overwrite the model.");
        }
        if (Files.isDirectory(file)) {
            return Optional.of(file + ": This is a folder. Name a file for " + flag + ".");
        }
        Path folder = file.toAbsolutePath().resolveSibling("");
        return Files.isDirectory(folder)
                ? Optional.empty()
                : Optional.of(file + ": The folder " + folder + " does not exist.");
    }

    boolean isSameAs(String other) {
        return isSame(file, other);
    }

    /** Whether two names lead to one file, which need not exist. */
    static boolean isSame(Path file, String other) {
        try {
            return Files.isSameFile(
                    file.toAbsolutePath().normalize(),
                    Path.of(other).toAbsolutePath().normalize());
        } catch (IOException | InvalidPathException noSuchFile) {
            return false;
        }
    }

    /** Writes the file, and returns an exit code. */
    int write(Environment environment, AtomicFiles.Content<IOException> content) {
        try {
            AtomicFiles.write(file, content);
            return ExitCode.SUCCESS;
        } catch (IOException e) {
            environment.complain(
                    String.valueOf(ModelException.unwritable(file.toString(), e).getMessage()));
            return ExitCode.INVALID;
        }
    }
}
