package org.centerpath.ui.editor.internal.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.ModelException;
import org.centerpath.io.RunConfiguration;
import org.centerpath.model.Issue;
import org.centerpath.model.ProblemFiles;
import org.centerpath.model.Snapshots;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.edit.LimitChange;
import org.centerpath.model.edit.LoadedDocument;
import org.centerpath.model.edit.ModelIndex;
import org.centerpath.model.edit.ProblemDocument;
import org.centerpath.model.edit.sheet.CellAddress;
import org.centerpath.model.edit.sheet.ConstraintSheet;
import org.centerpath.model.edit.sheet.MatrixSheet;
import org.centerpath.model.edit.sheet.VariableSheet;
import org.centerpath.model.problem.Configuration;
import org.centerpath.model.problem.Constraint;
import org.centerpath.model.problem.Named;
import org.centerpath.model.problem.ProblemModel;
import org.centerpath.model.problem.Variable;
import org.centerpath.ui.editor.internal.MessageLine;
import org.centerpath.ui.editor.internal.ModelEditor;
import org.centerpath.ui.editor.internal.ProblemEntry;
import org.centerpath.ui.editor.internal.ProblemsView;
import org.centerpath.ui.editor.internal.grid.EditorContext;
import org.centerpath.ui.results.Solvable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;

/** The four pages over one document. A reload makes new pages. */
final class EditorPages implements EditorContext.Host {
    private static final int OVERVIEW = 0;
    private static final int VARIABLES = 1;
    private static final int CONSTRAINTS = 2;
    private static final int MATRIX = 3;

    private final ProblemEditor editor;
    private final MessageLine messageLine;
    private final ElementSelection selection;
    private final EditorContext context;
    private final BackgroundValidation validation;
    private final OverviewPage overview;
    private final Map<Integer, SheetPage> sheets = new TreeMap<>();
    private final RefreshAdapter adapter;
    private int active;
    private List<String> shownFaults = List.of();
    private String dropped = "";
    private boolean isClosed;

    EditorPages(
            ProblemEditor editor,
            Composite parent,
            LoadedDocument loaded,
            MessageLine messageLine,
            ElementSelection selection) {
        this.editor = editor;
        this.messageLine = messageLine;
        this.selection = selection;
        ProblemDocument document = loaded.document();
        context = new EditorContext(document, this);
        validation = new BackgroundValidation(loaded, editor.getTitle(), this::validated);
        overview = new OverviewPage(parent, context, editor.getSite(), this::configurationChosen);
        sheets.put(VARIABLES, new SheetPage(parent, context, new VariableSheet(document)));
        sheets.put(CONSTRAINTS, new SheetPage(parent, context, new ConstraintSheet(document)));
        sheets.put(MATRIX, new SheetPage(parent, context, new MatrixSheet(document)));
        sheets.get(CONSTRAINTS).grid().moveTo(new CellAddress(0, 1), false);
        adapter = new RefreshAdapter(document, this::refresh);
        overview.solve()
                .choose(ChosenConfigurations.recall(
                        editor.file(), document.model().getConfigurations()));
    }

    void configurationChosen() {
        ChosenConfigurations.remember(editor.file(), overview.solve().chosen());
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

    EditorContext context() {
        return context;
    }

    ProblemDocument document() {
        return context.document();
    }

    Optional<SheetPage> activeSheet() {
        return Optional.ofNullable(sheets.get(active));
    }

    void close() {
        isClosed = true;
        adapter.dispose();
        validation.close();
        context.cancelTyping();
    }

    void pageChanged(int index) {
        active = index;
        publishSelection();
    }

    /** Turns to an element's page. The Matrix page shows variables and constraints too, so it is not left for those. */
    void show(Named element) {
        int index = element instanceof Variable ? VARIABLES : element instanceof Constraint ? CONSTRAINTS : OVERVIEW;
        editor.turnTo(active == MATRIX && index != OVERVIEW ? MATRIX : index);
        if (element instanceof Configuration configuration) {
            overview.solve().choose(Optional.of(configuration));
        }
        activeSheet().ifPresentOrElse(page -> page.reveal(element), () -> context.select(Optional.of(element)));
    }

    /** Shows a variable or a constraint, and tells whether there is one of that name. */
    boolean reveal(Solvable.Element element) {
        Optional<Named> found = find(element);
        found.ifPresent(this::show);
        return found.isPresent();
    }

    private Optional<Named> find(Solvable.Element element) {
        ModelIndex index = document().index();
        return (element.kind() == Solvable.Kind.VARIABLE
                        ? index.variable(element.name())
                        : index.constraint(element.name()))
                .map(Named.class::cast);
    }

    void highlight(List<Solvable.Limit> limits) {
        context.marks().clearConflict();
        limits.forEach(limit ->
                find(limit.element()).ifPresent(element -> context.marks().addToConflict(element, limit.side())));
        sheets.values().forEach(page -> page.grid().redraw());
    }

    Optional<String> apply(String label, List<LimitChange> changes) {
        if (!context.finishTyping()) {
            return Optional.of("The editor has faulty text. Mend it first.");
        }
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

    /** With faulty text the editor shows no model, so none can be read, and every run counts as stale. */
    Solvable.Snapshot snapshot() {
        adapter.refreshIfStale();
        List<String> faults = context.faults();
        if (faults.isEmpty()) {
            return validation.snapshot();
        }
        var fault = ModelException.invalid(editor.getTitle(), new Diagnostic(faults.get(0), ""));
        return options -> {
            throw fault;
        };
    }

    Optional<RunConfiguration> configuration() {
        return overview.solve().chosen().map(Snapshots::of);
    }

    ModelEditor.RecoveryText recoveryText() {
        String name = editor.getTitle();
        return () -> document().read((model, checkpoint) -> ProblemFiles.text(model, name, checkpoint));
    }

    List<ProblemEntry> problems() {
        return Stream.of(
                        context.faultyText().stream()
                                .map(field -> new ProblemEntry(
                                        true,
                                        field.fault().orElse(""),
                                        field.place(),
                                        Optional.of(field),
                                        field::reveal)),
                        validation.issues().stream().map(this::entryOf),
                        validation.warnings().stream().map(warning -> ProblemEntry.of(false, warning)))
                .flatMap(Function.identity())
                .toList();
    }

    /** Makes the fix for the element at the cursor or, if that has none, the first fix that is on offer. */
    void quickFix() {
        Optional<Object> selected =
                Optional.ofNullable(((IStructuredSelection) selection.getSelection()).getFirstElement());
        problems().stream()
                .sorted(Comparator.comparing(entry -> !entry.subject().equals(selected)))
                .flatMap(entry -> entry.fix().stream())
                .findFirst()
                .ifPresent(fix -> fix.apply().run());
    }

    /** Drops the warnings about the file that the model came from, once the model has been saved under another name. */
    void forgetFileWarnings() {
        validation.forgetWarnings();
        validated();
    }

    @Override
    public void showMessage(String message, boolean isError) {
        messageLine.showMessage((dropped + " " + message).strip(), isError);
    }

    @Override
    public void showDropped(String text, String place, String reason) {
        if (!isClosed) {
            dropped = place + " – '" + text + "' was dropped. " + reason;
            showMessage("", false);
        }
    }

    @Override
    public void select(Optional<Named> element) {
        selection.setSelection(new StructuredSelection(element.stream().toList()));
    }

    @Override
    public void typingChanged() {
        List<String> faults = context.faults();
        if (!faults.equals(shownFaults) && !isClosed) {
            shownFaults = faults;
            summarise();
            editor.changed(ModelEditor.PROP_PROBLEMS);
        }
        editor.changed(IEditorPart.PROP_DIRTY);
    }

    @Override
    public void bringUp(Control control) {
        editor.getSite().getPage().activate(editor);
        editor.turnTo(sheets.keySet().stream()
                .filter(page -> control.getParent() == sheets.get(page).grid())
                .findFirst()
                .orElse(OVERVIEW));
    }

    private ProblemEntry entryOf(Issue issue) {
        Named element = issue.element();
        return new ProblemEntry(
                        issue.isError(), issue.message(), element.getName(), Optional.of(element), () -> show(element))
                .withFix(validation
                        .doubt(issue)
                        .flatMap(doubt -> doubt.fixLabel()
                                .map(label -> new ProblemEntry.QuickFix(label, () -> {
                                    if (context.finishTyping()) {
                                        context.edit(label, doubt::fix);
                                    }
                                }))));
    }

    private void publishSelection() {
        activeSheet()
                .ifPresentOrElse(
                        page -> page.grid().publishSelection(),
                        () -> context.select(Optional.of(document().model())));
    }

    private void refresh() {
        if (!dropped.isEmpty()) {
            dropped = "";
            showMessage("", false);
        }
        validation.modelChanged();
        sheets.values().forEach(page -> page.grid().refresh());
        context.refreshFields();
        overview.refresh();
        activeSheet().ifPresent(page -> page.grid().publishSelection());
        summarise();
        editor.edited();
    }

    private void validated() {
        Optional<Named> element =
                activeSheet().map(SheetPage::grid).flatMap(grid -> grid.sheet().element(grid.cursor()));
        Optional<Issue> before = element.flatMap(context.marks()::issue);
        context.marks().setIssues(validation.issues());
        sheets.values().forEach(page -> page.grid().redraw());
        if (!before.equals(element.flatMap(context.marks()::issue))) {
            publishSelection();
        }
        summarise();
        editor.changed(ModelEditor.PROP_PROBLEMS);
    }

    private void summarise() {
        ProblemModel model = document().model();
        var parts = new ArrayList<>(List.of(ModelEditor.size(
                model.getVariables().size(), model.getConstraints().size())));
        List<ProblemEntry> problems = problems();
        if (!problems.isEmpty()) {
            parts.add(ProblemsView.count(problems) + " in Problems");
        }
        configuration().ifPresent(chosen -> parts.add("Solve uses '" + chosen.name() + "'"));
        if (!ProblemFiles.isProblem(editor.getTitle())) {
            parts.add("Save makes a .problem file of it");
        }
        messageLine.setState(String.join("  ·  ", parts), problems);
    }
}
