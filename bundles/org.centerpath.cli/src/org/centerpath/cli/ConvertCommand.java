package org.centerpath.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.centerpath.core.StopException;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.Format;
import org.centerpath.io.Formats;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.StandardFormat;
import org.centerpath.io.internal.ModelReading;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.io.internal.convert.Conversion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code centerpath convert}. */
@Command(name = "convert", description = "Write a model in another format.")
final class ConvertCommand implements Callable<Integer> {
    private final Environment environment;

    @Parameters(index = "0", paramLabel = "IN", description = "A model, plain or compressed.")
    private String in = "";

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description =
                    "The file to write: .mps, .qps, .lp, .csv, .tsv, .xlsx or .problem, and then .gz or .bz2 to compress it.")
    private NamedFile out = NamedFile.of(Path.of(""));

    @Option(names = "--fixed", description = "Write MPS in the fixed layout, with names of at most 8 characters.")
    private boolean fixed;

    @Mixin
    private final ModelOptions models = new ModelOptions();

    ConvertCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() {
        if (fixed
                && new Formats(List.of(StandardFormat.FIXED_MPS))
                        .forName(out.name())
                        .isEmpty()) {
            environment.complain(out + ": --fixed is a layout of MPS. Name the file .mps or .qps.");
            return ExitCode.INVALID;
        }
        if (environment.names(in, out.path())) {
            environment.complain(out + ": This would overwrite the model, and lose its comments. Name another file.");
            return ExitCode.INVALID;
        }
        try {
            Format format =
                    fixed ? StandardFormat.FIXED_MPS : Conversion.formatOf(out, ModelReading.formatsFor(out.name()));
            Model model = models.read(in, environment);
            warn(in, model.warnings());
            write(new Conversion(model, environment.file(in), environment.budget("Writing", Optional.empty())), format);
            return ExitCode.SUCCESS;
        } catch (StopException e) {
            environment.complain(e.reason());
            return ExitCode.of(e.status());
        } catch (ModelException e) {
            environment.complain(String.valueOf(e.getMessage()));
            return ExitCode.of(e.status());
        }
    }

    private void write(Conversion conversion, Format format) throws ModelException {
        if (conversion.canCopy(format)) {
            conversion.copy(out);
            return;
        }
        Optional<Diagnostic> losses = conversion.losses(conversion.unread(ModelReading.formatsFor(in)));
        warn(out.name(), conversion.write(out, format));
        warn(in, losses.stream().toList());
    }

    private void warn(String file, List<Diagnostic> warnings) {
        for (Diagnostic warning : warnings) {
            environment.complain("warning: " + file + ": " + warning);
        }
    }
}
