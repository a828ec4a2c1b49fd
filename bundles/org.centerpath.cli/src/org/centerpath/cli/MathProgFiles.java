package org.centerpath.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.centerpath.io.Formats;
import org.centerpath.io.ModelException;
import org.centerpath.io.Source;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.io.mathprog.MathProg;

/** Tells a MathProg model and its data from other files, and says how to name them in a command. */
final class MathProgFiles {
    /** Licences and histories at the top of a model are long. */
    private static final int HEAD_BYTES = 1 << 18;

    private static final Pattern BLANKS_AND_COMMENTS = Pattern.compile("\\uFEFF?(?:\\s++|#.*+|/\\*(?s:.*?)\\*/)*+");
    private static final Pattern DATA_SECTION = Pattern.compile("data\\s*;");
    private static final Pattern DATA_BLOCK = Pattern.compile("set\\s|param[\\s:]");
    private static final Pattern DECLARATION = Pattern.compile("(?:set|param|var)\\s+[A-Za-z_]");
    private static final Pattern DATA_NAME = Pattern.compile("(?i)\\.dat(\\.gz|\\.bz2)?$");
    private static final Formats MODELS = new Formats(List.of(new MathProg()));

    private MathProgFiles() {}

    /** Whether the name is a model's, or else selects no format and the text starts with a declaration. */
    static boolean isModel(Source source) {
        return MODELS.forName(source.name()).isPresent()
                || hasNoFormat(source) && !hasDataName(source.name()) && startsWith(source, DECLARATION);
    }

    /** The content decides too, since other formats are also saved as {@code .dat}. */
    static boolean isData(Source source) {
        return hasNoFormat(source)
                && (startsWith(source, DATA_SECTION) || hasDataName(source.name()) && startsWith(source, DATA_BLOCK));
    }

    /** What to type instead, if the arguments name a model and then a data file without {@code --data}. */
    static Optional<String> advice(String command, List<String> arguments, Environment environment) {
        List<String> data = IntStream.range(1, arguments.size())
                .filter(k -> !arguments.get(k - 1).equals("--data"))
                .mapToObj(arguments::get)
                .filter(file -> isFileThat(file, MathProgFiles::isData, environment))
                .toList();
        return arguments.stream()
                .filter(file -> !data.isEmpty() && isFileThat(file, MathProgFiles::isModel, environment))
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

    private static boolean hasDataName(String file) {
        return DATA_NAME.matcher(file).find();
    }

    private static boolean hasNoFormat(Source source) {
        return MODELS.forName(source.name()).isEmpty()
                && ModelOptions.formatsFor(source.name()).forName(source.name()).isEmpty();
    }

    private static boolean startsWith(Source source, Pattern statement) {
        try (InputStream in = source.open()) {
            var head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8);
            Matcher skipped = BLANKS_AND_COMMENTS.matcher(head);
            return skipped.lookingAt()
                    && statement.matcher(head.substring(skipped.end())).lookingAt();
        } catch (IOException e) {
            return false; // Reading the file as a model meets the same fault, and reports it.
        }
    }
}
