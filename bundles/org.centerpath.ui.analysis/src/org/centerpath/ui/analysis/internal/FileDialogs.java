package org.centerpath.ui.analysis.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.centerpath.io.AtomicFiles;
import org.centerpath.report.Page;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks for files, and saves pages. */
final class FileDialogs {
    private FileDialogs() {}

    /** Adds a button that fills a field with a CSV file's path. Saving replaces nothing, so it is not confirmed. */
    static void browse(Text field, int style, String title) {
        Widgets.button(field.getParent(), SWT.PUSH, "Browse...", () -> {
            var dialog = new FileDialog(field.getShell(), style);
            dialog.setText(title);
            dialog.setFileName(field.getText().isBlank() && style == SWT.SAVE ? "sweep.csv" : field.getText());
            dialog.setFilterExtensions(new String[] {"*.csv;*.tsv;*.txt", "*"});
            Optional.ofNullable(dialog.open()).ifPresent(field::setText);
        });
    }

    /** Asks for a file, and makes and writes a page in the background, all at once or not at all. */
    static void savePage(Shell shell, String name, Supplier<Page> page) {
        var dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Export Report");
        dialog.setFileName(name);
        dialog.setFilterExtensions(new String[] {"*.html"});
        dialog.setOverwrite(true);
        Optional.ofNullable(dialog.open())
                .ifPresent(file -> Job.create("Writing " + file, (IProgressMonitor monitor) -> {
                            try {
                                AtomicFiles.write(
                                        Path.of(file), out -> page.get().write(out));
                                return Status.OK_STATUS;
                            } catch (IOException e) {
                                return Status.error(file + " could not be written.", e);
                            }
                        })
                        .schedule());
    }
}
