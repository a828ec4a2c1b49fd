package org.centerpath.ui.editor.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ModelFiles;
import org.centerpath.io.ReadOptions;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.edit.text.Dialect;
import org.centerpath.model.edit.text.NameLocations;
import org.centerpath.model.edit.text.Span;
import org.centerpath.model.edit.text.TextLimits;
import org.centerpath.model.internal.check.ConvexityCheck;
import org.centerpath.ui.editor.RecentFiles;
import org.centerpath.ui.editor.internal.FileTracker;
import org.centerpath.ui.editor.internal.ModelEditor;
import org.centerpath.ui.editor.internal.ProblemEntry;
import org.centerpath.ui.editor.internal.SharedSnapshot;
import org.centerpath.ui.editor.internal.text.AnnotationSet.Entry;
import org.centerpath.ui.results.BackgroundJob;
import org.centerpath.ui.results.DebouncedJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;

/** Edits LP or MPS as text, and reads it again after each pause in typing to mark its errors. */
public final class ModelTextEditor extends TextEditor implements ModelEditor {
    public static final String ID = "org.centerpath.ui.editor.text";

    private final TextDocumentProvider files = new TextDocumentProvider();
    private final AnnotationSet faults = new AnnotationSet();
    private final AnnotationSet conflict = new AnnotationSet();
    private final DebouncedJob check = new DebouncedJob(
            "Checking the model",
            this::prepareCheck,
            reason -> show(false, List.of(new Diagnostic("The check of the text did not finish.", reason))));
    private final List<Runnable> changeListeners = new CopyOnWriteArrayList<>();
    private Optional<FileTracker> tracker = Optional.empty();
    private Optional<SharedSnapshot> snapshot = Optional.empty();
    private List<ProblemEntry> problems = List.of();

    public ModelTextEditor() {
        setDocumentProvider(files);
        setSourceViewerConfiguration(new Colouring(getPreferenceStore(), this::dialect));
    }

    @Override
    @NonNullByDefault({})
    protected void doSetInput(IEditorInput input) throws CoreException {
        if (tracker.isEmpty()) {
            tracker = Optional.of(new FileTracker(this, ModelEditor.fileOf(input)));
        }
        super.doSetInput(input);
        document()
                .ifPresent(document -> document.addDocumentListener(new IDocumentListener() {
                    @Override
                    public void documentAboutToBeChanged(DocumentEvent event) {
                        // Only the outcome matters.
                    }

                    @Override
                    public void documentChanged(DocumentEvent event) {
                        tracker.ifPresent(FileTracker::edited);
                        textChanged();
                        changeListeners.forEach(Runnable::run);
                    }
                }));
        textChanged();
    }

    @Override
    public void dispose() {
        check.cancel();
        tracker.ifPresent(FileTracker::close);
        super.dispose();
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        try {
            if (tracker.orElseThrow().maySave()) {
                files.saveDocument(monitor, getEditorInput(), document().orElseThrow(), true);
                tracker.orElseThrow().saved(file());
                return;
            }
        } catch (CoreException e) {
            FileTracker.explainFailedSave(getSite().getShell(), (ModelException)
                    Objects.requireNonNull(e.getStatus().getException()));
        }
        if (monitor != null) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public void doSaveAs() {
        Shell shell = getSite().getShell();
        askForTarget("Save As", file()).ifPresent(target -> {
            if (!Dialect.of(target.toString()).equals(Optional.of(dialect()))) {
                MessageDialog.openError(
                        shell,
                        "Not Saved",
                        "This text is " + dialect() + ". To write another format, use File > Export Model.");
                return;
            }
            try {
                files.write(text(), target);
                tracker.orElseThrow().saved(target);
                setInput(ModelEditor.inputOf(target));
                RecentFiles.add(target);
            } catch (ModelException e) {
                FileTracker.explainFailedSave(shell, e);
            }
        });
    }

    @Override
    public void doRevertToSaved() {
        tracker.ifPresent(FileTracker::rereading);
        super.doRevertToSaved();
    }

    @Override
    public void reload() {
        markUnsaved();
        doRevertToSaved();
    }

    @Override
    public void markUnsaved() {
        files.setCanSaveDocument(getEditorInput());
    }

    @Override
    public RecoveryText recoveryText() {
        String text = text();
        return () -> Optional.of(text);
    }

    @Override
    public void restore(String text) {
        document().ifPresent(document -> document.set(text));
    }

    @Override
    public List<ProblemEntry> problems() {
        return problems;
    }

    @Override
    public SharedSnapshot snapshot() {
        if (snapshot.isEmpty()) {
            String name = getEditorInput().getName();
            String text = text();
            snapshot = Optional.of(
                    new SharedSnapshot(options -> ModelFiles.read(name, text, options), new ConvexityCheck()));
        }
        return snapshot.get();
    }

    @Override
    public void addChangeListener(Runnable listener) {
        changeListeners.add(listener);
    }

    @Override
    public void removeChangeListener(Runnable listener) {
        changeListeners.remove(listener);
    }

    /** Selects the error's line. */
    @Override
    public void reveal(Diagnostic error) {
        if (error.line() > 0) {
            document()
                    .flatMap(document -> AnnotationSet.spanOf(new Diagnostic(error.line(), 0, "", ""), document))
                    .ifPresent(this::select);
        }
    }

    @Override
    public boolean reveal(Element element) {
        var places = new NameLocations(dialect(), text(), Set.of(element.name()));
        Optional<Span> span =
                element.kind() == Kind.VARIABLE ? places.variable(element.name()) : places.constraint(element.name());
        span.ifPresent(this::select);
        return span.isPresent();
    }

    @Override
    public void highlight(List<Limit> limits) {
        var places = new NameLocations(
                dialect(),
                limits.isEmpty() ? "" : text(),
                limits.stream().map(limit -> limit.element().name()).collect(Collectors.toSet()));
        var entries = new ArrayList<Entry>();
        for (Limit limit : limits) {
            String name = limit.element().name();
            boolean isBound = limit.element().kind() == Kind.VARIABLE;
            String message = (isBound ? "A bound of " : "The constraint ") + name + " is part of the conflict.";
            (isBound ? places.bounds(name) : places.constraint(name).stream().toList())
                    .forEach(span -> entries.add(new Entry(AnnotationSet.CONFLICT, message, span)));
        }
        mark(conflict, entries);
    }

    @Override
    public Optional<String> apply(String label, List<Change> changes) {
        try {
            String before = text();
            String after = TextLimits.apply(dialect(), before, ModelEditor.limitChanges(changes));
            int head = Arrays.mismatch(before.toCharArray(), after.toCharArray());
            if (head >= 0) {
                replace(before, after, head);
            }
            return Optional.empty();
        } catch (InputException | BadLocationException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /** Replaces only the stretch that differs, which keeps the scroll position and the annotations elsewhere. */
    private void replace(String before, String after, int head) throws BadLocationException {
        int tail = 0;
        while (head + tail < Math.min(before.length(), after.length())
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        IRewriteTarget edit = getAdapter(IRewriteTarget.class);
        edit.beginCompoundChange();
        try {
            edit.getDocument()
                    .replace(head, before.length() - head - tail, after.substring(head, after.length() - tail));
        } finally {
            edit.endCompoundChange();
        }
    }

    /** Leaves out the IDE's entries, which need projects and tasks. */
    @Override
    @NonNullByDefault({})
    protected void editorContextMenuAboutToShow(IMenuManager menu) {
        addAction(menu, ITextEditorActionConstants.UNDO);
        addAction(menu, ITextEditorActionConstants.REDO);
        menu.add(new Separator());
        addAction(menu, ITextEditorActionConstants.CUT);
        addAction(menu, ITextEditorActionConstants.COPY);
        addAction(menu, ITextEditorActionConstants.PASTE);
        menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
    }

    @Override
    @NonNullByDefault({})
    protected void rulerContextMenuAboutToShow(IMenuManager menu) {
        addAction(menu, ITextEditorActionConstants.LINENUMBERS_TOGGLE);
    }

    private void textChanged() {
        snapshot = Optional.empty();
        check.request();
    }

    private BackgroundJob.Work prepareCheck() {
        SharedSnapshot current = snapshot();
        return checkpoint -> {
            try {
                Model model = current.read(new ReadOptions(false, checkpoint));
                var warnings = new ArrayList<>(model.warnings());
                current.convexityWarning(model.problem(), checkpoint)
                        .ifPresent(warning -> warnings.add(new Diagnostic(warning, "")));
                return () -> show(false, warnings);
            } catch (ModelException e) {
                return () -> show(true, List.of(e.diagnostic()));
            }
        };
    }

    private void show(boolean areErrors, List<Diagnostic> diagnostics) {
        var entries = new ArrayList<Entry>();
        for (Diagnostic each : diagnostics) {
            document()
                    .flatMap(document -> AnnotationSet.spanOf(each, document))
                    .ifPresent(span -> entries.add(
                            new Entry(areErrors ? AnnotationSet.ERROR : AnnotationSet.WARNING, each.message(), span)));
        }
        mark(faults, entries);
        problems = diagnostics.stream()
                .map(each -> new ProblemEntry(
                        areErrors,
                        each.message(),
                        ProblemEntry.placeOf(each),
                        Optional.of(each.line()),
                        () -> reveal(each)))
                .toList();
        firePropertyChange(PROP_PROBLEMS);
    }

    private void mark(AnnotationSet set, List<Entry> entries) {
        document().ifPresent(document -> set.show(files.getAnnotationModel(getEditorInput()), entries));
    }

    private void select(Span span) {
        selectAndReveal(span.start(), span.length());
    }

    private Dialect dialect() {
        return Dialect.of(getEditorInput().getName()).orElse(Dialect.MPS);
    }

    private String text() {
        return document().map(IDocument::get).orElse("");
    }

    /** Empty once the editor is closed. */
    private Optional<IDocument> document() {
        return Optional.ofNullable(getEditorInput()).map(files::getDocument);
    }
}
