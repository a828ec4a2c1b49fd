package org.centerpath.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.centerpath.io.ModelException;
import org.centerpath.io.Source;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.io.mathprog.MathProg;
import org.centerpath.io.mathprog.files.MathProgSniffer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The flags for a MathProg model. */
final class MathProgOptions {
    @Option(
            names = "--data",
            paramLabel = "FILE",
            description = "Read a MathProg model's data from this file, in place of its own; may be repeated.")
    private List<NamedFile> data = new ArrayList<>();

    @Option(
            names = "--allow-writing",
            paramLabel = "FOLDER",
            description = "Let a MathProg model write beneath this folder as well as the working one; may be repeated.")
    private List<NamedFile> writable = new ArrayList<>();

    List<Path> data() {
        return data.stream().map(NamedFile::path).toList();
    }

    /**
     * The translator that these flags ask for, or nothing if the file is no MathProg model.
     *
     * @throws StopException with status {@code invalid}, if the flags do not suit the file
     */
    Optional<MathProg> translatorFor(Source source, Environment environment) throws ModelException {
        if (MathProgSniffer.isData(source)) {
            throw UsageError.of(source.name() + ": This is MathProg data, not a model. Name the model, and add --data "
                    + source.name() + ".");
        }
        if (!MathProgSniffer.isModel(source)) {
            if (!data.isEmpty()) {
                throw UsageError.of(source.name() + ": --data is for a MathProg model, and this file is none."
                        + " Leave --data out, or name a .mod file.");
            }
            return Optional.empty();
        }
        MathProg translator = new MathProg().withFolder(environment.file("").path());
        var sources = new ArrayList<Source>();
        for (NamedFile file : data) {
            sources.add(file.source());
        }
        for (NamedFile folder : writable) {
            if (!Files.isDirectory(folder.path())) {
                throw UsageError.of(folder + ": --allow-writing takes a folder that exists.");
            }
            translator = translator.withWritableFolder(folder.path());
        }
        return Optional.of(sources.isEmpty() ? translator : translator.withData(sources));
    }

    /** Refuses a command that would overwrite a data file. Every argument that names a file to write is labelled OUT. */
    static void checkOutputs(CommandSpec command, List<Path> inputs, Environment environment) {
        for (ArgSpec argument : command.args()) {
            for (String output : argument.originalStringValues()) {
                if (argument.paramLabel().startsWith("OUT")
                        && inputs.stream().anyMatch(file -> environment.names(output, file))) {
                    String name = argument instanceof OptionSpec option ? option.longestName() : "This";
                    throw UsageError.of(output + ": " + name + " would overwrite a data file.");
                }
            }
        }
    }
}
