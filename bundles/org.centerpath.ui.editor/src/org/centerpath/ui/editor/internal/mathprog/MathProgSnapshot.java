package org.centerpath.ui.editor.internal.mathprog;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.core.ProblemKind;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.Source;
import org.centerpath.io.mathprog.MathProg;
import org.centerpath.model.edit.FileStamp;
import org.centerpath.model.internal.check.ConvexityCheck;
import org.centerpath.ui.editor.internal.WorkbenchRemedies;
import org.centerpath.ui.results.Run;
import org.centerpath.ui.results.Solvable;
import org.eclipse.jdt.annotation.Nullable;

/** A model and its data between two edits. Only {@link #readToSolve} lets the model print and write. */
final class MathProgSnapshot implements Solvable.Snapshot {
    private final ModelSetup setup;
    private final Map<Path, String> texts;
    private final Map<Path, FileStamp> stamps = new HashMap<>();
    private final ConvexityCheck convexity = new ConvexityCheck();

    /** A large translation gives way to a solve that needs its memory. */
    private SoftReference<@Nullable Model> translation = new SoftReference<>(null);

    private Optional<ModelException> failure = Optional.empty();

    /** Takes the text of the files that are open. The other files are read from disk. */
    MathProgSnapshot(ModelSetup setup, Map<Path, String> texts) {
        this.setup = setup;
        this.texts = Map.copyOf(texts);
        setup.files().forEach(file -> stamps.put(file, FileStamp.of(file)));
    }

    /** Finds the errors that show without generating anything. */
    void parse(Checkpoint checkpoint) throws ModelException {
        try {
            format().withoutWriting().check(source(setup.model()), checkpoint);
        } catch (ModelException e) {
            throw WorkbenchRemedies.reword(e);
        }
    }

    /** The editor's check and the result views share one translation, which is made for whichever asks first. */
    @Override
    public synchronized Model read(ReadOptions options) throws ModelException {
        if (options.relax()) {
            return readWith(Map.of(), options);
        }
        if (failure.isPresent()) {
            throw failure.get();
        }
        Model model = translation.get();
        if (model == null) {
            try {
                model = readWith(Map.of(), options);
            } catch (ModelException e) {
                failure = Optional.of(e);
                throw e;
            }
            translation = new SoftReference<>(model);
        }
        return model;
    }

    @Override
    public Model readWith(Map<String, Double> values, ReadOptions options) throws ModelException {
        MathProg format = format().withoutWriting();
        for (Map.Entry<String, Double> value : values.entrySet()) {
            format = format.withParameter(value.getKey(), value.getValue());
        }
        return translate(format, options);
    }

    @Override
    public Model readToSolve(ReadOptions options, List<Run> runs, Consumer<String> progress) throws ModelException {
        MathProg format = format().withProgress(progress).withOutput(SolveOutput.begin(setup, runs));
        for (Path folder : setup.writable()) {
            format = format.withWritableFolder(folder);
        }
        Model model = translate(format, options);
        return model.origin()
                .map(WorkbenchRemedies::reword)
                .map(model::withOrigin)
                .orElse(model);
    }

    @Override
    public ProblemKind kind(Problem problem, Checkpoint checkpoint) {
        return convexity.kind(problem, checkpoint);
    }

    Optional<String> convexityWarning(Problem problem, Checkpoint checkpoint) {
        return convexity.warning(problem, checkpoint);
    }

    private Model translate(MathProg format, ReadOptions options) throws ModelException {
        try {
            return format.read(
                    source(setup.model()), new ReadOptions(options.relax() || setup.relax(), options.checkpoint()));
        } catch (ModelException e) {
            throw WorkbenchRemedies.reword(e);
        }
    }

    private MathProg format() throws ModelException {
        var data = new ArrayList<Source>();
        for (Path file : setup.data()) {
            data.add(source(file));
        }
        return new MathProg().withFolder(setup.folder()).withData(data);
    }

    /** A sweep reads the files once for each value, and must not go on with other data than it began with. */
    private Source source(Path file) throws ModelException {
        if (texts.containsKey(file)) {
            return Source.of(file.toString(), texts.get(file));
        }
        if (!FileStamp.of(file).equals(stamps.get(file))) {
            throw ModelException.invalid(
                    file.toString(), new Diagnostic("The file has changed in the meantime.", "Start again."));
        }
        return Source.of(file);
    }
}
