package org.centerpath.ui.results.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.centerpath.core.Result;
import org.centerpath.report.Findings;
import org.centerpath.report.Slacks;
import org.centerpath.report.Table;
import org.centerpath.report.Tables;
import org.centerpath.report.indexed.Nonzeros;
import org.centerpath.report.indexed.Origins;
import org.centerpath.report.indexed.Slice;
import org.centerpath.ui.results.Solvable.Element;
import org.centerpath.ui.results.TablePane;
import org.centerpath.ui.results.TableTabs;
import org.centerpath.ui.results.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPartSite;

/** A result's variables, constraints and findings, one table at a time, with a filter and a choice of family. */
final class SolutionPane {
    private static final int VARIABLES = 0;
    private static final int CONSTRAINTS = 1;

    private final TableTabs tabs;
    private final Button hideZeros;
    private final TablePane pane;
    private final List<FamilyBar> families;
    private List<Table> tables = List.of();
    private List<List<String>> names = List.of();
    private List<IntFunction<String>> origins = List.of();
    private IntUnaryOperator sourceRow = row -> row;
    private int shown = VARIABLES;
    /** The table that the user last chose, which comes back after a result that has no rows for it. */
    private int chosen = VARIABLES;

    SolutionPane(Composite parent, IWorkbenchPartSite site, Consumer<List<Element>> reveal) {
        Composite holder = Widgets.column(parent);
        Composite bar = Widgets.row(holder, 5);
        tabs = new TableTabs(bar, List.of("Variables", "Constraints", "Findings"), this::choose);
        hideZeros = Widgets.button(bar, SWT.CHECK, "Hide zeros", this::rearrange);
        hideZeros.setToolTipText("Also hides the tiny numbers that stand for 0 at an interior point.");
        families = Stream.of("All variables", "All constraints")
                .map(all -> new FamilyBar(holder, all, hideZeros::getSelection, this::present, this::export))
                .toList();
        pane = new TablePane(holder, site);
        tabs.filter(pane, "Shows the rows with this in their name. Type yes for those that are binding or at a bound.");
        pane.onSelect(row -> reveal.accept(elements(tables.get(shown).display(sourceRow.applyAsInt(row), 0))));
    }

    /** Shows a result, and tells whether it has any row. */
    boolean show(Result result, Optional<Origins> known) {
        Slacks slacks = Slacks.of(result);
        tables = List.of(slacks.variables(), slacks.constraints(), Findings.table(result.findings()));
        names = List.of(result.problem().variableNames(), result.problem().constraintNames());
        origins = known.map(found -> List.of(found.ofVariable(), found.ofConstraint()))
                .orElse(List.of());
        OptionalInt filled = tabs.offer(tables, chosen);
        turnTo(filled.orElse(shown));
        return filled.isPresent();
    }

    private void choose(int table) {
        chosen = table;
        turnTo(table);
    }

    private void turnTo(int table) {
        shown = table;
        tabs.select(table);
        hideZeros.setEnabled(table < families.size());
        // Rows of another table or run must not stay in sight while the new ones are arranged.
        pane.clear();
        boolean hasNames = table < families.size() && tables.get(table).rows() > 0;
        IntStream.range(0, families.size())
                .filter(k -> k != table || !hasNames)
                .forEach(k -> families.get(k).hide());
        if (hasNames) {
            families.get(table).show(tables.get(table), names.get(table));
        } else {
            present(Optional.empty());
        }
    }

    /** Shows a slice of the chosen table, or else all of it. */
    private void present(Optional<Slice.Layout> slice) {
        Slice.Layout layout = slice.orElseGet(this::wholeTable);
        sourceRow = layout.sourceRow();
        pane.show(layout.table());
    }

    private Slice.Layout wholeTable() {
        Table whole = tables.get(shown);
        Table placed = shown < origins.size() ? Origins.besideNames(whole, origins.get(shown)) : whole;
        if (shown >= families.size() || !hideZeros.getSelection()) {
            return new Slice.Layout(placed, row -> row);
        }
        int[] rows = IntStream.range(0, whole.rows())
                .filter(new Nonzeros(whole)::inRow)
                .toArray();
        return new Slice.Layout(Tables.select(placed, rows), row -> rows[row]);
    }

    private void rearrange() {
        turnTo(shown);
    }

    private void export() {
        pane.export();
    }

    private List<Element> elements(String name) {
        return switch (shown) {
            case VARIABLES -> List.of(Element.variable(name));
            case CONSTRAINTS -> List.of(Element.constraint(name));
            default -> List.of(Element.constraint(name), Element.variable(name));
        };
    }
}
