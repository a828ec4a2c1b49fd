package org.centerpath.ui.analysis.internal;

import java.util.function.IntConsumer;
import org.centerpath.report.Table;
import org.centerpath.ui.results.TablePane;
import org.centerpath.ui.results.Widgets;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPartSite;

/** A table under a title and a sentence about it. */
final class TitledTable {
    private final Composite holder;
    private final Composite top;
    private final Label title;
    private final Label summary;
    private final TablePane pane;
    private IntConsumer onSelect = row -> {};

    TitledTable(Composite parent, IWorkbenchPartSite site) {
        holder = Widgets.column(parent);
        top = Widgets.row(holder, 1);
        title = Widgets.paragraph(top);
        title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        summary = Widgets.paragraph(top);
        pane = new TablePane(holder, site);
        pane.onSelect(row -> onSelect.accept(row));
    }

    /** A one-column grid, which takes further rows below the table. */
    Composite control() {
        return holder;
    }

    /** Shows a table, and tells a listener which of its rows the user selects. */
    void show(Table table, String text, IntConsumer listener) {
        showText(table.title(), text);
        onSelect = listener;
        Widgets.setShown(pane.control(), true);
        pane.show(table);
    }

    /** Shows words with no table. */
    void showText(String heading, String text) {
        Widgets.setText(title, heading);
        Widgets.setText(summary, text);
        Widgets.setShown(summary, !text.isEmpty());
        Widgets.setShown(pane.control(), false);
    }
}
