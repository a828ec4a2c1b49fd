package org.centerpath.ui.results.internal;

import java.util.stream.IntStream;
import org.centerpath.report.Column;
import org.centerpath.report.Style;
import org.centerpath.report.Table;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Shows a report's table, which may be growing. Only the rows on screen are ever formatted. */
final class TablePane {
    private static final int PADDING = 20;
    private static final int TEXT_CHARACTERS = 12;

    private final org.eclipse.swt.widgets.Table widget;
    private @Nullable Table content;

    TablePane(Composite parent) {
        widget = new org.eclipse.swt.widgets.Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION);
        widget.setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true));
        widget.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    }

    void show(Table table) {
        content = table;
        widget.setRedraw(false);
        widget.removeAll();
        for (TableColumn old : widget.getColumns()) {
            old.dispose();
        }
        table.columns().forEach(this::addColumn);
        widget.setHeaderVisible(true);
        widget.setRedraw(true);
    }

    /** Takes in the rows added since the last call, and keeps the newest in sight unless the user has scrolled up. */
    void catchUp() {
        int known = widget.getItemCount();
        int rows = content != null ? content.rows() : 0;
        if (rows > known) {
            int visible = widget.getClientArea().height / widget.getItemHeight();
            boolean atEnd = widget.getTopIndex() + visible + 1 >= known;
            widget.setItemCount(rows);
            if (atEnd) {
                widget.showItem(widget.getItem(rows - 1));
            }
        }
    }

    private void addColumn(Column column) {
        boolean isText = column.style() == Style.TEXT;
        var heading = new TableColumn(widget, isText ? SWT.LEFT : SWT.RIGHT);
        heading.setText(column.label());
        heading.setToolTipText(column.help());
        var gc = new GC(widget);
        int cells = gc.textExtent(
                        "0".repeat(isText ? TEXT_CHARACTERS : column.style().width()))
                .x;
        heading.setWidth(Math.max(cells, gc.textExtent(column.label()).x) + PADDING);
        gc.dispose();
    }

    private void fill(TableItem item, int row) {
        Table table = content;
        if (table != null) {
            item.setText(IntStream.range(0, table.columns().size())
                    .mapToObj(column -> table.display(row, column))
                    .toArray(String[]::new));
        }
    }
}
