package org.centerpath.ui.results.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.centerpath.report.Table;
import org.centerpath.report.Tables;
import org.centerpath.report.indexed.Family;
import org.centerpath.report.indexed.Nonzeros;
import org.centerpath.report.indexed.Slice;
import org.centerpath.report.indexed.Subscript;
import org.centerpath.ui.results.BackgroundJob;
import org.centerpath.ui.results.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/**
 * Chooses what to show of the variables, or of the constraints: all of them, or a slice of one family as a list or a
 * grid. The choice outlasts a new solve. Names are read in the background, since there may be millions.
 */
final class FamilyBar {
    /** A longer list is slow to fill. Any subscript can be typed. */
    private static final int MOST_ITEMS = 1000;

    /** The columns of a solution's table with the value and the multiplier. */
    private static final int[] MEASURES = {Nonzeros.VALUE, Nonzeros.MULTIPLIER};

    private static final String NO_GRID =
            "For a grid, filter until at most two subscripts vary, one of them over at most " + Slice.MOST_GRID_COLUMNS
                    + " values.";
    private static final int FILTER_MILLISECONDS = 150;
    private static final int FILTER_WIDTH = 110;

    private final String all;
    private final BooleanSupplier hidesZeros;
    private final Consumer<Optional<Slice.Layout>> sink;
    private final BackgroundJob job = BackgroundJob.hidden(this::say);
    private final Runnable refilter = this::arrange;
    private final Composite holder;
    private final Combo familyList;
    private final Composite tools;
    private final Combo layoutList;
    private final Label note;
    private final Composite filterRow;
    private final List<Combo> filters = new ArrayList<>();
    private Table whole = Tables.of("", List.of());
    private List<Family> families = List.of();
    private String chosen = "";
    private Optional<Slice> members = Optional.empty();

    /**
     * Takes one row of a one-column grid, and stays hidden while no name has subscripts.
     *
     * @param all the item for showing every row, such as "All variables"
     * @param sink is given the table to show, or nothing for every row
     */
    FamilyBar(
            Composite parent,
            String all,
            BooleanSupplier hidesZeros,
            Consumer<Optional<Slice.Layout>> sink,
            Runnable export) {
        this.all = all;
        this.hidesZeros = hidesZeros;
        this.sink = sink;
        holder = Widgets.stretch(Widgets.column(parent));
        Composite row = Widgets.row(holder, 2);
        familyList = Widgets.stretch(new Combo(row, SWT.READ_ONLY));
        familyList.setToolTipText("Shows an indexed name as a table by its subscripts.");
        familyList.addListener(SWT.Selection, event -> {
            setFilters(List.of(), List.of());
            readMembers();
        });
        tools = Widgets.group(row, 2);
        layoutList = new Combo(tools, SWT.READ_ONLY);
        layoutList.setToolTipText("A grid has one subscript down the side and another across the top.");
        layoutList.addListener(SWT.Selection, event -> arrange());
        Widgets.button(tools, SWT.PUSH, "Export...", export);
        filterRow = Widgets.stretch(new Composite(holder, SWT.NONE));
        RowLayoutFactory.fillDefaults().margins(8, 3).spacing(6).applyTo(filterRow);
        note = Widgets.paragraph(Widgets.row(holder, 1));
        holder.addListener(SWT.Dispose, event -> job.cancel());
        Widgets.setShown(holder, false);
    }

    /** Comes into sight for a table of a solution whose rows have these names. */
    void show(Table table, List<String> names) {
        whole = table;
        members = Optional.empty();
        familyList.setEnabled(false);
        if (chosen.isEmpty()) {
            sink.accept(Optional.empty());
        }
        job.start("Reading the names", cancellation -> {
            List<Family> found = Family.among(names, cancellation);
            return () -> list(found);
        });
    }

    void hide() {
        job.cancel();
        members = Optional.empty();
        Widgets.setShown(holder, false);
    }

    private void list(List<Family> found) {
        families = found.stream().limit(MOST_ITEMS).toList();
        List<String> names = families.stream().map(family -> family.name()).toList();
        familyList.setItems(Stream.concat(Stream.of(all), names.stream()).toArray(String[]::new));
        familyList.select(names.indexOf(chosen) + 1);
        familyList.setEnabled(true);
        Widgets.setShown(holder, !families.isEmpty());
        if (chosen.isEmpty()) {
            showTools(false);
        } else {
            readMembers();
        }
    }

    private void readMembers() {
        members = Optional.empty();
        int index = familyList.getSelectionIndex();
        if (index == 0) {
            chosen = "";
            job.cancel();
            showTools(false);
            sink.accept(Optional.empty());
            return;
        }
        Table table = whole;
        Family family = families.get(index - 1);
        chosen = family.name();
        job.start("Reading the subscripts", cancellation -> {
            Slice slice = Slice.of(table, family, cancellation);
            return () -> offer(slice);
        });
    }

    private void offer(Slice slice) {
        setFilters(slice.subscripts(), wanted());
        int layout = Math.max(0, layoutList.getSelectionIndex());
        layoutList.setItems("List");
        if (slice.subscripts().size() > 1) {
            Arrays.stream(MEASURES)
                    .forEach(c ->
                            layoutList.add("Grid of " + whole.columns().get(c).label()));
        }
        layoutList.select(layout < layoutList.getItemCount() ? layout : 0);
        layoutList.requestLayout();
        members = Optional.of(slice);
        showTools(true);
        arrange();
    }

    private void showTools(boolean shown) {
        Widgets.setShown(tools, shown);
        Widgets.setShown(filterRow, shown);
        say("");
    }

    private void setFilters(List<Subscript> subscripts, List<String> texts) {
        Arrays.stream(filterRow.getChildren()).forEach(child -> child.dispose());
        filters.clear();
        for (Subscript subscript : subscripts) {
            Composite group = Widgets.group(filterRow, 2);
            Widgets.label(group, subscript.label() + (filters.isEmpty() ? " subscript" : ""));
            var filter = new Combo(group, SWT.DROP_DOWN);
            GridDataFactory.swtDefaults().hint(FILTER_WIDTH, SWT.DEFAULT).applyTo(filter);
            filter.setToolTipText("Choose a value of this subscript, or type a part of one. Blank shows all.");
            filter.setItems(
                    Stream.concat(Stream.of(""), subscript.values().stream().limit(MOST_ITEMS))
                            .toArray(String[]::new));
            filter.setText(filters.size() < texts.size() ? texts.get(filters.size()) : "");
            filter.addListener(SWT.Modify, event -> filter.getDisplay().timerExec(FILTER_MILLISECONDS, refilter));
            filters.add(filter);
        }
        holder.getParent().layout(true, true);
    }

    private List<String> wanted() {
        return filters.stream().map(filter -> filter.getText()).toList();
    }

    private void arrange() {
        if (holder.isDisposed() || members.isEmpty()) {
            return;
        }
        Slice family = members.get();
        List<String> wanted = wanted();
        int layout = layoutList.getSelectionIndex();
        OptionalInt gridColumn = layout > 0 ? OptionalInt.of(MEASURES[layout - 1]) : OptionalInt.empty();
        var nonzeros = new Nonzeros(whole);
        boolean hides = hidesZeros.getAsBoolean();
        job.start("Arranging " + family.family().name(), cancellation -> {
            Slice slice = family.where(wanted)
                    .inRows(row -> !hides
                            || (gridColumn.isPresent()
                                    ? nonzeros.inCell(row, gridColumn.getAsInt())
                                    : nonzeros.inRow(row)));
            Optional<Slice.Layout> grid = gridColumn.isPresent() ? slice.grid(gridColumn.getAsInt()) : Optional.empty();
            Slice.Layout shown = grid.orElseGet(slice::list);
            return () -> {
                say(gridColumn.isPresent() && grid.isEmpty() ? NO_GRID : "");
                sink.accept(Optional.of(shown));
            };
        });
    }

    private void say(String text) {
        Widgets.setText(note, text);
        Widgets.setShown(note.getParent(), !text.isEmpty());
    }
}
