package org.centerpath.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.centerpath.analysis.bench.BenchModel;
import org.centerpath.io.FileText;
import org.centerpath.io.ModelException;
import org.centerpath.io.Source;
import org.centerpath.tabular.DelimitedReader;
import org.centerpath.tabular.FormulaGuard;
import org.centerpath.tabular.TableException;

/**
 * Names models for a file of rows, where there is no working folder to name them from. A row belongs to its model's name
 * as a command typed it, so the names in the file are taken over, and further models are named alike. Where the file
 * gives no lead, a model beneath the file's folder is named from there, and any other by its absolute path.
 */
public final class RowFileNames {
    private static final Path HERE = Path.of("");

    /** The name of each folder for which the rows have one. */
    private final Map<Path, Path> folders = new HashMap<>();

    /** The same for the folders that those names count from, and last for the folder of the rows. */
    private final Map<Path, Path> roots = new LinkedHashMap<>();

    private final Map<Path, Path> places = new HashMap<>();
    private final List<BenchModel> models;

    /** Takes models with absolute names. The file of rows need not exist. */
    public RowFileNames(Path rowFile, List<BenchModel> found) {
        Path home = rowFile.toAbsolutePath().normalize().resolveSibling("");
        for (String stored : storedNames(rowFile)) {
            adopt(stored, found, home);
        }
        roots.putIfAbsent(home, HERE);
        models = found.stream().map(this::renamed).toList();
    }

    public List<BenchModel> models() {
        return models;
    }

    /** The file for which one of the models' names stands. */
    public Path locate(Path name) {
        return places.getOrDefault(name, name);
    }

    /** Finds the model whose path ends in a stored name. Of several, that beside the rows is the likeliest. */
    private void adopt(String stored, List<BenchModel> found, Path home) {
        for (BenchModel model : found) {
            String part = model.name().substring(model.file().length());
            Path place = Path.of(model.file());
            if (!stored.endsWith(place.getFileName() + part)) {
                continue;
            }
            Path name = Path.of(stored.substring(0, stored.length() - part.length()));
            Path tail = withoutAscent(name);
            Path likeliest = home.resolve(name).normalize();
            boolean hasRival = !place.equals(likeliest)
                    && found.stream().anyMatch(other -> likeliest.equals(Path.of(other.file())));
            if (place.endsWith(tail) && !hasRival) {
                folders.putIfAbsent(place.resolveSibling(""), name.resolveSibling(""));
                roots.putIfAbsent(ancestor(place, tail.getNameCount()), ancestor(name, tail.getNameCount()));
                return;
            }
        }
    }

    private BenchModel renamed(BenchModel model) {
        Path file = Path.of(model.file());
        Path folder = file.resolveSibling("");
        Path name = nameOf(folder);
        return new BenchModel(
                claim(name.resolve(folder.relativize(file)), file),
                model.sheet(),
                model.data().isEmpty()
                        ? ""
                        : claim(dataName(Path.of(model.data()), folder, name), Path.of(model.data())),
                model.reference());
    }

    /** The reference table names a data file from the model's folder, and a ".." in that name stays. */
    private static Path dataName(Path data, Path folder, Path folderName) {
        return data.startsWith(folder)
                ? folderName.resolve(data.subpath(folder.getNameCount(), data.getNameCount()))
                : data;
    }

    private Path nameOf(Path folder) {
        return Optional.ofNullable(folders.get(folder))
                .or(() -> roots.entrySet().stream()
                        .filter(root -> folder.startsWith(root.getKey()))
                        .map(root -> root.getValue().resolve(root.getKey().relativize(folder)))
                        .findFirst())
                .orElse(folder);
    }

    /** No name may stand for two files, so the second keeps its absolute path. */
    private String claim(Path name, Path place) {
        places.putIfAbsent(name, place);
        return (locate(name).equals(place) ? name : place).toString();
    }

    /** The steps of a name after its last "..". */
    private static Path withoutAscent(Path name) {
        for (int k = name.getNameCount() - 2; k >= 0; k--) {
            if ("..".equals(name.getName(k).toString())) {
                return name.subpath(k + 1, name.getNameCount());
            }
        }
        return name;
    }

    private static Path ancestor(Path path, int steps) {
        return steps == 0 ? path : ancestor(path.resolveSibling(""), steps - 1);
    }

    /** A file that cannot be read gives no names. The runner then says what is wrong with it. */
    private static Set<String> storedNames(Path rowFile) {
        var names = new LinkedHashSet<String>();
        try {
            String text = Files.isRegularFile(rowFile)
                    ? FileText.read(Source.of(rowFile)).text()
                    : "";
            DelimitedReader.rows(text, ',')
                    .skip(1)
                    .map(row -> FormulaGuard.unguard(row.text(0)))
                    .filter(name -> name.indexOf(0) < 0)
                    .forEach(names::add);
            return names;
        } catch (ModelException | TableException e) {
            return names;
        }
    }
}
