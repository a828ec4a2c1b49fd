package org.centerpath.ui.results;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.centerpath.report.Arrangement;
import org.centerpath.report.Column;
import org.centerpath.report.Table;
import org.centerpath.report.TableFiles;
import org.centerpath.report.Tables;
import org.centerpath.report.TextTable;
import org.centerpath.ui.results.internal.Colours;
import org.centerpath.ui.results.internal.ColumnWidths;
import org.centerpath.ui.results.internal.TableClipboard;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;

/**
 * Shows a report's table, which may be growing, with sorting, copying and export. Only the rows on screen are ever
 * formatted, and the widget takes in a long table a batch at a time.
 */
public final class TablePane {
    /** The widget blocks the UI thread while it grows, so it gains at most this many rows between pauses. */
    private static final int BATCH = 4000;

    private static final int BATCH_MILLISECONDS = 20;
    private static final int RESCROLL_MILLISECONDS = 300;
    private static final int FILLER_WIDTH = 16;

    /** White on red can be read in either theme. */
    private static final int FLAG_BACKGROUND = 0xB3261E;

    private static final int FLAG_TEXT = 0xFFFFFF;

    private final org.eclipse.swt.widgets.Table widget;
    private final Runnable nextBatch = this::catchUp;
    private final Runnable rescroll = this::scrollToEnd;
    private Table source = Tables.of("", List.of());
    private Table shown = source;
    private IntUnaryOperator sourceRow = row -> row;
    private Arrangement arrangement = Arrangement.NONE;
    private IntPredicate isFlagged = row -> false;
    private boolean growing;
    /** The row to select as soon as the widget has taken it in, or −1. */
    private int wantedRow = -1;

    /** Fills its cell of a grid layout. The site gets Copy and Select All while the table has the focus. */
    public TablePane(Composite parent, IWorkbenchPartSite site) {
        widget = new org.eclipse.swt.widgets.Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.MULTI);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(widget);
        widget.setHeaderVisible(true);
        widget.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        new ContextMenu(widget, site)
                .command(IWorkbenchCommandConstants.EDIT_COPY, "&Copy", () -> TableClipboard.copy(widget, selection()))
                .command(IWorkbenchCommandConstants.EDIT_SELECT_ALL, "Select &All", widget::selectAll)
                .add("&Export Table...", this::export);
    }

    public Control control() {
        return widget;
    }

    /** Shows a finished table from its top. The sort order stays if the columns do. */
    public void show(Table table) {
        replace(table, false);
    }

    /** Shows a later state of the table on show, and stays at the place to which the user has scrolled. */
    public void update(Table table) {
        int top = widget.getTopIndex();
        replace(table, false);
        widget.setTopIndex(top);
    }

    /** Picks the rows of the next table that stand out as faults. */
    public void flag(IntPredicate rows) {
        isFlagged = rows;
    }

    /** Removes the rows, and keeps the columns and the sort order for the next table. */
    public void clear() {
        source = Tables.select(source);
        arrange(arrangement);
    }

    /** Shows a table that gains rows, unsorted and from its end. Call {@link #catchUp} to take them in. */
    public void follow(Table table) {
        replace(table, true);
    }

    /** Takes in new rows, and keeps the newest of a growing table in sight unless the user has scrolled up. */
    public void catchUp() {
        if (widget.isDisposed() || shown.rows() <= widget.getItemCount()) {
            return;
        }
        int known = widget.getItemCount();
        int rows = Math.min(shown.rows(), known + BATCH);
        boolean atEnd = isNearEnd();
        widget.setItemCount(rows);
        if (growing && atEnd) {
            widget.setTopIndex(rows - 1);
            // GTK scrolls by the sizes that it knew before the layout, which can leave it a row or two short.
            widget.getDisplay().timerExec(RESCROLL_MILLISECONDS, rescroll);
        }
        widget.getDisplay().timerExec(rows < shown.rows() ? BATCH_MILLISECONDS : -1, nextBatch);
        if (wantedRow >= 0) {
            select(wantedRow);
        }
    }

    /** Selects a row of a table that is {@link #follow followed}, and brings it into sight. No listener is told. */
    public void select(int row) {
        wantedRow = row < widget.getItemCount() ? -1 : row;
        if (wantedRow < 0) {
            widget.getDisplay().timerExec(-1, rescroll);
            widget.setSelection(row);
        }
    }

    /** Shows only the rows with a text cell that contains this. */
    public void filter(String text) {
        arrange(arrangement.filtered(text));
    }

    /** Tells a listener which row of the table the user selects, whatever the order on screen. */
    public void onSelect(IntConsumer listener) {
        widget.addListener(SWT.Selection, event -> {
            if (widget.getSelectionCount() == 1) {
                listener.accept(sourceRow.applyAsInt(widget.getSelectionIndex()));
            }
        });
    }

    /** Asks for a file, and writes the rows on show to it as CSV or XLSX. */
    public void export() {
        Table table = shown;
        FileDialogs.save(widget.getShell(), "Export Table", table.title().toLowerCase(Locale.ROOT), "csv", "xlsx")
                .ifPresent(file -> FileDialogs.write(file, out -> TableFiles.write(table, file.toString(), out)));
    }

    private boolean isNearEnd() {
        int visible = widget.getClientArea().height / widget.getItemHeight();
        return widget.getTopIndex() + visible + 2 >= widget.getItemCount();
    }

    private void scrollToEnd() {
        if (!widget.isDisposed() && growing && widget.getItemCount() > 0 && isNearEnd()) {
            widget.setTopIndex(widget.getItemCount() - 1);
        }
    }

    private void replace(Table table, boolean isGrowing) {
        boolean sameColumns = widget.getColumnCount() > 0 && table.columns().equals(source.columns());
        widget.removeAll();
        source = table;
        growing = isGrowing;
        wantedRow = -1;
        if (!sameColumns) {
            Arrays.stream(widget.getColumns()).forEach(column -> column.dispose());
            table.columns().forEach(this::addColumn);
            // GTK stretches the last column, which would move its numbers far from the others.
            new TableColumn(widget, SWT.NONE).setWidth(FILLER_WIDTH);
        }
        ColumnWidths.fit(widget, table, growing);
        arrange(sameColumns && !growing ? arrangement : Arrangement.NONE.filtered(arrangement.filter()));
    }

    private void arrange(Arrangement wanted) {
        arrangement = wanted;
        widget.removeAll();
        shown = source;
        sourceRow = row -> row;
        if (!wanted.equals(Arrangement.NONE)) {
            int[] rows = wanted.rows(source);
            shown = Tables.select(source, rows);
            sourceRow = row -> rows[row];
        }
        widget.setSortColumn(wanted.column() < 0 ? null : widget.getColumn(wanted.column()));
        widget.setSortDirection(wanted.descending() ? SWT.DOWN : SWT.UP);
        catchUp();
    }

    private void addColumn(Column column) {
        TableColumn heading = ColumnWidths.addColumn(widget, column);
        heading.addListener(SWT.Selection, event -> {
            if (!growing) {
                arrange(arrangement.toggled(widget.indexOf(heading)));
            }
        });
    }

    private void fill(TableItem item, int row) {
        if (row < 0 || row >= shown.rows()) {
            return; // GTK asks for the row under its cursor even while that is being removed.
        }
        item.setText(IntStream.range(0, shown.columns().size())
                .mapToObj(column -> TextTable.printable(shown.display(row, column)))
                .toArray(String[]::new));
        if (isFlagged.test(sourceRow.applyAsInt(row))) {
            item.setBackground(Colours.of(FLAG_BACKGROUND));
            item.setForeground(Colours.of(FLAG_TEXT));
        }
    }

    /** The selected rows, or all of them if none is. */
    private Table selection() {
        return widget.getSelectionCount() == 0 ? shown : Tables.select(shown, widget.getSelectionIndices());
    }
}
