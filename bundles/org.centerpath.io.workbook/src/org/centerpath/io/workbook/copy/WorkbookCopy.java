package org.centerpath.io.workbook.copy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.centerpath.analysis.Monitor;
import org.centerpath.analysis.Sensitivity;
import org.centerpath.analysis.Vertex;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.io.AtomicFiles;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.internal.Compression;
import org.centerpath.io.internal.DiagnosedException;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.io.internal.xlsx.WorkbookKind;
import org.centerpath.io.workbook.internal.WorkbookOrigin;

/**
 * The solved copy of a workbook. It is planned before the model is read, so that a wrong name costs no solve and a
 * change to the original is noticed. No class of Apache POI loads before it is written.
 */
public final class WorkbookCopy {
    /** The extensions of the kinds of workbook that can be copied. */
    public static final List<String> EXTENSIONS = WorkbookKind.EXTENSIONS;

    private final NamedFile original;
    private final NamedFile target;
    private final Optional<FileTime> lastSaved;

    private WorkbookCopy(NamedFile original, NamedFile target) {
        this.original = original;
        this.target = target;
        lastSaved = lastSaved(original.path());
    }

    /** Refuses a target that is the original or another kind of file, and an original that is no Solver workbook. */
    public static WorkbookCopy plan(NamedFile original, NamedFile target) throws ModelException {
        var copy = new WorkbookCopy(original, target);
        // Looking into a pipe would empty it, and a missing file is for the reader to report.
        if (original.isRegular()) {
            try {
                copy.checkTarget();
            } catch (IOException e) {
                throw ModelException.invalid(original.name(), DiagnosedException.ofReading(e));
            }
        }
        return copy;
    }

    /** The cells of a model that was read from a Solver workbook. Only such a model has a copy. */
    public static Optional<WorkbookOrigin> originOf(Model model) {
        return model.origin().filter(WorkbookOrigin.class::isInstance).map(WorkbookOrigin.class::cast);
    }

    /** A name beside the original: {@code plan.xlsm} gives {@code plan-solved.xlsm}. */
    public static Path suggestion(Path original) {
        String name = Compression.strip(String.valueOf(original.getFileName()));
        String extension = extension(name);
        return EXTENSIONS.contains(extension)
                ? original.resolveSibling(name.substring(0, name.lastIndexOf('.')) + "-solved." + extension)
                : original.resolveSibling(name + "-solved.xlsx");
    }

    /**
     * Writes the copy, all at once or not at all.
     *
     * @param result of solving the model. It is made exact here, if it is not yet.
     * @param label names the solver and its changed options
     * @param known the result's ranges, if they have been computed
     * @return warnings about the copy
     * @throws ModelException if the result is no verified optimum, or the copy cannot be made
     */
    public List<String> write(Model model, Result result, String label, Optional<Sensitivity> known, Monitor monitor)
            throws ModelException {
        if (originOf(model).isEmpty()) {
            throw noSolverModel();
        }
        if (result.status() != Status.OPTIMAL) {
            throw refusal(
                    "No copy was written, since the status is "
                            + result.status().id() + ", not optimal.",
                    "");
        }
        Vertex vertex = Vertex.of(result, monitor);
        Optional<Sensitivity> ranges = known.or(() -> vertex.basis().map(basis -> Sensitivity.of(basis, monitor)));
        var warnings = new ArrayList<String>();
        try {
            AtomicFiles.write(target.path(), out -> {
                checkUnchanged();
                warnings.addAll(SolvedWorkbook.write(
                        model, vertex.result(), label, ranges, extension(target.name()), out, monitor));
                checkUnchanged();
            });
        } catch (IOException e) {
            throw ModelException.unwritable(target.name(), e);
        }
        return List.copyOf(warnings);
    }

    private void checkTarget() throws IOException, ModelException {
        if (original.isAt(target.path())) {
            throw refusal("The copy would overwrite the workbook itself.", "Give it another name.");
        }
        String own = extension(Compression.strip(original.name()));
        List<String> fitting =
                switch (WorkbookKind.of(original.source())) {
                    case COMPOUND -> List.of("xls");
                    case SOLVER -> own.equals("xlsm") ? List.of("xlsm") : List.of("xlsx", "xlsm");
                    case TABLE, NONE -> throw noSolverModel();
                };
        if (!fitting.contains(extension(target.name()))) {
            throw refusal(
                    "The copy is the same kind of workbook as the original.",
                    "Give it the extension ." + fitting.get(0) + ".");
        }
    }

    /** The copy is made from the file as it is now, which must be the one whose model was solved. */
    private void checkUnchanged() throws DiagnosedException {
        if (!lastSaved(original.path()).equals(lastSaved)) {
            throw new DiagnosedException(
                    "No copy was written, since " + original + " has changed since it was read.", "Solve it again.");
        }
    }

    private ModelException noSolverModel() {
        return ModelException.invalid(
                original.name(),
                new Diagnostic(
                        "Only a workbook with a saved Solver model can be copied with its solution.",
                        "Write the solution as a table (--solution)."));
    }

    private ModelException refusal(String cause, String remedy) {
        return ModelException.invalid(target.name(), new Diagnostic(cause, remedy));
    }

    private static Optional<FileTime> lastSaved(Path file) {
        try {
            return Files.isRegularFile(file) ? Optional.of(Files.getLastModifiedTime(file)) : Optional.empty();
        } catch (IOException gone) {
            return Optional.empty();
        }
    }

    private static String extension(String name) {
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
}
