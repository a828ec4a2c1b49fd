package org.centerpath.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.centerpath.core.StopException;
import org.centerpath.io.Formats;
import org.centerpath.io.Model;
import org.centerpath.io.Source;
import org.centerpath.io.internal.ModelReading;
import org.centerpath.io.internal.NamedFile;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** How a command reads its model. */
final class ModelOptions {
    @Option(names = "--relax", description = "Drop integer, semi-continuous and SOS conditions.")
    private boolean relax;

    @Mixin
    private final WorkbookOptions workbook = new WorkbookOptions();

    @Mixin
    private final MathProgOptions mathProg = new MathProgOptions();

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    /** Reads a file for a command that has no {@code --json}. */
    Model read(String file, Environment environment) {
        return open(file, environment).read(new ModelConsole(environment, false));
    }

    /**
     * Opens a file with these flags.
     *
     * @throws StopException with the status and message for a file that is missing, or does not suit the flags
     */
    ModelInput open(String file, Environment environment) {
        Consumer<List<Path>> spare =
                inputs -> MathProgOptions.checkOutputs(Objects.requireNonNull(command), inputs, environment);
        spare.accept(mathProg.data());
        return ModelReading.attempt(file, () -> {
            NamedFile model = environment.file(file);
            Formats formats = workbook.addTo(ModelReading.formatsFor(file), model);
            Source source = model.source();
            return new ModelInput(
                    source, formats, mathProg.translatorFor(source, environment), mathProg.data(), relax, spare);
        });
    }
}
