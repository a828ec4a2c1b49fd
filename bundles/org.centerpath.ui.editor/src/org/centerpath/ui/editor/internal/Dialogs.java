package org.centerpath.ui.editor.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.centerpath.model.ProblemFiles;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** The editors' questions and complaints. */
public final class Dialogs {
    private Dialogs() {}

    public static void error(Shell shell, String title, String message) {
        MessageDialog.openError(shell, title, message);
    }

    /** Whether the user takes the risky course. Enter and Escape both take the safe one. */
    public static boolean dares(Shell shell, String title, String question, String safe, String risky) {
        return MessageDialog.open(MessageDialog.QUESTION, shell, title, question, SWT.NONE, safe, risky) == 1;
    }

    /** Asks where to write, starting at a suggestion. A name with no known extension gets that of the suggestion. */
    public static Optional<Path> target(Shell shell, String title, Path suggestion) {
        var dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(title);
        dialog.setOverwrite(true);
        dialog.setFilterPath(suggestion.getParent().toString());
        dialog.setFileName(suggestion.getFileName().toString());
        String answer = dialog.open();
        if (answer == null || ProblemFiles.FORMATS.forName(answer).isPresent()) {
            return Optional.ofNullable(answer).map(Path::of);
        }
        String name = suggestion.getFileName().toString();
        Path completed = Path.of(answer + name.substring(name.lastIndexOf('.')));
        return !Files.exists(completed) || dares(shell, title, completed + " exists.", "Cancel", "Replace")
                ? Optional.of(completed)
                : Optional.empty();
    }

    /** The file beside this one with another extension: diet.mps.gz gives diet.problem. */
    public static Path sibling(Path file, String extension) {
        return file.resolveSibling(
                file.getFileName().toString().replaceFirst("(?i)(?<=.)\\.[^.]*(\\.gz|\\.bz2)?$", "") + "." + extension);
    }
}
