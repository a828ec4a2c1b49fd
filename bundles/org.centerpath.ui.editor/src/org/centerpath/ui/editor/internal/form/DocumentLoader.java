package org.centerpath.ui.editor.internal.form;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.centerpath.core.Checkpoint;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.Source;
import org.centerpath.io.workbook.copy.WorkbookCopy;
import org.centerpath.io.workbook.internal.WorkbookOrigin;
import org.centerpath.model.ProblemFiles;
import org.centerpath.model.edit.LoadedDocument;
import org.centerpath.ui.editor.internal.WorkbenchRemedies;
import org.centerpath.ui.results.BackgroundJob;

/** Reads a form editor's file in the background, and keeps the choice of model from one reading to the next. */
final class DocumentLoader {
    private final ProblemEditor editor;
    private final BackgroundJob job;
    private ModelChoice choice = new ModelChoice(Path.of(""), Optional.empty(), false);
    private List<String> sheets = List.of();

    DocumentLoader(ProblemEditor editor) {
        this.editor = editor;
        job = BackgroundJob.hidden(reason -> editor.refuse(new Diagnostic(reason, ""), false));
    }

    ModelChoice choice() {
        return choice;
    }

    /** The sheets with a Solver model, as of the last reading. Any other kind of file has none. */
    List<String> sheets() {
        return sheets;
    }

    void chooseRelaxation() {
        choice = choice.relaxed();
    }

    /** The user has not agreed to relax the model of another sheet, and is asked again. */
    void chooseSheet(Optional<String> name) {
        choice = new ModelChoice(choice.file(), name, false);
        choice.remember();
    }

    /** To be called before the first reading, and when the model has been saved under another name. */
    void setFile(Path file) {
        choice = ModelChoice.remembered(file);
        sheets = List.of();
    }

    /** Gives the editor a document or a refusal, from the text of a recovery copy or else from the file. */
    void start(Optional<String> recovered) {
        ModelChoice wanted = choice;
        job.start("Opening the model", cancellation -> {
            try {
                return load(wanted, recovered, new ReadOptions(false, cancellation));
            } catch (ModelException e) {
                return refuse(wanted, e, cancellation);
            }
        });
    }

    void cancel() {
        job.cancel();
    }

    private Runnable load(ModelChoice wanted, Optional<String> recovered, ReadOptions options) throws ModelException {
        String name = wanted.file().toString();
        if (recovered.isPresent() || ProblemFiles.isProblem(name)) {
            LoadedDocument loaded = LoadedDocument.of(
                    recovered.isPresent() ? Source.of("recovered.problem", recovered.get()) : Source.of(wanted.file()),
                    options);
            return () -> editor.open(loaded);
        }
        Model read = wanted.read(options);
        LoadedDocument loaded = LoadedDocument.of(read, name);
        Optional<WorkbookOrigin> origin = WorkbookCopy.originOf(read);
        return () -> {
            // The reader's own pick depends on the sheet that was showing, which the next save may change.
            choice = choice.withSheet(origin.map(WorkbookOrigin::sheet));
            sheets = origin.map(WorkbookOrigin::sheets).orElse(List.of());
            editor.open(loaded);
        };
    }

    /** The other sheets of a workbook are still offered. A choice among models that are all gone is dropped. */
    private Runnable refuse(ModelChoice wanted, ModelException error, Checkpoint checkpoint) {
        Optional<List<String>> found = wanted.sheets(checkpoint);
        return () -> {
            sheets = found.orElse(List.of());
            if (found.isPresent() && sheets.isEmpty() && wanted.sheet().isPresent()) {
                chooseSheet(Optional.empty());
                start(Optional.empty());
            } else {
                editor.refuse(error.diagnostic(), WorkbenchRemedies.canRelax(error));
            }
        };
    }
}
