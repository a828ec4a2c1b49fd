package org.centerpath.ui.editor.internal.form;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.centerpath.core.Result;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.io.workbook.copy.WorkbookCopy;
import org.centerpath.service.SolveRequest;
import org.centerpath.ui.editor.internal.OpenFiles;
import org.centerpath.ui.results.BackgroundJob;
import org.centerpath.ui.results.Solvers;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;

/** Save Solved Workbook: reads the workbook again, solves it with the current solver, and writes the copy. */
public final class SolvedCopy {
    static final String COMMAND = "org.centerpath.ui.editor.saveSolvedWorkbook";
    static final String TITLE = "Save Solved Workbook";

    private SolvedCopy() {}

    /** Edits cannot be put into the workbook's formulas, so a copy would not show their optimum. The user is told so. */
    static boolean isUnedited(ProblemEditor editor) {
        if (editor.isDirty()) {
            MessageDialog.openError(
                    editor.getSite().getShell(),
                    "Not Written",
                    "The model has been edited here, and no longer is the workbook's. Use File > Revert, or make the"
                            + " change in the workbook and save that.");
        }
        return !editor.isDirty();
    }

    /** Works in the background, even if the editor is closed meanwhile. A failure is explained to the user. */
    public static void write(ProblemEditor editor, Path target) {
        if (!isUnedited(editor) || !OpenFiles.mayWrite(editor, target)) {
            return;
        }
        ModelChoice choice = editor.loader().choice();
        Shell shell = editor.getSite().getShell();
        String label = Solvers.current().label().text();
        SolveRequest request = Solvers.current().request().withPurpose(SolveRequest.Purpose.BASIS);
        BackgroundJob.visible(reason -> explain(shell, reason))
                .start("Writing " + target.getFileName(), cancellation -> {
                    try {
                        WorkbookCopy copy = WorkbookCopy.plan(NamedFile.of(choice.file()), NamedFile.of(target));
                        Model model = choice.read(new ReadOptions(false, cancellation));
                        Result result = Solvers.service()
                                .solve(model.problem(), request.withCancellation(cancellation::isCancelled));
                        List<String> warnings = copy.write(model, result, label, Optional.empty(), cancellation::check);
                        return () -> {
                            editor.pages()
                                    .ifPresent(open -> open.showMessage("The solved workbook is in " + target, false));
                            if (!warnings.isEmpty()) {
                                MessageDialog.openWarning(
                                        shell, "Written, with Warnings", String.join("\n\n", warnings));
                            }
                        };
                    } catch (ModelException e) {
                        return () -> explain(shell, String.valueOf(e.getMessage()));
                    }
                });
    }

    private static void explain(Shell shell, String reason) {
        MessageDialog.openError(shell, "Not Written", reason);
    }
}
