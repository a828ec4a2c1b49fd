package org.centerpath.ui.results.internal;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.centerpath.report.Csv;
import org.centerpath.report.Table;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;

/** Copies tables to the clipboard. */
public final class TableClipboard {
    private TableClipboard() {}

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
}
