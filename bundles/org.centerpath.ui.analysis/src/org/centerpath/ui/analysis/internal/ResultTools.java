package org.centerpath.ui.analysis.internal;

import java.util.List;
import org.centerpath.ui.results.ChartPane;
import org.centerpath.ui.results.ContextMenu;
import org.centerpath.ui.results.TablePane;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPartSite;

/** The controls above a table that stands beside a chart. Each takes one cell of a row. */
final class ResultTools {
    private ResultTools() {}

    /** A list of the charts, with the first chosen. */
    static Combo chartChoice(Composite row, List<String> charts, Runnable onChoice) {
        var choice = new Combo(row, SWT.READ_ONLY);
        choice.setToolTipText("What the chart shows");
        charts.forEach(choice::add);
        choice.select(0);
        choice.addListener(SWT.Selection, event -> onChoice.run());
        return choice;
    }

    /** A button whose menu exports the table, the chart or a report. */
    static void exportButton(
            Composite row, IWorkbenchPartSite site, TablePane table, ChartPane chart, Runnable report) {
        var export = new Button(row, SWT.PUSH);
        export.setText("Export");
        export.addListener(SWT.Selection, event -> export.getMenu().setVisible(true));
        new ContextMenu(export, site)
                .add("&Table...", table::export)
                .add("&Chart...", chart::export)
                .add("&Report...", report);
    }
}
