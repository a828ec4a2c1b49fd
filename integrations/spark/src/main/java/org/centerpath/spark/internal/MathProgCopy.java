package org.centerpath.spark.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.centerpath.analysis.sweep.ParametricModel;
import org.centerpath.analysis.sweep.Scenario;
import org.centerpath.analysis.sweep.Scenarios;
import org.centerpath.cli.cluster.MathProgInput;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.Source;
import org.centerpath.io.internal.ModelReading;
import org.centerpath.io.mathprog.MathProg;
import org.centerpath.io.mathprog.TableFinder;

/**
 * A MathProg model with its data and tables, for executors to translate. They see no table but these, whatever files
 * their own machines have.
 *
 * @param tables by the names that the model gives them
 */
record MathProgCopy(FileCopy model, List<FileCopy> data, Map<String, FileCopy> tables, boolean relax)
        implements Shared.Recipe<ParametricModel> {
    /** A model that fails may not have come to all its tables, so up to this many scenarios are tried. */
    private static final int MOST_TRIALS = 10;

    /** Only a translation shows which tables a model reads, so this translates it for an early scenario. */
    static MathProgCopy of(MathProgInput input, Scenarios scenarios, Checkpoint checkpoint) {
        var found = new HashMap<String, Source>();
        MathProg recording = input.translator().withTables((name, file) -> {
            Optional<Source> table = TableFinder.FILES.find(name, file);
            table.ifPresent(source -> found.put(name, source));
            return table;
        });
        ParametricModel model = parametric(input.model(), recording, input.relax());
        Iterator<Scenario> early = scenarios.iterator();
        for (int trial = 0; trial < MOST_TRIALS && early.hasNext(); trial++) {
            if (translates(model, early.next(), checkpoint)) {
                break;
            }
        }
        try {
            var data = new ArrayList<FileCopy>();
            for (Source file : input.translator().data()) {
                data.add(FileCopy.of(file));
            }
            var tables = new HashMap<String, FileCopy>();
            for (Map.Entry<String, Source> table : found.entrySet()) {
                tables.put(table.getKey(), FileCopy.of(table.getValue()));
            }
            return new MathProgCopy(FileCopy.of(input.model()), data, tables, input.relax());
        } catch (IOException e) {
            throw new StopException(
                    Status.INVALID, input.model().name() + " or its data could not be read again: " + e);
        }
    }

    @Override
    public ParametricModel build() throws IOException {
        var files = new ArrayList<Source>();
        for (FileCopy file : data) {
            files.add(file.toSource());
        }
        var sources = new HashMap<String, Source>();
        for (Map.Entry<String, FileCopy> table : tables.entrySet()) {
            sources.put(table.getKey(), table.getValue().toSource());
        }
        MathProg translator = new MathProg()
                .withData(files)
                .withFolder(FileCopy.newFolder())
                .withTables((name, file) -> Optional.ofNullable(sources.get(name)));
        return parametric(model.toSource(), translator, relax);
    }

    private static boolean translates(ParametricModel model, Scenario scenario, Checkpoint checkpoint) {
        try {
            model.translate(scenario, checkpoint);
            return true;
        } catch (StopException e) {
            checkpoint.check();
            return false;
        }
    }

    private static ParametricModel parametric(Source model, MathProg translator, boolean relax) {
        MathProg silent = translator.withoutWriting();
        return (values, checkpoint) -> ModelReading.attempt(
                model.name(),
                () -> silent.withParameters(values)
                        .read(model, new ReadOptions(relax, checkpoint))
                        .problem());
    }
}
