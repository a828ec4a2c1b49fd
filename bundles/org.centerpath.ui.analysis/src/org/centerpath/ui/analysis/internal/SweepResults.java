package org.centerpath.ui.analysis.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.centerpath.ui.results.ChartPane;
import org.centerpath.ui.results.ExportWarning;
import org.centerpath.ui.results.FileDialogs;
import org.centerpath.ui.results.Run;
import org.centerpath.ui.results.TablePane;
import org.centerpath.ui.results.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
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

    /** Takes one cell of a row for its tools, and fills a page. The supplier gives the run that the sweep started from. */
    SweepResults(Composite row, Composite page, IWorkbenchPartSite site, Supplier<Optional<Run>> swept) {
        this.page = page;
        SashForm sash = Widgets.sash(page, SWT.HORIZONTAL);
        table = new TablePane(Widgets.column(sash), site);
        chart = new ChartPane(Widgets.column(sash), site);
        tools = Widgets.group(row, 2);
        choice = ResultTools.chartChoice(tools, CHARTS, () -> shown.ifPresent(this::draw));
        ResultTools.exportButton(
                tools, site, table, chart, () -> shown.ifPresent(sweep -> exportReport(sweep, swept.get())));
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

    private void exportReport(SweepRun sweep, Optional<Run> run) {
        var warning = new ExportWarning(run.stream().toList());
        if (!warning.confirm(page.getShell(), "Export Report")) {
            return;
        }
        FileDialogs.save(page.getShell(), "Export Report", "sweep", "html")
                .ifPresent(file -> FileDialogs.write(file, out -> sweep.writePage(warning, out)));
    }
}
