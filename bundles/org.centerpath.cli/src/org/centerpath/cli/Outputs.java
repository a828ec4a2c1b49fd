package org.centerpath.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.centerpath.core.Result;
import org.centerpath.io.AtomicFiles;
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
                AtomicFiles.write(
                        target,
                        out -> Json.writeSolution(
                                result, new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))));
            }
            return ExitCode.SUCCESS;
        } catch (IOException e) {
            environment.complain(target + " could not be written: " + e);
            return ExitCode.INVALID;
        }
    }
}
