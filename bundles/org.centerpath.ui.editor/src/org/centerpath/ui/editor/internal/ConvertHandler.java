package org.centerpath.ui.editor.internal;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Optional;
import java.util.stream.Collectors;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Heap;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.model.ProblemFiles;
import org.centerpath.model.ProblemFormat;
import org.centerpath.ui.editor.ModelEditors;
import org.centerpath.ui.editor.internal.form.ProblemEditor;
import org.centerpath.ui.results.Solvable;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;

/** Writes the active editor's model in another format: as a problem file beside it, or as any file that the user names. */
public final class ConvertHandler extends AbstractHandler {
    private static final String TO_PROBLEM = "org.centerpath.ui.editor.convert";

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) throws ExecutionException {
        var editor = (ModelEditor) HandlerUtil.getActiveEditorChecked(event);
        Shell shell = editor.getSite().getShell();
        Optional<Path> target;
        if (TO_PROBLEM.equals(event.getCommand().getId())) {
            Path beside = Dialogs.sibling(editor.file(), ProblemFormat.EXTENSION);
            boolean free = !Files.exists(beside) && Files.isWritable(beside.getParent());
            target = free ? Optional.of(beside) : Dialogs.target(shell, "Convert to Problem File", beside);
        } else {
            target = Dialogs.target(
                    shell, "Export as .lp, .mps, .qps, .csv, .tsv or .xlsx", Dialogs.sibling(editor.file(), "lp"));
        }
        target.ifPresent(file -> {
            if (editor instanceof ProblemEditor form && ProblemFiles.isProblem(file.toString())) {
                form.saveAs(file);
            } else {
                convert(editor, file, false);
            }
        });
        return null;
    }

    private static void convert(ModelEditor editor, Path target, boolean relax) {
        Shell shell = editor.getSite().getShell();
        Solvable.Snapshot snapshot = editor.snapshot();
        var warnings = new ArrayList<Diagnostic>();
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                try {
                    Model model = snapshot.read(new ReadOptions(relax, Checkpoint.NONE));
                    warnings.addAll(model.warnings());
                    if (model.start().isPresent() || !model.configurations().isEmpty()) {
                        warnings.add(
                                new Diagnostic("Only a .problem file holds start values and run configurations.", ""));
                    }
                    if (!monitor.isCanceled()) {
                        warnings.addAll(ProblemFiles.FORMATS.write(model.problem(), target));
                        return;
                    }
                } catch (ModelException e) {
                    throw new InvocationTargetException(e);
                }
                throw new InterruptedException();
            });
        } catch (InvocationTargetException e) {
            explain(editor, target, relax, e.getTargetException());
            return;
        } catch (InterruptedException cancelled) {
            return;
        }
        if (!warnings.isEmpty()) {
            MessageDialog.openWarning(
                    shell,
                    "Written, with Warnings",
                    warnings.stream().map(Diagnostic::toString).collect(Collectors.joining("\n\n")));
        }
        if (ProblemFiles.isProblem(target.toString())) {
            ModelEditors.open(editor.getSite().getPage(), target);
        }
    }

    private static void explain(ModelEditor editor, Path target, boolean relaxed, Throwable failure) {
        Shell shell = editor.getSite().getShell();
        if (!(failure instanceof ModelException refusal)) {
            Dialogs.error(
                    shell,
                    "Not Written",
                    failure instanceof OutOfMemoryError ? "Memory ran out. " + Heap.advice() : failure.toString());
        } else if (relaxed || !Relaxation.isOffered(refusal)) {
            Dialogs.error(shell, "Not Written", String.valueOf(refusal.getMessage()));
        } else if (Dialogs.dares(
                shell, "Not Continuous", refusal.diagnostic().cause(), "Cancel", "Write the Relaxation")) {
            convert(editor, target, true);
        }
    }
}
