package org.centerpath.cli;

import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.centerpath.io.ModelException;
import org.centerpath.io.Source;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.io.mathprog.files.MathProgSniffer;

/** Says how to name a MathProg model and its data in a command. */
final class MathProgFiles {
    private MathProgFiles() {}

    /** What to type instead, if the arguments name a model and then a data file without {@code --data}. */
    static Optional<String> advice(String command, List<String> arguments, Environment environment) {
        List<String> data = IntStream.range(1, arguments.size())
                .filter(k -> !arguments.get(k - 1).equals("--data"))
                .mapToObj(arguments::get)
                .filter(file -> isFileThat(file, MathProgSniffer::isData, environment))
                .toList();
        return arguments.stream()
                .filter(file -> !data.isEmpty() && isFileThat(file, MathProgSniffer::isModel, environment))
                .findFirst()
                .map(model -> "A data file needs --data. Type: centerpath " + command + " " + model + " --data "
                        + String.join(" --data ", data) + ("convert".equals(command) ? " OUT" : ""));
    }

    /** A pipe is never opened here, since it can be read only once. */
    private static boolean isFileThat(String name, Predicate<Source> test, Environment environment) {
        try {
            NamedFile file = environment.file(name);
            return file.isRegular() && test.test(file.source());
        } catch (InvalidPathException | ModelException e) {
            return false;
        }
    }
}
