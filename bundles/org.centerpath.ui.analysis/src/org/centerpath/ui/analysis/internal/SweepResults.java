package org.centerpath.ui.analysis.internal;

import java.util.List;
import java.util.Optional;
import org.centerpath.ui.results.ChartPane;
import org.centerpath.ui.results.FileDialogs;
import org.centerpath.ui.results.TablePane;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IWorkbenchPartSite;

/** A sweep's table beside its chart, with the choice of chart and the exports. */
final class SweepResults {
    private static final List<String> CHARTS = List.of("Objective", "Solution");

    private final Composite page;
    private final Composite tools;
    private final Combo choice;
    private final TablePane table;
    private final ChartPane chart;
    private Optional<SweepRun> shown = Optional.empty();
    private int rows;

    /** Takes one cell of a row for its tools, and fills a page. */
    SweepResults(Composite row, Composite page, IWorkbenchPartSite site) {
        this.page = page;
        SashForm sash = Widgets.sash(page, SWT.HORIZONTAL);
        table = new TablePane(Widgets.column(sash), site);
        chart = new ChartPane(Widgets.column(sash), site);
        tools = new Composite(row, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(tools);
        choice = new Combo(tools, SWT.READ_ONLY);
        choice.setToolTipText("What the chart shows");
        CHARTS.forEach(choice::add);
        choice.select(0);
        choice.addListener(SWT.Selection, event -> shown.ifPresent(this::draw));
        var exports = new Menu(tools);
        item(exports, "&Table...", table::export);
        item(exports, "&Chart...", chart::export);
        item(exports, "&Report...", () -> shown.ifPresent(this::exportReport));
        Widgets.button(tools, SWT.PUSH, "Export", () -> exports.setVisible(true))
                .setMenu(exports);
        Widgets.setShown(tools, false);
    }

    Composite control() {
        return page;
    }

    /** Shows a sweep's rows so far. It does nothing if the same rows are already shown. */
    void show(SweepRun sweep) {
        if (rows != sweep.runner().rows() || !shown.equals(Optional.of(sweep))) {
            shown = Optional.of(sweep);
            rows = sweep.runner().rows();
            Widgets.setShown(tools, true);
            table.show(sweep.sweep().table(sweep.sample()));
            draw(sweep);
        }
    }

    private void draw(SweepRun sweep) {
        int index = choice.getSelectionIndex();
        chart.show(
                () -> sweep.sweep().charts(sweep.sample()).get(index),
                index > 0 && sweep.sweep().readings().isEmpty()
                        ? "Name some variables under Report, and run again."
                        : "No scenario has an optimum so far.");
    }

    private void exportReport(SweepRun sweep) {
        FileDialogs.save(page.getShell(), "Export Report", "sweep", "html")
                .ifPresent(file -> FileDialogs.write(file, out -> sweep.page().write(out)));
    }

    private static void item(Menu menu, String label, Runnable action) {
        var item = new MenuItem(menu, SWT.PUSH);
        item.setText(label);
        item.addListener(SWT.Selection, event -> action.run());
    }
}
