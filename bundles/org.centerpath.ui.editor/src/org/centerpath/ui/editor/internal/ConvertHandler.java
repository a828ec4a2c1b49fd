package org.centerpath.ui.editor.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.Formats;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.io.internal.convert.Conversion;
import org.centerpath.model.ProblemFiles;
import org.centerpath.model.ProblemFormat;
import org.centerpath.model.problem.ProblemModel;
import org.centerpath.ui.editor.ExampleFolder;
import org.centerpath.ui.editor.ModelEditors;
import org.centerpath.ui.editor.internal.form.ProblemEditor;
import org.centerpath.ui.results.BackgroundJob;
import org.centerpath.ui.results.Confirmation;
import org.centerpath.ui.results.Solvable;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.HandlerUtil;

/** Writes the active editor's model in another format: as a problem file beside it, or as any file that the user names. */
public final class ConvertHandler extends AbstractHandler {
    private static final String TO_PROBLEM = "org.centerpath.ui.editor.convert";

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) throws ExecutionException {
        var editor = (ModelEditor) HandlerUtil.getActiveEditorChecked(event);
        if (!editor.finishTyping()) {
            return null;
        }
        if (TO_PROBLEM.equals(event.getCommand().getId())) {
            Path beside = editor.sibling(ProblemFormat.EXTENSION);
            boolean free = !ExampleFolder.holds(editor.file())
                    && !Files.exists(beside)
                    && Files.isWritable(beside.getParent());
            (free ? Optional.of(beside) : editor.askForTarget("Convert to Problem File", beside))
                    .ifPresent(file -> write(editor, file, EditorFormats.ALL));
        } else {
            ExportDialog.ask(editor.getSite().getShell())
                    .ifPresent(format -> editor.askForTarget(
                                    "Export as " + format.title(),
                                    editor.sibling(format.extensions().get(0)))
                            .ifPresent(file -> write(editor, file, EditorFormats.ALL.with(format))));
        }
        return null;
    }

    /** Writes in the first of the formats that the file's name selects. */
    private static void write(ModelEditor editor, Path file, Formats formats) {
        if (editor instanceof ProblemEditor form && ProblemFiles.isProblem(file.toString())) {
            form.saveAs(file);
        } else {
            IWorkbenchPartSite site = editor.getSite();
            new ConversionJob(
                            site.getPage(),
                            site.getShell(),
                            editor.snapshot(),
                            editor.file(),
                            unread(editor),
                            file,
                            formats)
                    .start(false);
        }
    }

    /** What an open form holds beside its snapshot. For any other editor, the saved file tells. */
    private static Optional<List<String>> unread(ModelEditor editor) {
        EditingDomain domain = editor instanceof ProblemEditor form ? form.getEditingDomain() : null;
        return Optional.ofNullable(domain).stream()
                .flatMap(open -> open.getResourceSet().getResources().stream())
                .flatMap(resource -> resource.getContents().stream())
                .filter(ProblemModel.class::isInstance)
                .map(root -> ProblemFiles.leftOut((ProblemModel) root))
                .findFirst();
    }

    /** Holds no editor, since the user may close the editor while the file is being written. */
    private record ConversionJob(
            IWorkbenchPage page,
            Shell shell,
            Solvable.Snapshot snapshot,
            Path source,
            Optional<List<String>> unread,
            Path target,
            Formats formats) {
        void start(boolean relax) {
            BackgroundJob.visible(this::showError).start("Writing " + target.getFileName(), cancellation -> {
                try {
                    Model model = snapshot.read(new ReadOptions(relax, cancellation));
                    var warnings = new ArrayList<>(model.warnings());
                    var conversion = new Conversion(model, NamedFile.of(source), cancellation);
                    conversion
                            .losses(unread.isPresent() ? unread.get() : conversion.unread(EditorFormats.ALL))
                            .ifPresent(warnings::add);
                    NamedFile file = NamedFile.of(target);
                    warnings.addAll(conversion.write(file, Conversion.formatOf(file, formats)));
                    return () -> written(warnings);
                } catch (ModelException e) {
                    return () -> refused(e, relax);
                }
            });
        }

        private void written(List<Diagnostic> warnings) {
            if (!warnings.isEmpty()) {
                MessageDialog.openWarning(
                        shell,
                        "Written, with Warnings",
                        warnings.stream().map(Diagnostic::toString).collect(Collectors.joining("\n\n")));
            }
            if (ProblemFiles.isProblem(target.toString())) {
                ModelEditors.open(page, target);
            }
        }

        private void refused(ModelException refusal, boolean wasRelaxed) {
            if (wasRelaxed || !WorkbenchRemedies.canRelax(refusal)) {
                showError(String.valueOf(refusal.getMessage()));
            } else if (Confirmation.ask(
                    shell, "Not Continuous", refusal.diagnostic().cause(), "Cancel", "Write the Relaxation")) {
                start(true);
            }
        }

        private void showError(String message) {
            MessageDialog.openError(shell, "Not Written", message);
        }
    }
}
