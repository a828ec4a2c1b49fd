package org.centerpath.analysis.bench;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.centerpath.analysis.runner.Variant;

/** A benchmark: every model under every variant. The variants have different labels. */
public record Bench(List<BenchModel> models, List<Variant> variants, BenchSettings settings) {
    public Bench {
        models = List.copyOf(models);
        variants = List.copyOf(variants);
    }

    /** The tasks, model by model, so that a benchmark that is stopped early has treated the variants alike. */
    public List<BenchTask> tasks() {
        var tasks = new ArrayList<BenchTask>();
        for (BenchModel model : models) {
            for (Variant variant : variants) {
                tasks.add(new BenchTask(tasks.size() + 1, model, variant, settings));
            }
        }
        return tasks;
    }

    /** The longest start of all the models' file names that ends in a separator. It may be empty. */
    String commonFolder() {
        String folder = models.isEmpty() ? "" : models.get(0).file();
        for (BenchModel model : models) {
            while (!folder.isEmpty()
                    && !(folder.endsWith(File.separator) && model.file().startsWith(folder))) {
                folder = folder.substring(0, folder.length() - 1);
            }
        }
        return folder;
    }
}
