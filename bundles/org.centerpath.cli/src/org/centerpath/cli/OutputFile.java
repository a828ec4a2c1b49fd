package org.centerpath.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.centerpath.io.AtomicFiles;
import org.centerpath.io.ModelException;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.report.Page;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A file that a flag asks for.
 *
 * @param extensions those that the flag takes, each with its dot
 */
record OutputFile(String flag, NamedFile file, List<String> extensions) {
    static Optional<OutputFile> of(String flag, @Nullable NamedFile file, String... extensions) {
        return file == null ? Optional.empty() : Optional.of(new OutputFile(flag, file, List.of(extensions)));
    }

    static Optional<OutputFile> report(@Nullable NamedFile file) {
        return of("--report", file, ".html", ".htm");
    }

    /** Writes the page of {@code --report}, if one was asked for, and returns an exit code. */
    static int writeReport(@Nullable NamedFile file, Environment environment, Supplier<Page> page) {
        return report(file)
                .map(output -> output.write(environment, out -> page.get().write(out)))
                .orElse(ExitCode.SUCCESS);
    }

    private boolean hasExtension(String extension) {
        return file.name().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    /** Refuses a file that could not or should not be written, as far as can be told in advance. */
    void check(List<String> models, Environment environment) {
        if (models.size() > 1) {
            throw UsageError.of(flag + " is for one model, but " + models.size() + " files were given.");
        }
        if (extensions.stream().noneMatch(this::hasExtension)) {
            throw UsageError.of(file + ": The extension picks the format of " + flag + ". Use "
                    + String.join(" or ", extensions) + ".");
        }
        if (models.stream().anyMatch(model -> environment.names(model, file.path()))) {
            throw UsageError.of(file + ": " + flag + " would overwrite the model.");
        }
        if (Files.isDirectory(file.path())) {
            throw UsageError.of(file + ": This is a folder. Name a file for " + flag + ".");
        }
        Path folder = file.path().toAbsolutePath().resolveSibling("");
        if (!Files.isDirectory(folder)) {
            throw UsageError.of(file + ": The folder " + folder + " does not exist.");
        }
    }

    /** Refuses this file if it is also another one. The message goes on from the flag with the complaint. */
    void checkDiffersFrom(@Nullable NamedFile other, String complaint) {
        if (other != null && file.isAt(other.path())) {
            throw UsageError.of(file + ": " + flag + " " + complaint);
        }
    }

    /** Writes the file, and returns an exit code. */
    int write(Environment environment, AtomicFiles.Content<IOException> content) {
        try {
            AtomicFiles.write(file.path(), content);
            return ExitCode.SUCCESS;
        } catch (IOException e) {
            environment.complain(
                    String.valueOf(ModelException.unwritable(file.name(), e).getMessage()));
            return ExitCode.INVALID;
        }
    }
}
