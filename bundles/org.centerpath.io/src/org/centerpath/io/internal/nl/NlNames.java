package org.centerpath.io.internal.nl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.ProblemDraft;
import org.centerpath.io.ModelException;
import org.centerpath.io.Source;
import org.centerpath.io.internal.Compression;
import org.centerpath.io.internal.Lines;
import org.centerpath.io.internal.Place;
import org.centerpath.io.internal.ReadLog;
import org.centerpath.tabular.UserText;

/**
 * The names in the files {@code STUB.col} and {@code STUB.row} beside {@code STUB.nl}, one on each line. The objective's
 * comes after the constraints'. A file that does not fit the model may be left from another, and is not used.
 */
final class NlNames {
    private static final Place WHOLE_FILE = new Place.At(0, 0);

    private final NlHeader header;
    private final ReadLog log;
    private final Checkpoint checkpoint;
    private final List<String> columns;
    private final List<String> rows;

    NlNames(Source source, NlHeader header, ReadLog log, Checkpoint checkpoint) {
        this.header = header;
        this.log = log;
        this.checkpoint = checkpoint;
        columns = beside(source, ".col")
                .map(file -> read(file, header.variables(), header.definedVariables()))
                .orElse(List.of());
        rows = beside(source, ".row")
                .map(file -> read(file, header.constraints(), header.objectives()))
                .orElse(List.of());
    }

    /** A constraint, as a message names it. */
    String ofConstraint(int i) {
        return "constraint " + (rows.isEmpty() ? String.valueOf(i + 1) : UserText.quote(rows.get(i)));
    }

    void addTo(ProblemDraft draft) {
        if (!columns.isEmpty()) {
            draft.variableNames(columns.subList(0, header.variables()));
        }
        if (!rows.isEmpty()) {
            draft.constraintNames(rows.subList(0, header.constraints()));
        }
        if (rows.size() > header.constraints()) {
            draft.objectiveName(rows.get(header.constraints()));
        }
    }

    /** The names in a file, or none. It must hold the names that are needed, with or without all the optional ones. */
    private List<String> read(Path file, int needed, long optional) {
        var names = new ArrayList<String>();
        try (var lines = new Lines(Source.of(file), checkpoint, line -> {})) {
            while (names.size() <= needed + optional && lines.next()) {
                String name = lines.text(lines.begin(), lines.end()).trim();
                if (!name.isEmpty()) {
                    names.add(name);
                }
            }
        } catch (IOException | ModelException e) {
            return unused(file, "cannot be read");
        }
        if (names.size() != needed && names.size() != needed + optional) {
            return unused(file, "has too " + (names.size() < needed ? "few" : "many") + " names for this model");
        }
        return new HashSet<>(names).size() < names.size() ? unused(file, "repeats a name") : names;
    }

    private static Optional<Path> beside(Source source, String extension) {
        return source.path()
                .map(model -> model.resolveSibling(stubOf(model) + extension))
                .filter(Files::isRegularFile);
    }

    private static String stubOf(Path model) {
        return Compression.strip(String.valueOf(model.getFileName())).replaceFirst("(?i)\\.nl$", "");
    }

    private List<String> unused(Path file, String fault) {
        log.warn(
                "unused files of names",
                WHOLE_FILE,
                file.getFileName() + " " + fault + ", so numbers are used in place of its names.",
                "Write it again with the model, or delete it.");
        return List.of();
    }
}
