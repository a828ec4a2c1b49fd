package org.centerpath.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.centerpath.analysis.bench.BenchModel;
import org.centerpath.analysis.bench.Reference;
import org.centerpath.analysis.bench.ReferenceTable;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.io.FileText;
import org.centerpath.io.Formats;
import org.centerpath.io.ModelException;
import org.centerpath.io.StandardFormat;
import org.centerpath.io.internal.ModelReading;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.io.mathprog.MathProg;
import org.centerpath.io.workbook.WorkbookFormat;

/** Finds the models that files and folders stand for, each with its row of the reference table beside it. */
public final class BenchModels {
    private static final Formats TABLES = new Formats(List.of(StandardFormat.CSV, StandardFormat.TSV));

    private final BenchFiles files;
    private final Predicate<BenchModel> isReadable;

    /** For each folder so far, the models that its reference table lists. */
    private final Map<Path, List<BenchModel>> listed = new HashMap<>();

    /** Takes a test for the tables in a folder, which may as well be data or results. */
    public BenchModels(BenchFiles files, Predicate<BenchModel> isReadable) {
        this.files = files;
        this.isReadable = isReadable;
    }

    /**
     * The models, each once. A file that is missing is a model too, and fails when it is read.
     *
     * @throws StopException with status {@code invalid}, for a folder with no models or a faulty reference table
     */
    public List<BenchModel> find(List<String> arguments) {
        var models = new LinkedHashMap<List<Object>, BenchModel>();
        for (String argument : arguments) {
            for (BenchModel model : ModelReading.attempt(argument, () -> named(argument))) {
                Path place = files.file(model.file()).path().toAbsolutePath().normalize();
                models.putIfAbsent(List.of(place, model.sheet(), model.data()), model);
            }
        }
        if (models.isEmpty()) {
            throw refusal("A reference table is no model. Name the models, or their folder.");
        }
        return List.copyOf(models.values());
    }

    /** The reference tables that were looked for. */
    public List<NamedFile> referenceTables() {
        return listed.keySet().stream().map(this::referenceTable).toList();
    }

    private List<BenchModel> named(String argument) throws ModelException {
        NamedFile named = files.file(argument);
        // Names are joined as the user typed them, and are located only when a file is opened.
        Path name = named.path().getFileSystem().getPath(named.name());
        if (Files.isDirectory(named.path())) {
            return inFolder(name, named);
        }
        if (name.endsWith(ReferenceTable.FILE_NAME)) {
            return List.of();
        }
        if (Files.exists(named.path()) && !named.isRegular()) {
            throw refusal(named + ": bench reads a model once for each run, so it needs a regular file.");
        }
        List<BenchModel> known = listedIn(name.resolveSibling("")).stream()
                .filter(model -> model.file().equals(tidy(name)))
                .toList();
        return known.isEmpty() ? List.of(unlisted(name)) : known;
    }

    private List<BenchModel> inFolder(Path name, NamedFile folder) throws ModelException {
        var models = new ArrayList<>(listedIn(name));
        models.removeIf(model -> !files.file(model.file()).isRegular());
        Set<String> known = models.stream().map(BenchModel::file).collect(Collectors.toSet());
        try (Stream<Path> entries = Files.list(folder.path())) {
            entries.filter(Files::isRegularFile)
                    .map(entry -> String.valueOf(entry.getFileName()))
                    .filter(this::mayBeModel)
                    .map(entry -> unlisted(name.resolve(entry)))
                    .filter(model -> !known.contains(model.file()))
                    .filter(model -> TABLES.forName(model.file()).isEmpty() || isReadable.test(model))
                    .forEach(models::add);
        } catch (IOException | UncheckedIOException e) {
            throw refusal(folder + ": This folder could not be listed. Check its permissions.");
        }
        if (models.isEmpty()) {
            throw refusal(folder + ": This folder holds no models. Its subfolders are not searched.");
        }
        models.sort(Comparator.comparing(BenchModel::file));
        return models;
    }

    private List<BenchModel> listedIn(Path folder) throws ModelException {
        if (!listed.containsKey(folder)) {
            NamedFile table = referenceTable(folder);
            List<BenchModel> rows = Files.exists(table.path())
                    ? ReferenceTable.read(
                            table.name(), FileText.read(table.source()).text())
                    : List.of();
            listed.put(folder, rows.stream().map(row -> within(folder, row)).toList());
        }
        return listed.getOrDefault(folder, List.of());
    }

    private NamedFile referenceTable(Path folder) {
        return files.file(folder.resolve(ReferenceTable.FILE_NAME).toString());
    }

    private static BenchModel within(Path folder, BenchModel row) {
        String data = row.data().isEmpty() ? "" : tidy(folder.resolve(row.data()));
        return new BenchModel(tidy(folder.resolve(row.file())), row.sheet(), data, row.reference());
    }

    private static StopException refusal(String reason) {
        return new StopException(Status.INVALID, reason);
    }

    private static BenchModel unlisted(Path name) {
        return new BenchModel(tidy(name), "", "", Reference.NONE);
    }

    /** Drops each "." from a name. A ".." stays, since after a symbolic link it does not undo the step before it. */
    private static String tidy(Path name) {
        Path root = name.getRoot();
        Path tidied = root == null ? name.getFileSystem().getPath("") : root;
        for (Path step : name) {
            tidied = ".".equals(step.toString()) ? tidied : tidied.resolve(step);
        }
        return tidied.toString();
    }

    /** Hidden files and the lock files of spreadsheets are passed over. */
    private boolean mayBeModel(String name) {
        return !name.startsWith(".")
                && !name.startsWith("~$")
                && !name.equals(ReferenceTable.FILE_NAME)
                && files.formatsFor(name)
                        .with(new WorkbookFormat())
                        .with(new MathProg())
                        .forName(name)
                        .isPresent();
    }
}
