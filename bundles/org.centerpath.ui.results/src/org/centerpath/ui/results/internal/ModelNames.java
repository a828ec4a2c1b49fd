package org.centerpath.ui.results.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.centerpath.runs.RunSetup;

/** Tells apart models whose files have the same name, by as few of their folders as that takes. */
final class ModelNames {
    private final List<Path> files;

    ModelNames(Stream<String> locations) {
        files = locations
                .distinct()
                .flatMap(location -> path(location).stream())
                .toList();
    }

    /** Such as "diet.mps", or "may/diet.mps" if there is also a "june/diet.mps". */
    String of(RunSetup setup) {
        return path(setup.location()).map(this::shortestEnd).orElse(setup.model());
    }

    private String shortestEnd(Path file) {
        for (int start = file.getNameCount() - 1; start >= 0; start--) {
            Path end = file.subpath(start, file.getNameCount());
            if (files.stream().allMatch(other -> other.equals(file) || !other.endsWith(end))) {
                return end.toString();
            }
        }
        return file.toString();
    }

    private static Optional<Path> path(String location) {
        try {
            return ModelSource.file(location).map(file -> file.toPath());
        } catch (InvalidPathException notOfThisSystem) {
            return Optional.empty();
        }
    }
}
