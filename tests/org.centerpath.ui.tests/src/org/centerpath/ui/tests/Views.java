package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.centerpath.report.Chart;
import org.centerpath.report.Series;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart2;
import org.eclipse.ui.PartInitException;

/** Brings a view into sight, and reads or works its widgets. */
final class Views {
    private Views() {}

    /** The widgets of a type that are in sight in a view. */
    static <T> List<T> widgets(String viewId, Class<T> type) {
        String title = show(viewId);
        return within(Workbench.window().getShell(), CTabFolder.class).stream()
                .flatMap(folder -> Arrays.stream(folder.getItems()))
                .filter(item -> item.getText().equals(title) && item.getControl() != null)
                .flatMap(item -> within(item.getControl(), type).stream())
                .toList();
    }

    /** The widgets of a type that are in sight below a control. */
    static <T> List<T> within(Control root, Class<T> type) {
        var found = new ArrayList<T>();
        if (type.isInstance(root)) {
            found.add(type.cast(root));
        }
        if (root instanceof Composite parent) {
            Arrays.stream(parent.getChildren())
                    .filter(child -> child.getVisible())
                    .forEach(child -> found.addAll(within(child, type)));
        }
        return found;
    }

    /** The text of a view's labels. */
    static String words(String viewId) {
        return widgets(viewId, Label.class).stream()
                .map(label -> label.getText())
                .collect(Collectors.joining("\n"));
    }

    /** The line at the top of a view that names its model and run, without the run's number. */
    static String heading(String viewId) {
        return widgets(viewId, CLabel.class).stream()
                .map(label -> label.getText().replaceAll("#\\d+ ", ""))
                .collect(Collectors.joining("\n"));
    }

    /** Waits for a radio button or check box of a view, and turns it on. */
    static void turnTo(String viewId, String label) {
        set(viewId, label, true);
    }

    static void set(String viewId, String label, boolean isOn) {
        Supplier<Optional<Button>> found = () -> widgets(viewId, Button.class).stream()
                .filter(button -> button.getText().equals(label))
                .findFirst();
        Workbench.await(() -> found.get().isPresent());
        Button button = found.get().orElseThrow();
        button.setSelection(isOn);
        button.notifyListeners(SWT.Selection, new Event());
    }

    /** The cells under a heading in a view, or none if it shows no such column. */
    static List<String> column(String viewId, String heading) {
        for (Table table : widgets(viewId, Table.class)) {
            int index = headings(table).indexOf(heading);
            if (index >= 0) {
                return Arrays.stream(table.getItems())
                        .map(item -> item.getText(index))
                        .toList();
            }
        }
        return List.of();
    }

    static List<String> headings(Table table) {
        return Arrays.stream(table.getColumns()).map(column -> column.getText()).toList();
    }

    static Table table(String viewId) {
        Workbench.await(() -> !widgets(viewId, Table.class).isEmpty());
        return widgets(viewId, Table.class).get(0);
    }

    /** The series of the chart that a view has drawn. */
    static List<Series> series(String viewId) {
        return widgets(viewId, Canvas.class).stream()
                .flatMap(canvas ->
                        canvas.getData() instanceof Chart chart ? chart.series().stream() : Stream.<Series>empty())
                .toList();
    }

    /** The entries of that chart's legend, without the runs' numbers. */
    static List<String> legend(String viewId) {
        return unnumbered(series(viewId).stream()
                .filter(series -> !series.mark().isCaptioned())
                .map(series -> series.label())
                .filter(label -> !label.isEmpty())
                .toList());
    }

    static List<String> unnumbered(List<String> labels) {
        return labels.stream().map(label -> label.replaceFirst("^#\\d+ ", "")).toList();
    }

    /** Waits until what a user sees is this, and says what it is instead if it never is. */
    static <T> void expect(T expected, Supplier<T> seen) {
        try {
            Workbench.await(() -> expected.equals(seen.get()));
        } catch (AssertionError timeout) {
            assertEquals(expected, seen.get());
        }
    }

    /** Picks the first item of a list that starts with this text. */
    static void choose(Combo list, String start) {
        list.select(IntStream.range(0, list.getItemCount())
                .filter(k -> list.getItem(k).startsWith(start))
                .findFirst()
                .orElseThrow());
        list.notifyListeners(SWT.Selection, new Event());
    }

    /** Picks an item of a control's context menu. */
    static void menu(Control control, String label) {
        Arrays.stream(control.getMenu().getItems())
                .filter(item -> item.getText().replace("&", "").equals(label))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
    }

    /** Selects a row, or with {@code SWT.CHECK} toggles its tick. */
    static void click(Table table, int row, int detail) {
        TableItem item = table.getItem(row);
        if (detail == SWT.CHECK) {
            item.setChecked(!item.getChecked());
        } else {
            table.setSelection(row);
        }
        var event = new Event();
        event.item = item;
        event.detail = detail;
        table.notifyListeners(SWT.Selection, event);
    }

    private static String show(String viewId) {
        try {
            IViewPart view = Workbench.page().findView(viewId);
            if (view == null || !Workbench.page().isPartVisible(view)) {
                view = Workbench.page().showView(viewId, null, IWorkbenchPage.VIEW_VISIBLE);
                Workbench.page().bringToTop(view);
                Workbench.settle();
            }
            return ((IWorkbenchPart2) view).getPartName();
        } catch (PartInitException e) {
            throw new AssertionError(e);
        }
    }
}
