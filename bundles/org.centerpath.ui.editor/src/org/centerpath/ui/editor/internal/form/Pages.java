package org.centerpath.ui.editor.internal.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.centerpath.core.text.Plurals;
import org.centerpath.io.RunConfiguration;
import org.centerpath.model.Issue;
import org.centerpath.model.ProblemFiles;
import org.centerpath.model.Snapshots;
import org.centerpath.model.edit.Index;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.edit.LimitChange;
import org.centerpath.model.edit.Opened;
import org.centerpath.model.edit.ProblemDocument;
import org.centerpath.model.edit.sheet.Cell;
import org.centerpath.model.edit.sheet.ConstraintSheet;
import org.centerpath.model.edit.sheet.MatrixSheet;
import org.centerpath.model.edit.sheet.VariableSheet;
import org.centerpath.model.problem.Configuration;
import org.centerpath.model.problem.Constraint;
import org.centerpath.model.problem.Named;
import org.centerpath.model.problem.ProblemModel;
import org.centerpath.model.problem.Variable;
import org.centerpath.ui.editor.internal.ModelEditor;
import org.centerpath.ui.editor.internal.ProblemsView;
import org.centerpath.ui.editor.internal.Remark;
import org.centerpath.ui.editor.internal.grid.Desk;
import org.centerpath.ui.results.Solvable;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;

/** The four pages over one document. A reload makes new ones. */
final class Pages implements Desk.Host {
    private static final int OVERVIEW = 0;
    private static final int VARIABLES = 1;
    private static final int CONSTRAINTS = 2;
    private static final int MATRIX = 3;

    private final ProblemEditor editor;
    private final Banner banner;
    private final Selection selection;
    private final Desk desk;
    private final Checker checker;
    private final OverviewPage overview;
    private final Map<Integer, SheetPage> sheets = new TreeMap<>();
    private int active;

    Pages(ProblemEditor editor, Composite parent, Opened opened, Banner banner, Selection selection) {
        this.editor = editor;
        this.banner = banner;
        this.selection = selection;
        ProblemDocument document = opened.document();
        desk = new Desk(document, this);
        checker = new Checker(opened, editor.getTitle(), this::checked);
        overview = new OverviewPage(parent, desk, editor.getSite(), this::summarise);
        sheets.put(VARIABLES, new SheetPage(parent, desk, new VariableSheet(document)));
        sheets.put(CONSTRAINTS, new SheetPage(parent, desk, new ConstraintSheet(document)));
        sheets.put(MATRIX, new SheetPage(parent, desk, new MatrixSheet(document)));
        sheets.get(CONSTRAINTS).grid().moveTo(new Cell(0, 1), false);
        document.addListener(this::refresh);
        summarise();
    }

    Map<String, Control> controls() {
        var controls = new LinkedHashMap<String, Control>();
        controls.put("Overview", overview);
        controls.put("Variables", sheets.get(VARIABLES));
        controls.put("Constraints", sheets.get(CONSTRAINTS));
        controls.put("Matrix", sheets.get(MATRIX));
        return controls;
    }

    Desk desk() {
        return desk;
    }

    ProblemDocument document() {
        return desk.document();
    }

    Optional<SheetPage> activeSheet() {
        return Optional.ofNullable(sheets.get(active));
    }

    void close() {
        checker.close();
        desk.cancelTyping();
    }

    void entered(int index) {
        active = index;
        announce();
    }

    /** The matrix shows both variables and constraints, so it stays in front if it is. */
    void show(Named element, int current, IntConsumer turnTo) {
        int index = element instanceof Variable ? VARIABLES : element instanceof Constraint ? CONSTRAINTS : OVERVIEW;
        turnTo.accept(current == MATRIX && index != OVERVIEW ? MATRIX : index);
        if (element instanceof Configuration configuration) {
            overview.solve().choose(Optional.of(configuration));
        }
        activeSheet().ifPresentOrElse(page -> page.reveal(element), () -> desk.select(Optional.of(element)));
    }

    Optional<Named> find(Solvable.Element element) {
        Index index = document().index();
        return (element.kind() == Solvable.Kind.VARIABLE
                        ? index.variable(element.name())
                        : index.constraint(element.name()))
                .map(Named.class::cast);
    }

    void highlight(List<Solvable.Limit> limits) {
        desk.marks().clearConflict();
        limits.forEach(limit ->
                find(limit.element()).ifPresent(element -> desk.marks().addToConflict(element, limit.side())));
        sheets.values().forEach(page -> page.grid().redraw());
    }

    Optional<String> apply(String label, List<LimitChange> changes) {
        try {
            document().edit(label, edits -> {
                for (LimitChange change : changes) {
                    edits.apply(change);
                }
            });
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(e.describe());
        }
    }

    Solvable.Snapshot snapshot() {
        return checker.snapshot();
    }

    Optional<RunConfiguration> configuration() {
        return overview.solve().chosen().map(Snapshots::of);
    }

    ModelEditor.Draft draft() {
        String name = editor.getTitle();
        return () -> document().read((model, checkpoint) -> ProblemFiles.text(model, name, checkpoint));
    }

    List<Remark> remarks() {
        return Stream.concat(
                        checker.issues().stream()
                                .map(issue -> new Remark(
                                        issue.isError(),
                                        issue.message(),
                                        issue.element().getName(),
                                        Optional.of(issue.element()),
                                        () -> editor.show(issue.element()))),
                        checker.warnings().stream().map(warning -> Remark.of(false, warning)))
                .toList();
    }

    /** The model has a file of its own now, so the remarks on the one it came from no longer apply. */
    void forgetSource() {
        checker.forgetWarnings();
        checked();
    }

    @Override
    public void say(String message, boolean isError) {
        banner.say(message, isError);
    }

    @Override
    public void select(Optional<Named> element) {
        selection.setSelection(new StructuredSelection(element.stream().toList()));
    }

    @Override
    public void typed() {
        editor.changed(IEditorPart.PROP_DIRTY);
    }

    private void announce() {
        activeSheet()
                .ifPresentOrElse(
                        page -> page.grid().announce(),
                        () -> desk.select(Optional.of(document().model())));
    }

    private void refresh() {
        sheets.values().forEach(page -> page.grid().refresh());
        activeSheet().ifPresent(page -> page.grid().announce());
        summarise();
    }

    private void checked() {
        Optional<Named> element =
                activeSheet().map(SheetPage::grid).flatMap(grid -> grid.sheet().element(grid.cursor()));
        Optional<Issue> before = element.flatMap(desk.marks()::issue);
        desk.marks().setIssues(checker.issues());
        sheets.values().forEach(page -> page.grid().redraw());
        if (!before.equals(element.flatMap(desk.marks()::issue))) {
            announce();
        }
        summarise();
        editor.changed(ModelEditor.PROP_REMARKS);
    }

    private void summarise() {
        ProblemModel model = document().model();
        var parts = new ArrayList<>(List.of(Plurals.count(model.getVariables().size(), "variable") + ", "
                + Plurals.count(model.getConstraints().size(), "constraint")));
        List<Remark> remarks = remarks();
        if (!remarks.isEmpty()) {
            parts.add(ProblemsView.count(remarks) + " in Problems");
        }
        configuration().ifPresent(chosen -> parts.add("Solve uses '" + chosen.name() + "'"));
        if (!ProblemFiles.isProblem(editor.getTitle())) {
            parts.add("Save makes a .problem file of it");
        }
        banner.setSummary(String.join("  ·  ", parts));
    }
}
