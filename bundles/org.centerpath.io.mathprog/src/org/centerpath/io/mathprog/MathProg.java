package org.centerpath.io.mathprog;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.Format;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.Source;
import org.centerpath.io.internal.SeparateFormat;

/** GNU MathProg as a format. An instance is immutable, and holds the data and the permissions of a translation. */
public final class MathProg implements Format {
    private final TranslationSettings settings;

    /** Takes the model's own data, drops its output, and lets it write beneath the working folder. */
    public MathProg() {
        this(new TranslationSettings());
    }

    private MathProg(TranslationSettings settings) {
        this.settings = settings;
    }

    private MathProg with(Consumer<TranslationSettings> change) {
        TranslationSettings copy = settings.copy();
        change.accept(copy);
        return new MathProg(copy);
    }

    /** Reads these data files in order, in place of the model's own data section. */
    public MathProg withData(List<Source> files) {
        return with(copy -> copy.data = List.copyOf(files));
    }

    /** The files of {@link #withData}. */
    public List<Source> data() {
        return settings.data;
    }

    /** Takes the tables that the model reads from here. By default they come from their files. */
    public MathProg withTables(TableFinder finder) {
        return with(copy -> copy.tables = finder);
    }

    /** Sends the text of {@code printf} and {@code display} here, piece by piece. By default it is dropped. */
    public MathProg withOutput(Consumer<String> text) {
        return with(copy -> copy.output = text);
    }

    /** Says what the translator is working on, such as "supply", as each statement begins. */
    public MathProg withProgress(Consumer<String> statement) {
        return with(copy -> copy.progress = statement);
    }

    /** Resolves the model's file names in this folder, and lets it write beneath it. By default it is the working one. */
    public MathProg withFolder(Path folder) {
        return with(copy -> copy.folder = folder);
    }

    /** Lets the model write beneath one more folder. */
    public MathProg withWritableFolder(Path folder) {
        return with(copy -> copy.alsoWritable.add(folder));
    }

    /** Drops whatever the model writes to files. */
    public MathProg withoutWriting() {
        return with(copy -> copy.writes = false);
    }

    /** Gives a parameter, such as {@code price} or {@code cost[Seattle,Topeka]}, a value that overrides any other. */
    public MathProg withParameter(String member, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(member + " cannot be " + value);
        }
        return with(copy -> copy.parameters.put(member, value));
    }

    /** Gives several parameters their values. */
    public MathProg withParameters(Map<String, Double> values) {
        MathProg changed = this;
        for (Map.Entry<String, Double> value : values.entrySet()) {
            changed = changed.withParameter(value.getKey(), value.getValue());
        }
        return changed;
    }

    /** Parses a model and its data, and throws the first error. Nothing is generated, printed or written, and no table is read. */
    public void check(Source source, Checkpoint checkpoint) throws ModelException {
        var translator = new Translator(source, settings, new ReadOptions(true, checkpoint));
        translator.attempt(() -> {
            translator.parse();
            return source;
        });
    }

    @Override
    public String title() {
        return "GNU MathProg";
    }

    @Override
    public List<String> extensions() {
        return SeparateFormat.MATHPROG.extensions();
    }

    @Override
    public boolean isWritable() {
        return false;
    }

    @Override
    public Model read(Source source, ReadOptions options) throws ModelException {
        var translator = new Translator(source, settings, options);
        return translator.attempt(() -> {
            translator.parse();
            Model model = translator.generate();
            return model.withOrigin(new Translation(translator, model.problem()));
        });
    }

    @Override
    public List<Diagnostic> write(Problem problem, String fileName, OutputStream out) throws ModelException {
        throw ModelException.invalid(fileName, new Diagnostic("MathProg is only read.", "Write LP or MPS instead."));
    }
}
