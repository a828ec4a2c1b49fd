package org.centerpath.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.centerpath.analysis.sweep.ParametricModel;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.io.Formats;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.Source;
import org.centerpath.io.internal.ModelReading;
import org.centerpath.io.mathprog.MathProg;

/**
 * A model's file with all that it takes to read it, any number of times.
 *
 * @param translator is present for a MathProg model, and is then used in place of the formats
 * @param data the files that the translator reads with it
 * @param spare refuses the command if it would overwrite one of the files that the model turns out to read
 */
record ModelInput(
        Source source,
        Formats formats,
        Optional<MathProg> translator,
        List<Path> data,
        boolean relax,
        Consumer<List<Path>> spare) {
    /**
     * Reads the model. What it prints, now or after a solve, goes to the console.
     *
     * @throws StopException with the status and message for a file that gives no problem
     */
    Model read(ModelConsole console) {
        try {
            Model model = with(found -> found.withOutput(console::print).withProgress(console::begin))
                    .read(console.checkpoint("Reading"), console::warn);
            model.origin().ifPresent(origin -> spare.accept(origin.inputs()));
            return model;
        } finally {
            console.finish();
        }
    }

    /** Reads the problem for a sweep, which shows the warnings at once and writes none of the model's files. */
    Problem readToSweep(ModelConsole console) {
        Model model = with(found -> found.withoutWriting()).read(console);
        ModelReading.warnings(model).forEach(console.environment()::complain);
        return model.problem();
    }

    /**
     * A MathProg model as a sweep translates it. Only its first translation prints. If a file is edited meanwhile, the
     * sweep is cancelled, since its rows would belong to two models.
     */
    ParametricModel parametric(ModelConsole console) {
        List<String> stamps = stamps();
        var isFirst = new AtomicBoolean(true);
        return (values, checkpoint) -> {
            if (isFirst.getAndSet(false) && values.isEmpty()) {
                return readToSweep(console);
            }
            if (!stamps().equals(stamps)) {
                throw new StopException(Status.CANCELLED, "The model or its data changed during the sweep.");
            }
            return with(found -> found.withoutWriting().withParameters(values))
                    .read(checkpoint, warning -> {})
                    .problem();
        };
    }

    /** Hands over the warnings that came before an error. A model that is read carries its own. */
    private Model read(Checkpoint checkpoint, Consumer<String> warn) {
        checkpoint.check();
        var options = new ReadOptions(relax, checkpoint);
        return ModelReading.attempt(source.name(), () -> {
            try {
                return translator.isPresent() ? translator.get().read(source, options) : formats.read(source, options);
            } catch (ModelException e) {
                e.warnings().forEach(warning -> warn.accept(source.name() + ": " + warning));
                throw e;
            }
        });
    }

    private ModelInput with(UnaryOperator<MathProg> setting) {
        return new ModelInput(source, formats, translator.map(setting), data, relax, spare);
    }

    /** The size and time of each file. A pipe has none, and was read into memory. */
    private List<String> stamps() {
        return Stream.concat(source.path().stream(), data.stream())
                .map(path -> path.toFile())
                .map(file -> file.isFile() ? file.length() + "@" + file.lastModified() : "")
                .toList();
    }
}
