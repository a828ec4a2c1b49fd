package org.centerpath.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.centerpath.core.Result;
import org.centerpath.report.Json;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Option;

/** The files that a solve is asked to write. */
final class Outputs {
    @Option(
            names = "--solution",
            paramLabel = "OUT",
            description = "Write values, duals and reduced costs to OUT.json.")
    private @Nullable Path solution;

    /** Why the files could not be written, as far as can be told in advance. */
    Optional<String> objection(List<String> models) {
        Path target = solution;
        if (target == null) {
            return Optional.empty();
        }
        if (models.size() > 1) {
            return Optional.of("--solution holds one model's solution, but " + models.size() + " files were given.");
        }
        if (!target.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
            return Optional.of(target + ": The extension picks the format of --solution. Use .json.");
        }
        Path folder = target.toAbsolutePath().resolveSibling("");
        return Files.isDirectory(folder)
                ? Optional.empty()
                : Optional.of(target + ": The folder " + folder + " does not exist.");
    }

    /** Writes what was asked for, and returns an exit code. */
    int write(Result result, Environment environment) {
        Path target = solution;
        try {
            if (target != null) {
                Json.writeSolution(result, Files.newBufferedWriter(target));
            }
            return ExitCode.SUCCESS;
        } catch (IOException e) {
            environment.complain(target + " could not be written: " + e);
            return ExitCode.INVALID;
        }
    }
}
