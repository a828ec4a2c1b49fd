package org.centerpath.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.centerpath.report.Table;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Radio buttons that choose one of a view's tables, and a field that filters its rows. */
public final class TableTabs {
    private static final int FILTER_MILLISECONDS = 150;

    private final List<Button> tabs = new ArrayList<>();
    private final Text filter;

    /** Takes a cell of a row for each label, and one for the filter. */
    public TableTabs(Composite row, List<String> labels, IntConsumer turnTo) {
        for (String label : labels) {
            var tab = new Button(row, SWT.RADIO);
            tab.setText(label);
            tab.addListener(SWT.Selection, event -> {
                if (tab.getSelection()) {
                    turnTo.accept(tabs.indexOf(tab));
                }
            });
            tabs.add(tab);
        }
        filter = Widgets.stretch(new Text(row, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL));
        filter.setMessage("Filter");
    }

    /** Makes the field filter a pane, after each pause in typing. */
    public void filter(TablePane pane, String help) {
        filter.setToolTipText(help);
        Runnable apply = () -> {
            if (!filter.isDisposed()) {
                pane.filter(filter.getText());
            }
        };
        filter.addListener(SWT.Modify, event -> filter.getDisplay().timerExec(FILTER_MILLISECONDS, apply));
    }

    /** Enables the tabs whose tables have rows, and returns the wanted one of them, or else the first. */
    public OptionalInt offer(List<Table> tables, int wanted) {
        IntStream.range(0, tabs.size())
                .forEach(k -> tabs.get(k).setEnabled(tables.get(k).rows() > 0));
        return IntStream.concat(IntStream.of(wanted), IntStream.range(0, tables.size()))
                .filter(k -> tables.get(k).rows() > 0)
                .findFirst();
    }

    public void select(int index) {
        IntStream.range(0, tabs.size()).forEach(k -> tabs.get(k).setSelection(k == index));
    }
}
