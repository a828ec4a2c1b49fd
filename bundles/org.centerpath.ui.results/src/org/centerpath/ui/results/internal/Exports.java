package org.centerpath.ui.results.internal;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.centerpath.io.AtomicFiles;
import org.centerpath.report.Csv;
import org.centerpath.report.Table;
import org.centerpath.report.TableFiles;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.statushandlers.StatusManager;

/** Takes tables and pages to the clipboard and to files. */
public final class Exports {
    private static final String DOTTED = "*.";

    private static @Nullable String lastFolder;

    private Exports() {}

    /** Copies a table as tab-separated text with every digit, which a spreadsheet pastes as cells. */
    public static void copy(Control owner, Table table) {
        var text = new StringWriter();
        try (var csv = new Csv(text, '\t')) {
            csv.header(table.columns());
            for (int row = 0, rows = table.rows(); row < rows; row++) {
                csv.row(table.row(row));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        var clipboard = new Clipboard(owner.getDisplay());
        clipboard.setContents(new Object[] {text.toString()}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    public static void table(Shell shell, Table table) {
        ask(shell, "Export Table", table.title().toLowerCase(Locale.ROOT), "csv", "xlsx")
                .ifPresent(file -> write(file, out -> TableFiles.write(table, file.toString(), out)));
    }

    /** Asks where to save. A name without one of the extensions gets that of the chosen filter. */
    public static Optional<Path> ask(Shell shell, String title, String name, String... extensions) {
        var dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(title);
        dialog.setFilterPath(lastFolder);
        dialog.setFileName(name + "." + extensions[0]);
        dialog.setFilterExtensions(Arrays.stream(extensions).map(DOTTED::concat).toArray(String[]::new));
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen == null) {
            return Optional.empty();
        }
        lastFolder = dialog.getFilterPath();
        if (Arrays.stream(extensions)
                .anyMatch(each -> chosen.toLowerCase(Locale.ROOT).endsWith("." + each))) {
            return Optional.of(Path.of(chosen));
        }
        Path file = Path.of(chosen + "." + extensions[Math.max(0, dialog.getFilterIndex())]);
        return !Files.exists(file) || MessageDialog.openConfirm(shell, title, file + " exists. Replace it?")
                ? Optional.of(file)
                : Optional.empty();
    }

    /** Writes a file in the background, all at once or not at all, and tells the user if that fails. */
    public static void write(Path file, AtomicFiles.Content<IOException> content) {
        Job.create("Writing " + file.getFileName(), (IProgressMonitor monitor) -> {
                    try {
                        AtomicFiles.write(file, content);
                    } catch (IOException e) {
                        StatusManager.getManager()
                                .handle(Status.error(file + " could not be written.", e), StatusManager.SHOW);
                    }
                })
                .schedule();
    }
}
