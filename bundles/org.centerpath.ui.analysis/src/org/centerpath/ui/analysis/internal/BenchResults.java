package org.centerpath.ui.analysis.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.centerpath.analysis.bench.BenchSummary;
import org.centerpath.analysis.bench.Grade;
import org.centerpath.report.Table;
import org.centerpath.ui.results.ChartPane;
import org.centerpath.ui.results.FileDialogs;
import org.centerpath.ui.results.TablePane;
import org.centerpath.ui.results.TableTabs;
import org.centerpath.ui.results.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchPartSite;

/** A benchmark's tables beside its performance profiles, below a line that names any wrong answer. */
final class BenchResults {
    private static final List<String> TABLES = List.of("Standings", "Solves", "Profile");
    private static final List<String> CHARTS = List.of("Time", "Iterations");

    private final Composite page;
    private final NoticeLine faults;
    private final NoticeLine remarks;
    private final TablePane table;
    private final Combo chartChoice;
    private final ChartPane chart;
    private Optional<BenchRun> run = Optional.empty();
    private Optional<BenchSummary> shown = Optional.empty();
    private String headline = "";
    private int rows;
    private int tab;

    /** Fills a page. */
    BenchResults(Composite page, IWorkbenchPartSite site) {
        this.page = page;
        faults = new NoticeLine(page, ISharedImages.IMG_OBJS_ERROR_TSK);
        faults.setBold();
        remarks = new NoticeLine(page, ISharedImages.IMG_OBJS_INFO_TSK);
        Composite tools = Widgets.row(page, TABLES.size() + 3);
        var tabs = new TableTabs(tools, TABLES, index -> {
            tab = index;
            shown.ifPresent(summary -> fill(summary, false));
        });
        tabs.select(tab);
        SashForm sash = Widgets.sash(page, SWT.HORIZONTAL);
        table = new TablePane(Widgets.column(sash), site);
        tabs.filter(table, "Shows only the rows with this text, such as a model, a label or the word wrong.");
        chart = new ChartPane(Widgets.column(sash), site);
        sash.setWeights(3, 2);

        chartChoice = ResultTools.chartChoice(tools, CHARTS, () -> shown.ifPresent(this::draw));
        ResultTools.exportButton(tools, site, table, chart, () -> shown.ifPresent(this::exportReport));
    }

    Composite control() {
        return page;
    }

    /** The counts of the rows on show, or empty before the first benchmark. */
    String headline() {
        return headline;
    }

    /** Shows a benchmark's rows so far. It does nothing if the same rows are already shown. */
    void show(BenchRun bench) {
        boolean isSame = run.equals(Optional.of(bench));
        if (isSame && rows == bench.rows()) {
            return;
        }
        run = Optional.of(bench);
        rows = bench.rows();
        BenchSummary summary = bench.summary();
        shown = Optional.of(summary);
        headline = summary.headline();
        // A wrong answer matters more than a file that could not be read, and only the first fault is in sight.
        faults.show(summary.faults().stream()
                .sorted(Comparator.comparing(fault -> !fault.startsWith("Wrong")))
                .toList());
        remarks.show(bench.remarks());
        fill(summary, isSame);
        draw(summary);
    }

    private void fill(BenchSummary summary, boolean keepsPlace) {
        Table content =
                switch (tab) {
                    case 0 -> summary.standings();
                    case 1 -> summary.solves();
                    default -> summary.profile();
                };
        table.flag(row -> isWrong(content, row));
        table.control().setToolTipText(tab == 0 ? summary.meansNote() : content.title());
        if (keepsPlace) {
            table.update(content);
        } else {
            table.show(content);
        }
    }

    /** Whether a solve is graded wrong, or a variant has such solves. */
    private static boolean isWrong(Table content, int row) {
        String wrong = Grade.WRONG.id();
        return IntStream.range(0, content.columns().size()).anyMatch(column -> {
            String id = content.columns().get(column).id();
            return "grade".equals(id) && wrong.equals(content.display(row, column))
                    || wrong.equals(id) && !"0".equals(content.display(row, column));
        });
    }

    private void draw(BenchSummary summary) {
        int index = chartChoice.getSelectionIndex();
        chart.show(() -> summary.charts().get(index), "No model has a row for every variant so far.");
    }

    private void exportReport(BenchSummary summary) {
        FileDialogs.save(page.getShell(), "Export Report", "bench", "html")
                .ifPresent(file -> FileDialogs.write(file, out -> summary.page().write(out)));
    }
}
