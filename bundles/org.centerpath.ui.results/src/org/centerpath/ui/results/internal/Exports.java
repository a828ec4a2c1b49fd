package org.centerpath.ui.results.internal;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import org.centerpath.report.Csv;
import org.centerpath.report.Table;
import org.centerpath.report.TableFiles;
import org.centerpath.ui.results.FileDialogs;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** Takes tables to the clipboard and to files. */
public final class Exports {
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
        FileDialogs.save(shell, "Export Table", table.title().toLowerCase(Locale.ROOT), "csv", "xlsx")
                .ifPresent(file -> FileDialogs.write(file, out -> TableFiles.write(table, file.toString(), out)));
    }
}
