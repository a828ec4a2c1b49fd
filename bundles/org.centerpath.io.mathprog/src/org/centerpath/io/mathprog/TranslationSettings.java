package org.centerpath.io.mathprog;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.centerpath.io.Source;

/** What a {@link MathProg} has been told; its methods say what each field means. Only a fresh copy is ever changed. */
final class TranslationSettings {
    List<Source> data = List.of();
    Consumer<String> output = text -> {};
    Consumer<String> progress = statement -> {};
    Path folder = Path.of("");
    TableFinder tables = TableFinder.FILES;
    boolean writes = true;
    final List<Path> alsoWritable = new ArrayList<>();
    final Map<String, Double> parameters = new LinkedHashMap<>();

    TranslationSettings copy() {
        var copy = new TranslationSettings();
        copy.data = data;
        copy.output = output;
        copy.progress = progress;
        copy.folder = folder;
        copy.tables = tables;
        copy.writes = writes;
        copy.alsoWritable.addAll(alsoWritable);
        copy.parameters.putAll(parameters);
        return copy;
    }
}
