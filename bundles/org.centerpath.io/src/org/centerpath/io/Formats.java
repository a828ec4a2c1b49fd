package org.centerpath.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.centerpath.core.Problem;
import org.centerpath.io.internal.DiagnosedException;
import org.centerpath.io.internal.FileNames;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.io.internal.SeparateFormat;
import org.centerpath.io.internal.Sniffer;
import org.centerpath.io.internal.convert.Conversion;
import org.centerpath.io.internal.nl.NlFormat;

/**
 * Reads and writes files in any of a list of formats, chosen by extension.
 *
 * @param all the formats; of two with one extension, the earlier counts
 */
public record Formats(List<Format> all) {
    /** Every {@link StandardFormat}. */
    public static final Formats STANDARD = new Formats(List.of(StandardFormat.values()));

    public Formats {
        all = List.copyOf(all);
    }

    /** These formats and one more, which takes precedence. */
    public Formats with(Format format) {
        var more = new ArrayList<>(all);
        more.add(0, format);
        return new Formats(more);
    }

    /** The format that a name such as {@code diet.LP.gz} selects. */
    public Optional<Format> forName(String fileName) {
        return all.stream()
                .filter(format -> FileNames.hasExtension(fileName, format.extensions()))
                .findFirst();
    }

    /**
     * Reads a model. A name that selects none of these formats may select AMPL's NL, or a format that the class path
     * provides through {@link ServiceLoader}. Failing that, the content chooses. A workbook with a saved Solver model is
     * never read as a table.
     */
    public Model read(Source source, ReadOptions options) throws ModelException {
        try {
            return readerOf(source, options).read(source, options);
        } catch (IOException e) {
            throw ModelException.invalid(source.name(), DiagnosedException.ofReading(e));
        }
    }

    private Format readerOf(Source source, ReadOptions options) throws IOException {
        Optional<Format> named = withProvided(source.name());
        if (named.isPresent() && named.get() != StandardFormat.XLSX) {
            return named.get();
        }
        Optional<SeparateFormat> separate = Sniffer.separateFormat(source);
        if (separate.isPresent()) {
            return withProvided(separate.get().fileName()).orElseThrow(separate.get()::missing);
        }
        return named.isPresent() ? named.get() : Sniffer.guess(source, options);
    }

    /** The class path is searched last, since that takes time. */
    private Optional<Format> withProvided(String fileName) {
        Optional<Format> listed = forName(fileName).or(() -> new Formats(List.of(new NlFormat())).forName(fileName));
        if (listed.isPresent()) {
            return listed;
        }
        var provided = new ArrayList<Format>();
        ServiceLoader.load(Format.class).forEach(provided::add);
        return new Formats(provided).forName(fileName);
    }

    /** Writes as {@link ModelFiles#write(Problem, Path, Format)} does, in the format that the name selects. */
    public List<Diagnostic> write(Problem problem, Path file) throws ModelException {
        return ModelFiles.write(problem, file, Conversion.formatOf(NamedFile.of(file), this));
    }
}
