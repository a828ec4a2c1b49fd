package org.centerpath.ui.results.internal;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.centerpath.core.Iteration;
import org.centerpath.report.Field;
import org.centerpath.report.Palette;
import org.centerpath.report.Series;
import org.centerpath.report.Style;
import org.centerpath.report.Tables;
import org.centerpath.report.TextTable;
import org.centerpath.runs.RunSummary;
import org.centerpath.ui.results.ContextMenu;
import org.centerpath.ui.results.RunHeading;
import org.centerpath.ui.results.Solvers;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;

/** The widget of the Runs view. */
final class RunsTable {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm").withZone(ZoneId.systemDefault());
    private static final List<Field<RunEntry>> FIELDS = List.of(
            Field.text("run", "run", "Tick a run to compare it.", run -> run.label()),
            Field.text(
                    "status",
                    "status",
                    "A stale run's model has changed since.",
                    run -> run.statusText() + (run.isStale() ? ", stale" : "")),
            Field.number(
                    "objective",
                    "objective",
                    Style.ROUNDED,
                    "",
                    run -> measure(run, end -> end.objective(), row -> Double.NaN)),
            Field.text("model", "model", "", run -> run.modelName()),
            Field.number(
                    "iterations",
                    "iter",
                    Style.COUNT,
                    "",
                    run -> measure(run, end -> end.iterations(), row -> row.number())),
            Field.number(
                    "seconds",
                    "seconds",
                    Style.FRACTION,
                    "From the problem to the verified result. Until then, the time so far.",
                    run -> run.summary()
                            .map(end -> end.seconds())
                            .orElse(run.progress().seconds())),
            Field.text(
                    "options",
                    "options",
                    "Those that differ from the solver's defaults.",
                    run -> run.setup().label().optionsText()),
            Field.text("started", "started", "", run -> TIME.format(run.setup().started())));
    private static final int SWATCH = 10;
    private static final int RUN = 0;
    private static final int STATUS = 1;
    private static final int OBJECTIVE = 2;
    private static final int MODEL = 3;
    private static final int LEAST_NAME_WIDTH = 80;

    private final Table widget;
    private final RunList runs;
    private final Map<Integer, Image> swatches = new HashMap<>();
    private final ChangeDetector statusChanges = new ChangeDetector();
    private final ChangeDetector widthChanges = new ChangeDetector();
    private final ChangeDetector selectionChanges = new ChangeDetector();
    private final ChangeDetector newestChanges = new ChangeDetector();
    private List<RunEntry> rows = List.of();

    RunsTable(Composite parent, IWorkbenchPartSite site, RunList runs) {
        this.runs = runs;
        widget = new Table(parent, SWT.CHECK | SWT.MULTI | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(widget);
        widget.setHeaderVisible(true);
        FIELDS.forEach(field -> ColumnWidths.addColumn(widget, field.column()));
        widget.addListener(SWT.Selection, this::clicked);
        widget.addListener(SWT.Resize, event -> {
            if (widthChanges.update(widget.getSize().x)) {
                fitColumns();
            }
        });
        widget.addListener(SWT.MouseMove, event -> describeRowAt(new Point(event.x, event.y)));
        widget.addListener(SWT.Dispose, event -> swatches.values().forEach(image -> image.dispose()));
        new ContextMenu(widget, site)
                .add("Compare &Only These", this::compareHighlighted)
                .add(
                        "&Use This Solver and Its Options",
                        () -> runs.selected().ifPresent(run -> Solvers.choose(run.choice())))
                .add(
                        "&Stop",
                        () -> highlighted().stream().anyMatch(run -> !run.isOver()),
                        () -> highlighted().forEach(run -> run.cancel()))
                .command(
                        IWorkbenchCommandConstants.EDIT_COPY,
                        "&Copy",
                        () -> TableClipboard.copy(widget, Tables.of("Runs", highlighted(), FIELDS)))
                .command(IWorkbenchCommandConstants.EDIT_SELECT_ALL, "Select &All", widget::selectAll)
                .command(IWorkbenchCommandConstants.EDIT_DELETE, "&Remove", () -> runs.remove(highlighted()));
    }

    void refresh() {
        rows = runs.all();
        widget.setItemCount(rows.size());
        org.centerpath.report.Table content = Tables.of("Runs", rows, FIELDS);
        Palette palette = Colours.palette(widget);
        for (int row = 0; row < rows.size(); row++) {
            TableItem item = widget.getItem(row);
            RunEntry run = rows.get(row);
            for (int c = 0; c < FIELDS.size(); c++) {
                item.setText(c, TextTable.printable(content.display(row, c)));
            }
            item.setChecked(runs.isTicked(run));
            item.setImage(swatches.computeIfAbsent(palette.colour(run.setup().colour()), this::swatch));
            item.setForeground(run.isStale() ? Colours.of(palette.colour(Series.NEUTRAL)) : null);
        }
        if (statusChanges.update(Arrays.stream(widget.getItems())
                .map(item -> item.getText(RUN) + item.getText(STATUS))
                .toList())) {
            fitColumns();
        }
        if (selectionChanges.update(rows, runs.selected())) {
            runs.selected().ifPresentOrElse(run -> widget.setSelection(rows.indexOf(run)), widget::deselectAll);
        }
        // New runs come in at the top, above the first of them, which is the selected one.
        if (newestChanges.update(rows.stream().findFirst())) {
            widget.setTopIndex(0);
        }
    }

    /** Long names give way, so that the status, the objective and the start of the model's name stay in sight. */
    private void fitColumns() {
        Arrays.stream(widget.getColumns()).forEach(column -> column.pack());
        int room = widget.getClientArea().width
                - widget.getColumn(STATUS).getWidth()
                - widget.getColumn(OBJECTIVE).getWidth();
        narrow(widget.getColumn(RUN), room - LEAST_NAME_WIDTH);
        narrow(widget.getColumn(MODEL), room - widget.getColumn(RUN).getWidth());
    }

    private static void narrow(TableColumn column, int width) {
        column.setWidth(Math.min(column.getWidth(), Math.max(LEAST_NAME_WIDTH, width)));
    }

    /** The tooltip has the names that the columns may cut short. */
    private void describeRowAt(Point pointer) {
        TableItem item = widget.getItem(pointer);
        String title = item == null ? "" : RunHeading.title(List.of(rows.get(widget.indexOf(item))));
        widget.setToolTipText(LegacyActionTools.escapeMnemonics(TextTable.printable(title)));
    }

    private void clicked(@Nullable Event event) {
        if (event != null && event.item instanceof TableItem item) {
            RunEntry run = rows.get(widget.indexOf(item));
            if (event.detail == SWT.CHECK) {
                runs.tick(run, item.getChecked());
            } else if (highlighted().contains(run)) {
                runs.select(run);
                // The widget already shows this selection. Setting it again would clear the other highlighted rows.
                selectionChanges.update(rows, runs.selected());
            }
        }
    }

    private List<RunEntry> highlighted() {
        return Arrays.stream(widget.getSelectionIndices()).mapToObj(rows::get).toList();
    }

    private void compareHighlighted() {
        List<RunEntry> highlighted = highlighted();
        rows.forEach(run -> runs.tick(run, highlighted.contains(run)));
    }

    private Image swatch(int rgb) {
        var palette = new PaletteData(Colours.of(rgb).getRGB());
        return new Image(widget.getDisplay(), new ImageData(SWATCH, SWATCH, 1, palette));
    }

    /** A figure of the result or, while the run goes on, of its last iteration. */
    private static double measure(
            RunEntry run, ToDoubleFunction<RunSummary> ended, ToDoubleFunction<Iteration> running) {
        return run.summary()
                .map(ended::applyAsDouble)
                .or(() -> run.trace()
                        .map(trace -> trace.table())
                        .filter(table -> table.rows() > 0)
                        .map(table -> running.applyAsDouble(table.iteration(table.rows() - 1))))
                .orElse(Double.NaN);
    }
}
