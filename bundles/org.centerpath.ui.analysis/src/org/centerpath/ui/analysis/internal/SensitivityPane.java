package org.centerpath.ui.analysis.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.centerpath.analysis.Basis;
import org.centerpath.analysis.Sensitivity;
import org.centerpath.analysis.Vertex;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.report.Field;
import org.centerpath.report.Page;
import org.centerpath.report.Table;
import org.centerpath.report.Tables;
import org.centerpath.report.indexed.Origins;
import org.centerpath.ui.results.FileDialogs;
import org.centerpath.ui.results.PageStack;
import org.centerpath.ui.results.Solvable;
import org.centerpath.ui.results.TablePane;
import org.centerpath.ui.results.Widgets;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPartSite;

/** The selected run's ranges as in Excel's Sensitivity Report: the variables above the constraints. */
final class SensitivityPane implements AnalysisView.Pane {
    private static final String PURPOSE =
            "How far each cost and right-hand side can move before the answer changes appears here.";

    private final Label heading;
    private final Button again;
    private final Button export;
    private final TaskBar task;
    private final PageStack pages;
    private final Composite report;
    private final Label notes;
    private final TablePane variables;
    private final TablePane constraints;

    private Optional<FinishedRun> analysed = Optional.empty();
    private Optional<Sensitivity> ranges = Optional.empty();
    private boolean started;

    SensitivityPane(Composite parent, IWorkbenchPartSite site) {
        Composite row = Widgets.row(parent, 4);
        heading = Widgets.paragraph(row);
        again = Widgets.button(row, SWT.PUSH, "Try Again", () -> analysed.ifPresent(this::compute));
        export = Widgets.button(row, SWT.PUSH, "Export Report...", this::export);
        pages = new PageStack(parent);
        task = new TaskBar(row, this::update, reason -> pages.hint("There are no ranges. " + reason));
        report = pages.page();
        notes = Widgets.paragraph(Widgets.row(report, 1));
        notes.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        SashForm sash = Widgets.sash(report, SWT.VERTICAL);
        variables = new TablePane(Widgets.column(sash), site);
        constraints = new TablePane(Widgets.column(sash), site);
        variables.onSelect(j -> analysed.ifPresent(shown -> shown.reveal(
                Solvable.Element.variable(shown.problem().variableNames().get(j)))));
        constraints.onSelect(i -> analysed.ifPresent(shown -> shown.reveal(
                Solvable.Element.constraint(shown.problem().constraintNames().get(i)))));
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
                + (status == Status.INFEASIBLE || status == Status.UNBOUNDED ? ".\nThe Conflict view says why." : "."));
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
        Widgets.setText(notes, String.join("\n", found.notes()));
        Widgets.setShown(notes.getParent(), !found.notes().isEmpty());
        Optional<Origins> origins = analysed.flatMap(shown -> shown.run().origins());
        Table columns = notesFirst(found.variableTable(), found.variables());
        Table rows = notesFirst(found.constraintTable(), found.constraints());
        variables.show(origins.map(known -> Origins.besideNames(columns, known.ofVariable()))
                .orElse(columns));
        constraints.show(origins.map(known -> Origins.besideNames(rows, known.ofConstraint()))
                .orElse(rows));
        pages.show(report);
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
        analysed.ifPresent(shown -> Widgets.setText(heading, shown.heading()));
        Widgets.setShown(export, ranges.isPresent());
        Widgets.setShown(again, ranges.isEmpty() && !task.isBusy());
        if (task.isBusy()) {
            pages.hint(task.activity());
        }
    }

    private void export() {
        var page = new Page(analysed.orElseThrow().title());
        ranges.orElseThrow().addTo(page);
        FileDialogs.save(export.getShell(), "Export Report", "sensitivity", "html")
                .ifPresent(file -> FileDialogs.write(file, page::write));
    }
}
