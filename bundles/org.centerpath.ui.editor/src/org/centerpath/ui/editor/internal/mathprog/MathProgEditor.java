package org.centerpath.ui.editor.internal.mathprog;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.text.Plurals;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.ModelException;
import org.centerpath.io.mathprog.editing.DeclaredName;
import org.centerpath.io.mathprog.editing.Outlines;
import org.centerpath.io.mathprog.editing.ScannedModel;
import org.centerpath.io.mathprog.editing.TextPlace;
import org.centerpath.model.edit.text.Span;
import org.centerpath.model.edit.text.TextOutline;
import org.centerpath.ui.editor.internal.ModelEditor;
import org.centerpath.ui.editor.internal.ProblemEntry;
import org.centerpath.ui.editor.internal.text.SourceEditor;
import org.centerpath.ui.editor.internal.text.SourceOutline;
import org.centerpath.ui.results.FileDialogs;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/** Edits a MathProg model or one of its data files. Either way, what it checks and solves is the model with its data. */
public final class MathProgEditor extends SourceEditor {
    public static final String ID = "org.centerpath.ui.editor.mathprog";

    /** How many of a declaration's members in a conflict its mark names. */
    private static final int MOST_MEMBERS = 8;

    private final ModelInputs inputs = new ModelInputs(this, this::inputsChanged);
    private final MathProgCheck check = new MathProgCheck(inputs, this::show);
    private Optional<SetupBar> bar = Optional.empty();
    private Optional<ScannedModel> scannedText = Optional.empty();
    private List<Limit> conflict = List.of();
    private Optional<MathProgEditor> conflictEditor = Optional.empty();

    public MathProgEditor() {
        super(LargeFiles::refusal);
        setSourceViewerConfiguration(new MathProgConfiguration(getPreferenceStore(), this));
        setKeyBindingScopes(new String[] {"org.centerpath.ui.editor.mathprogScope"});
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        createTextBelow(parent, column -> bar = Optional.of(new SetupBar(column, this)));
        inputs.open();
        showSetup();
    }

    @Override
    public void dispose() {
        inputs.close();
        check.cancel();
        bar = Optional.empty();
        super.dispose();
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        return type == IContentOutlinePage.class
                ? type.cast(new SourceOutline(this, this::outline))
                : super.getAdapter(type);
    }

    @Override
    public Snapshot snapshot() {
        Optional<MathProgSnapshot> snapshot = document().flatMap(open -> inputs.snapshot());
        if (snapshot.isPresent()) {
            return snapshot.get();
        }
        String name = getPartName();
        return options -> {
            throw ModelException.invalid(
                    name, new Diagnostic("No model is chosen for this data.", "Press Choose Model above the text."));
        };
    }

    @Override
    public boolean readsOtherFiles() {
        return true;
    }

    @Override
    public List<String> parameters() {
        return document().map(open -> inputs.scannedModel().numericParameters()).orElse(List.of());
    }

    @Override
    public void reveal(ModelException error) {
        keepingFocusInText(() -> reveal(error.file(), error.diagnostic()));
    }

    @Override
    public boolean reveal(Element element) {
        Optional<DeclaredName> found =
                document().flatMap(open -> inputs.scannedModel().declarationOf(element.name()));
        found.ifPresent(this::reveal);
        return found.isPresent();
    }

    /** This may be called while the user types, so it brings no editor to the front. */
    @Override
    public void highlight(List<Limit> limits) {
        conflict = List.copyOf(limits);
        moveMarksTo(inputs.setup().map(ModelSetup::model).flatMap(ModelInputs::editorOf));
    }

    @Override
    public Optional<String> apply(String label, List<Change> changes) {
        return Optional.of("A MathProg model computes its limits. Change the data or the declaration that gives them.");
    }

    @Override
    protected void textChanged() {
        scannedText = Optional.empty();
        inputs.edited();
    }

    @Override
    protected boolean isInWord(int character) {
        return Character.isLetterOrDigit(character) || character == '_';
    }

    @Override
    protected Optional<Path> askWhereToSave() {
        return FileDialogs.saveAs(
                getSite().getShell(),
                "Save As",
                file(),
                name -> MathProgPaths.isModel(Path.of(name))
                        ? !isData()
                        : isData() && new File(name).getName().contains("."));
    }

    /** The new file is solved as the old one was, but gets no permission to write. */
    @Override
    protected void savingAs(Path target) {
        inputs.edited();
        inputs.setup().ifPresent(setup -> {
            if (isData()) {
                SetupStore.setModel(target, setup.model());
            } else {
                SetupStore.setData(target, setup.data());
                SetupStore.setRelax(target, setup.relax());
            }
        });
    }

    @Override
    @NonNullByDefault({})
    protected void editorContextMenuAboutToShow(IMenuManager menu) {
        super.editorContextMenuAboutToShow(menu);
        for (String command : MathProgHandler.COMMANDS) {
            menu.add(new CommandContributionItem(new CommandContributionItemParameter(
                    getSite(), null, command, CommandContributionItem.STYLE_PUSH)));
        }
    }

    boolean isData() {
        return !MathProgPaths.isModel(file());
    }

    /** This editor's text, taken as a model. */
    ScannedModel scannedText() {
        scannedText = scannedText.or(() -> Optional.of(ScannedModel.of(text())));
        return scannedText.orElseThrow();
    }

    /** A place in this editor's text, with the model that gives its names their meaning. */
    Optional<TextPlace> placeAt(int offset) {
        return document().flatMap(document -> {
            try {
                IRegion line = document.getLineInformationOfOffset(offset);
                String text = document.get(line.getOffset(), line.getLength());
                return Optional.of(new TextPlace(inputs.scannedModel(), isData(), text, line.getOffset(), offset));
            } catch (BadLocationException e) {
                return Optional.empty();
            }
        });
    }

    /** Selects a declaration in the model's editor, and gives that editor the focus. */
    void goTo(DeclaredName declaration) {
        reveal(declaration).ifPresent(getSite().getPage()::activate);
    }

    void open(Path file) {
        bringUp(file).ifPresent(getSite().getPage()::activate);
    }

    private Optional<MathProgEditor> reveal(DeclaredName declaration) {
        Optional<MathProgEditor> model = bringUpModel();
        // A declaration that was read from disk is looked up again, since its editor may count characters otherwise.
        model.ifPresent(editor -> (editor == this
                        ? Optional.of(declaration)
                        : editor.scannedText().declarationOf(declaration.name()))
                .ifPresent(found -> editor.select(spanOf(found))));
        return model;
    }

    /** Shows a place in the model or in a data file. A table has no editor that could show one. */
    private void reveal(String fileName, Diagnostic diagnostic) {
        inputs.setup().stream()
                .flatMap(setup -> setup.files().stream())
                .filter(file -> diagnostic.line() > 0 && file.toString().equals(fileName))
                .findFirst()
                .flatMap(this::bringUp)
                .ifPresent(editor -> editor.reveal(diagnostic));
    }

    private Optional<MathProgEditor> bringUpModel() {
        Optional<MathProgEditor> model = inputs.setup().flatMap(setup -> bringUp(setup.model()));
        if (!conflict.isEmpty() && !model.equals(conflictEditor)) {
            moveMarksTo(model);
        }
        return model;
    }

    /** Marks each declaration that has members in the conflict. */
    private void moveMarksTo(Optional<MathProgEditor> model) {
        conflictEditor.ifPresent(editor -> editor.markConflict(List.of()));
        conflictEditor = model;
        model.ifPresent(editor -> editor.markConflict(editor.marksOf(conflict)));
    }

    /** Brings a file's editor to the front, and opens one if need be. */
    private Optional<MathProgEditor> bringUp(Path file) {
        if (document().isEmpty()) {
            return Optional.empty();
        }
        try {
            return getSite().getPage().openEditor(ModelEditor.inputOf(file), ID, false) instanceof MathProgEditor editor
                    ? Optional.of(editor)
                    : Optional.empty();
        } catch (PartInitException e) {
            ILog.of(MathProgEditor.class).log(e.getStatus());
            return Optional.empty();
        }
    }

    private List<Mark> marksOf(List<Limit> limits) {
        var members = new LinkedHashMap<DeclaredName, List<String>>();
        limits.stream()
                .map(limit -> limit.element().name())
                .distinct()
                .forEach(name -> scannedText()
                        .declarationOf(name)
                        .ifPresent(found -> members.computeIfAbsent(found, key -> new ArrayList<>())
                                .add(name)));
        var marks = new ArrayList<Mark>();
        members.forEach((declaration, names) -> {
            String what = declaration.kind() == DeclaredName.Kind.VARIABLE ? "a bound of " : "";
            String message = "The conflict includes " + what + Plurals.list(names, MOST_MEMBERS) + ".";
            marks.add(new Mark(message, spanOf(declaration)));
        });
        return marks;
    }

    private static Span spanOf(DeclaredName declaration) {
        return new Span(
                declaration.offset(), declaration.offset() + declaration.name().length());
    }

    private Function<Checkpoint, List<TextOutline.Entry>> outline() {
        String text = text();
        boolean isData = isData();
        return checkpoint -> Outlines.of(text, isData, checkpoint).stream()
                .map(entry -> new TextOutline.Entry(
                        entry.label(),
                        entry.start(),
                        new Span(entry.offset(), entry.offset() + entry.length()),
                        List.of()))
                .toList();
    }

    private void inputsChanged() {
        check.request();
        notifyChangeListeners();
    }

    /** Is called when the setup may have changed. */
    void showSetup() {
        bar.ifPresent(open -> open.show(inputs.setup(), inputs.scannedModel()));
    }

    private void show(MathProgCheck.Findings findings) {
        showSetup();
        bar.ifPresent(open -> open.showSize(findings.size()));
        boolean isError = findings.error().isPresent();
        List<Diagnostic> diagnostics =
                findings.error().map(error -> List.of(error.diagnostic())).orElse(findings.warnings());
        String model = inputs.setup().map(ModelSetup::model).orElse(file()).toString();
        String fileName = findings.error().map(ModelException::file).orElse(model);
        Stream<ProblemEntry> earlier = findings.error().stream()
                .flatMap(error -> error.warnings().stream())
                .map(warning -> entryElsewhere(false, model, warning));
        if (fileName.equals(file().toString())) {
            showProblems(isError, diagnostics, earlier.toList());
        } else {
            showProblems(
                    isError,
                    List.of(),
                    Stream.concat(diagnostics.stream().map(each -> entryElsewhere(isError, fileName, each)), earlier)
                            .toList());
        }
    }

    private ProblemEntry entryElsewhere(boolean isError, String fileName, Diagnostic diagnostic) {
        String place =
                new File(fileName).getName() + (diagnostic.line() == 0 ? "" : ", " + ProblemEntry.placeOf(diagnostic));
        return new ProblemEntry(
                isError, diagnostic.message(), place, Optional.empty(), () -> reveal(fileName, diagnostic));
    }
}
