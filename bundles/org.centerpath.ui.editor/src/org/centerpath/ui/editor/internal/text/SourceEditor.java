package org.centerpath.ui.editor.internal.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.ModelException;
import org.centerpath.model.edit.text.Span;
import org.centerpath.ui.editor.ModelEditors;
import org.centerpath.ui.editor.RecentFiles;
import org.centerpath.ui.editor.internal.FileTracker;
import org.centerpath.ui.editor.internal.ModelEditor;
import org.centerpath.ui.editor.internal.OpenFiles;
import org.centerpath.ui.editor.internal.ProblemEntry;
import org.centerpath.ui.editor.internal.SaveBatch;
import org.centerpath.ui.results.Widgets;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;

/**
 * What the text editors of models share: the file's encoding, atomic saves, recovery copies, notice of changes on disk,
 * and the marks of problems and conflicts.
 */
public abstract class SourceEditor extends TextEditor implements ModelEditor {
    private final TextDocumentProvider files;
    private final AnnotationSet faults = new AnnotationSet();
    private final AnnotationSet conflict = new AnnotationSet();
    private final List<Runnable> changeListeners = new CopyOnWriteArrayList<>();
    private Optional<FileTracker> tracker = Optional.empty();
    private List<ProblemEntry> problems = List.of();

    /** A stretch of the text, with the message that a hover over it shows. */
    public record Mark(String message, Span span) {}

    /** Takes a test that gives the reason, if there is one, to show a message in place of a file's text. */
    protected SourceEditor(Function<Path, Optional<String>> refusal) {
        files = new TextDocumentProvider(refusal);
        setDocumentProvider(files);
    }

    /** Is called after each edit, and when the editor gets another file. */
    protected abstract void textChanged();

    /** Whether a character goes on the word that the mark of a problem covers. */
    protected abstract boolean isInWord(int character);

    /** Asks for a file that can hold this text. The answer is empty if nothing is to be saved. */
    protected abstract Optional<Path> askWhereToSave();

    /** Is called when Save As has written a file, just before that becomes the editor's. */
    protected void savingAs(Path target) {
        // Most editors keep nothing under their file's name.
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
                    }
                }));
        textChanged();
    }

    @Override
    public void dispose() {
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
        SaveBatch.failed(this, monitor);
    }

    @Override
    public void doSaveAs() {
        askWhereToSave().ifPresent(this::saveAs);
    }

    /** Saves the text in a file, which becomes the editor's input. A failure is explained to the user. */
    public void saveAs(Path target) {
        if (OpenFiles.mayWrite(this, target)) {
            try {
                files.write(text(), target);
                Path saved = ModelEditors.realPath(target);
                tracker.orElseThrow().saved(saved);
                savingAs(saved);
                setInput(ModelEditor.inputOf(saved));
                RecentFiles.add(saved);
            } catch (ModelException e) {
                FileTracker.explainFailedSave(getSite().getShell(), e);
            }
        }
    }

    @Override
    public boolean isSaveAsAllowed() {
        return showsText();
    }

    @Override
    public void doRevertToSaved() {
        tracker.ifPresent(FileTracker::rereading);
        super.doRevertToSaved();
    }

    @Override
    public void reload() {
        files.setCanSaveDocument(getEditorInput());
        doRevertToSaved();
    }

    @Override
    public void markUnsaved() {
        if (showsText()) {
            files.setCanSaveDocument(getEditorInput());
        }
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
            spanOf(new Diagnostic(error.line(), 0, "", "")).ifPresent(this::select);
        }
    }

    @Override
    public void reveal(ModelException error) {
        keepingFocusInText(() -> reveal(error.diagnostic()));
    }

    @Override
    public boolean revealFault() {
        Optional<ProblemEntry> error =
                problems.stream().filter(ProblemEntry::isError).findFirst();
        error.ifPresent(entry -> {
            getSite().getPage().activate(this);
            keepingFocusInText(entry.show());
            setStatusLineErrorMessage(entry.message());
        });
        return error.isPresent();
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

    /** Creates the text's widget under a bar of the editor's own. */
    protected final void createTextBelow(Composite parent, Consumer<Composite> bar) {
        Composite column = Widgets.column(parent);
        bar.accept(column);
        var body = new Composite(column, SWT.NONE);
        body.setLayout(new FillLayout());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
        super.createPartControl(body);
    }

    /** Shows a place, which may be in another file, and gives it the focus unless the user has gone to another editor. */
    protected final void keepingFocusInText(Runnable show) {
        IWorkbenchPage page = document().isPresent() ? getSite().getPage() : null;
        boolean wasInFront = page != null && page.getActiveEditor() == this;
        show.run();
        if (page != null && wasInFront) {
            page.activate(page.getActiveEditor());
        }
    }

    protected final void notifyChangeListeners() {
        changeListeners.forEach(Runnable::run);
    }

    /** The edit that mends what a diagnostic reports, if there is one. */
    protected Optional<ProblemEntry.QuickFix> fixFor(Diagnostic diagnostic) {
        return Optional.empty();
    }

    /** Marks diagnostics in the text, and lists them in the Problems view together with entries about other files. */
    protected final void showProblems(boolean areErrors, List<Diagnostic> diagnostics, List<ProblemEntry> elsewhere) {
        var marks = new ArrayList<Mark>();
        for (Diagnostic each : diagnostics) {
            spanOf(each).ifPresent(span -> marks.add(new Mark(each.message(), span)));
        }
        mark(faults, areErrors ? AnnotationSet.ERROR : AnnotationSet.WARNING, marks);
        Stream<ProblemEntry> here = diagnostics.stream()
                .map(each -> new ProblemEntry(
                        areErrors,
                        each.message(),
                        ProblemEntry.placeOf(each),
                        Optional.of(each.line()),
                        () -> reveal(each),
                        fixFor(each)));
        problems = Stream.concat(here, elsewhere.stream()).toList();
        firePropertyChange(PROP_PROBLEMS);
    }

    /** Replaces the marks of a conflict. */
    protected final void markConflict(List<Mark> marks) {
        mark(conflict, AnnotationSet.CONFLICT, marks);
    }

    protected final void select(Span span) {
        selectAndReveal(span.start(), span.length());
    }

    /** False while a message stands in place of the text, and once the editor is closed. */
    public final boolean showsText() {
        return document().isPresent() && files.getStatus(getEditorInput()).isOK();
    }

    public final String text() {
        return document().map(IDocument::get).orElse("");
    }

    /** Empty once the editor is closed. */
    public final Optional<IDocument> document() {
        return Optional.ofNullable(getEditorInput()).map(files::getDocument);
    }

    private Optional<Span> spanOf(Diagnostic diagnostic) {
        return document().flatMap(document -> AnnotationSet.spanOf(diagnostic, document, this::isInWord));
    }

    private void mark(AnnotationSet set, String type, List<Mark> marks) {
        document().ifPresent(document -> set.show(files.getAnnotationModel(getEditorInput()), type, marks));
    }
}
