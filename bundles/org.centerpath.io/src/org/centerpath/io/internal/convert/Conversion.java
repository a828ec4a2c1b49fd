package org.centerpath.io.internal.convert;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.centerpath.core.Checkpoint;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.Format;
import org.centerpath.io.Formats;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.Origin;
import org.centerpath.io.StandardFormat;
import org.centerpath.io.internal.Compression;
import org.centerpath.io.internal.DiagnosedException;
import org.centerpath.io.internal.FileNames;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.io.internal.sheet.XlsxTable;
import org.centerpath.io.internal.xlsx.WorkbookKind;

/**
 * Writes a model in another format, for the command line and the workbench, and says what does not come along.
 *
 * @param source the file that the model was read from
 */
public record Conversion(Model model, NamedFile source, Checkpoint checkpoint) {
    /** The format that a file's name selects, if it can be written. */
    public static Format formatOf(NamedFile target, Formats formats) throws ModelException {
        Optional<Format> named = formats.forName(target.name());
        if (named.filter(Format::isWritable).isPresent()) {
            return named.get();
        }
        String known = formats.all().stream()
                .filter(Format::isWritable)
                .map(format -> "." + format.extensions().get(0))
                .distinct()
                .collect(Collectors.joining(", "));
        throw ModelException.invalid(
                target.name(),
                new Diagnostic(
                        named.map(format -> "This format, " + format.title() + ", is only read.")
                                .orElse("The extension names no format."),
                        "Use one of " + known + "."));
    }

    /** What the source holds that its model does not, as {@link Format#leftOut} names it. */
    public List<String> unread(Formats formats) throws ModelException {
        Optional<Format> format = formats.forName(source.name());
        if (format.isEmpty() || model.origin().isPresent() || !source.isRegular()) {
            return List.of();
        }
        try {
            return hasExtension(StandardFormat.XLSX.extensions())
                    ? XlsxTable.leftOut(source.source(), checkpoint)
                    : format.get().leftOut(source.source(), checkpoint);
        } catch (IOException e) {
            throw ModelException.invalid(source.name(), DiagnosedException.ofReading(e));
        }
    }

    /** A warning that names what {@link #write} leaves out, if there is anything. */
    public Optional<Diagnostic> losses(List<String> unread) {
        var lost = new ArrayList<>(unread);
        if (model.start().isPresent()) {
            lost.add("start values");
        }
        if (!model.configurations().isEmpty()) {
            lost.add("run configurations");
        }
        if (model.origin().isPresent()) {
            lost.add(hasExtension(WorkbookKind.EXTENSIONS) ? "formulas" : "declarations");
        }
        if (model.origin().filter(Origin::readsValues).isPresent()) {
            lost.add("statements after solve");
        }
        if (lost.isEmpty()) {
            return Optional.empty();
        }
        String last = lost.remove(lost.size() - 1);
        String all = lost.isEmpty() ? last : String.join(", the ", lost) + " and the " + last;
        return Optional.of(new Diagnostic("Only the problem is written: the " + all + " are left out.", ""));
    }

    /** Writes the problem, and returns the format's warnings. Stopping at the checkpoint keeps the old file. */
    public List<Diagnostic> write(NamedFile target, Format format) throws ModelException {
        if (isSolverWorkbook(target)) {
            throw ModelException.invalid(
                    target.name(),
                    new Diagnostic("This is a Solver workbook, whose formulas would be lost.", "Choose another name."));
        }
        var warnings = new ArrayList<Diagnostic>();
        Compression.write(
                target, checkpoint, out -> warnings.addAll(format.write(model.problem(), target.name(), out)));
        return warnings;
    }

    /** Whether the source is in this format and may hold more than the problem, so that {@link #copy} is better. */
    public boolean canCopy(Format format) {
        return !(format instanceof StandardFormat)
                && model.origin().isEmpty()
                && source.isRegular()
                && hasExtension(format.extensions().subList(0, 1));
    }

    /** Writes the source's own content, compressed as the target's name asks. */
    public void copy(NamedFile target) throws ModelException {
        Compression.write(target, checkpoint, out -> {
            try (InputStream in = source.source().open()) {
                in.transferTo(out);
            }
        });
    }

    private static boolean isSolverWorkbook(NamedFile file) throws ModelException {
        try {
            return file.isRegular() && WorkbookKind.of(file.source()) == WorkbookKind.SOLVER;
        } catch (IOException damaged) {
            return false;
        }
    }

    private boolean hasExtension(List<String> extensions) {
        return FileNames.hasExtension(source.name(), extensions);
    }
}
