package org.centerpath.ui.analysis.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.centerpath.analysis.Basis;
import org.centerpath.analysis.Sensitivity;
import org.centerpath.analysis.Vertex;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.report.Column;
import org.centerpath.report.Field;
import org.centerpath.report.Page;
import org.centerpath.report.Table;
import org.centerpath.report.Tables;
import org.centerpath.report.indexed.Origins;
import org.centerpath.ui.results.ExportWarning;
import org.centerpath.ui.results.FileDialogs;
import org.centerpath.ui.results.PageStack;
import org.centerpath.ui.results.Solvable;
import org.centerpath.ui.results.TablePane;
import org.centerpath.ui.results.TableTabs;
import org.centerpath.ui.results.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchPartSite;

/** The selected run's ranges as in Excel's Sensitivity Report: those of the variables or of the constraints. */
final class SensitivityPane implements AnalysisView.Pane {
    private static final String PURPOSE =
            "How far each cost and right-hand side can move before the answer changes appears here.";
    private static final int VARIABLES = 0;

    private final Button again;
    private final TaskBar task;
    private final PageStack pages;
    private final Composite report;
    private final TableTabs tabs;
    private final Label notes;
    private final Link more;
    private final TablePane pane;

    private Optional<FinishedRun> analysed = Optional.empty();
    private Optional<Sensitivity> ranges = Optional.empty();
    private List<Table> tables = List.of();
    private int shown = VARIABLES;
    private boolean explainsNotes;
    private boolean started;

    SensitivityPane(Composite parent, IWorkbenchPartSite site) {
        Composite taskRow = Widgets.row(parent, 3);
        Widgets.paragraph(taskRow);
        again = Widgets.button(taskRow, SWT.PUSH, "Try Again", () -> analysed.ifPresent(this::compute));
        pages = new PageStack(parent);
        task = new TaskBar(taskRow, this::update, reason -> pages.hint("There are no ranges. " + reason));
        report = pages.page();
        Composite row = Widgets.row(report, 4);
        tabs = new TableTabs(row, List.of("Variables", "Constraints"), this::turnTo);
        Widgets.button(row, SWT.PUSH, "Export Report...", this::export);
        Composite noteRow = Widgets.row(report, 2);
        notes = Widgets.paragraph(noteRow);
        more = new Link(noteRow, SWT.NONE);
        more.addListener(SWT.Selection, event -> showNotes(!explainsNotes));
        pane = new TablePane(report, site);
        tabs.filter(pane, "Shows the rows with this in their name, basis or note, such as degenerate.");
        pane.onSelect(index -> analysed.ifPresent(finished -> finished.reveal(element(finished.problem(), index))));
    }

    @Override
    public Optional<String> refresh(Optional<FinishedRun> selected, boolean isVisible) {
        if (!selected.equals(analysed)) {
            analysed = selected;
            ranges = Optional.empty();
            started = false;
            task.abandon();
        }
        Optional<String> hint =
                selected.isEmpty() ? Optional.of(FinishedRun.emptyHint(PURPOSE)) : objection(selected.get());
        if (hint.isEmpty() && isVisible && !started) {
            compute(selected.get());
        }
        update();
        return hint;
    }

    /** Crossover often mends an inaccurate linear program, so that is worth a try. */
    private static Optional<String> objection(FinishedRun finished) {
        Status status = finished.result().status();
        if (status == Status.OPTIMAL
                || status == Status.INACCURATE && finished.problem().isLinear()) {
            return Optional.empty();
        }
        return Optional.of("Ranges need an optimum, and the status of run "
                + finished.run().label() + " is " + status.id()
                + (status == Status.INFEASIBLE || status == Status.UNBOUNDED
                        ? ".\nThe Diagnosis view says why."
                        : "."));
    }

    private void compute(FinishedRun finished) {
        started = true;
        task.start(
                "Ranging " + finished.run().modelName(),
                Optional.empty(),
                monitor -> range(finished.result(), monitor),
                this::show);
    }

    /** Uses the basis that the solve gave. A run without one is crossed over from its point, not solved again. */
    private static Sensitivity range(Result result, TaskMonitor monitor) {
        Vertex vertex = Vertex.of(result, monitor);
        // A failed attempt puts its reason before the other warnings.
        Basis basis = vertex.basis()
                .orElseThrow(() -> new StopException(
                        Status.FAILED,
                        vertex.result().warnings().stream().findFirst().orElse(result.message())));
        return Sensitivity.of(basis, monitor);
    }

    private void show(Sensitivity found) {
        ranges = Optional.of(found);
        showNotes(explainsNotes);
        Optional<Origins> origins = analysed.flatMap(finished -> finished.run().origins());
        Table columns = notesFirst(narrow(found.variableTable()), found.variables());
        Table rows = notesFirst(narrow(found.constraintTable()), found.constraints());
        tables = origins.map(known -> List.of(
                        Origins.besideNames(columns, known.ofVariable()),
                        Origins.besideNames(rows, known.ofConstraint())))
                .orElse(List.of(columns, rows));
        pages.show(report);
        turnTo(tabs.offer(tables, shown).orElse(VARIABLES));
    }

    /** A note is a fact, a colon and what follows from the fact. The facts alone leave more room for the table. */
    private void showNotes(boolean whole) {
        explainsNotes = whole;
        List<String> all = ranges.orElseThrow().notes();
        Widgets.setText(
                notes,
                all.stream()
                        .map(note -> whole ? note : note.replaceFirst(":.*", "."))
                        .collect(Collectors.joining(" ")));
        more.setText(whole ? "<a>Less</a>" : "<a>What follows from this?</a>");
        more.requestLayout();
        Widgets.setShown(notes.getParent(), !all.isEmpty());
    }

    /** With the digits that Solution shows, and a shorter heading for the cost, the ranges fit a small window. */
    private static Table narrow(Table table) {
        List<Column> columns = Tables.rounded(table).columns().stream()
                .map(column -> column.id().equals("cost")
                        ? new Column(column.id(), "coefficient", column.style(), column.help())
                        : column)
                .toList();
        List<Field<Integer>> fields = IntStream.range(0, columns.size())
                .mapToObj(c -> new Field<Integer>(columns.get(c), row -> table.cell(row, c)))
                .toList();
        return Tables.indexed(table.title(), table.rows(), fields);
    }

    private void turnTo(int table) {
        shown = table;
        tabs.select(table);
        pane.show(tables.get(table));
    }

    private Solvable.Element element(Problem problem, int index) {
        return shown == VARIABLES
                ? Solvable.Element.variable(problem.variableNames().get(index))
                : Solvable.Element.constraint(problem.constraintNames().get(index));
    }

    /** Moves the notes, if there are any, beside the names, since a narrow view hides the last column. */
    private static Table notesFirst(Table table, List<Sensitivity.Line> lines) {
        if (lines.stream().noneMatch(line -> line.degenerate())) {
            return table;
        }
        List<Field<Integer>> fields = IntStream.concat(
                        IntStream.of(0, table.indexOf("note")),
                        IntStream.range(0, table.columns().size()))
                .distinct()
                .mapToObj(c -> new Field<Integer>(table.columns().get(c), row -> table.cell(row, c)))
                .toList();
        return Tables.indexed(table.title(), table.rows(), fields);
    }

    private void update() {
        Widgets.setShown(again.getParent(), ranges.isEmpty());
        Widgets.setShown(again, ranges.isEmpty() && !task.isBusy());
        if (task.isBusy()) {
            pages.hint(task.activity());
        }
    }

    private void export() {
        FinishedRun finished = analysed.orElseThrow();
        var warning = new ExportWarning(List.of(finished.run()));
        Page page = warning.addTo(new Page(warning.mark(finished.title())));
        ranges.orElseThrow().addTo(page);
        if (!warning.confirm(report.getShell(), "Export Report")) {
            return;
        }
        FileDialogs.save(report.getShell(), "Export Report", "sensitivity", "html")
                .ifPresent(file -> FileDialogs.write(file, page::write));
    }
}
