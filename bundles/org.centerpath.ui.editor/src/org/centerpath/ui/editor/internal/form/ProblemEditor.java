package org.centerpath.ui.editor.internal.form;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.ModelException;
import org.centerpath.io.RunConfiguration;
import org.centerpath.model.ProblemFiles;
import org.centerpath.model.edit.LoadedDocument;
import org.centerpath.ui.editor.ModelEditors;
import org.centerpath.ui.editor.RecentFiles;
import org.centerpath.ui.editor.internal.FileTracker;
import org.centerpath.ui.editor.internal.MessageLine;
import org.centerpath.ui.editor.internal.ModelEditor;
import org.centerpath.ui.editor.internal.OpenFiles;
import org.centerpath.ui.editor.internal.ProblemEntry;
import org.centerpath.ui.editor.internal.SaveBatch;
import org.centerpath.ui.editor.internal.grid.EditorContext;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.domain.IEditingDomainProvider;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;

/** Edits a problem on four pages. The editor opens any format in the background, and saves a problem file. */
public final class ProblemEditor extends MultiPageEditorPart implements ModelEditor, IEditingDomainProvider {
    public static final String ID = "org.centerpath.ui.editor.form";

    private final ElementSelection selection = new ElementSelection(this);
    private final List<Runnable> changeListeners = new CopyOnWriteArrayList<>();
    private final DocumentLoader loader = new DocumentLoader(this);
    private Optional<FileTracker> tracker = Optional.empty();
    private Optional<MessageLine> messageLine = Optional.empty();
    private Optional<WorkbookBar> workbookBar = Optional.empty();
    private Optional<EditorPages> pages = Optional.empty();
    private Optional<String> recovered = Optional.empty();
    private List<ProblemEntry> refusal = List.of();
    private boolean isReloading;
    private boolean differsFromFile;

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (!(input instanceof IURIEditorInput)) {
            throw new PartInitException(input.getName() + " is not a file");
        }
        super.init(site, input);
        site.setSelectionProvider(selection);
        setPartName(input.getName());
        loader.setFile(file());
    }

    @Override
    @NonNullByDefault({})
    protected Composite createPageContainer(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        workbookBar = Optional.of(new WorkbookBar(parent, this, loader));
        messageLine = Optional.of(new MessageLine(parent, 0));
        var container = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(container);
        return container;
    }

    @Override
    protected void createPages() {
        tracker = Optional.of(new FileTracker(this, file()));
        EditorCommands.install(this, workbookBar.orElseThrow());
        showOpening();
        load();
    }

    @Override
    public void dispose() {
        loader.cancel();
        pages.ifPresent(EditorPages::close);
        pages = Optional.empty();
        tracker.ifPresent(FileTracker::close);
        super.dispose();
    }

    @Override
    public boolean isDirty() {
        return differsFromFile
                || isTyping()
                || pages.filter(open -> open.document().isDirty()).isPresent();
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        boolean saved = ProblemFiles.isProblem(getPartName())
                ? tracker.orElseThrow().maySave() && saveAs(file())
                : ProblemSaving.askAndSave(this);
        if (!saved) {
            SaveBatch.failed(this, monitor);
        }
    }

    @Override
    public boolean isSaveAsAllowed() {
        return pages.isPresent();
    }

    @Override
    public void doSaveAs() {
        ProblemSaving.askAndSave(this);
    }

    /** Saves as a problem file, which becomes the editor's input. A failure is explained to the user. */
    public boolean saveAs(Path target) {
        if (pages.isEmpty() || !OpenFiles.mayWrite(this, target) || !ProblemSaving.settleTyping(this)) {
            return false;
        }
        EditorContext context = pages.get().context();

        try {
            ProblemFiles.save(context.document().model(), target);
        } catch (ModelException e) {
            FileTracker.explainFailedSave(getSite().getShell(), e);
            return false;
        }
        context.document().markSaved();
        differsFromFile = false;
        Path saved = target.equals(file()) ? target : ModelEditors.realPath(target);
        tracker.orElseThrow().saved(saved);
        if (!saved.equals(file())) {
            setInputWithNotify(ModelEditor.inputOf(saved));
            setPartName(getEditorInput().getName());
            context.document().setFile(saved);
            pages.get().forgetFileWarnings();
            pages.get().configurationChosen();
            loader.setFile(saved);
            workbookBar.ifPresent(WorkbookBar::refresh);
            RecentFiles.add(saved);
        }
        firePropertyChange(PROP_DIRTY);
        return true;
    }

    @Override
    public void reload() {
        tracker.ifPresent(FileTracker::rereading);
        recovered = Optional.empty();
        load();
    }

    @Override
    public void restore(String text) {
        recovered = Optional.of(text);
        markUnsaved();
        load();
    }

    @Override
    public void markUnsaved() {
        differsFromFile = pages.isPresent() || recovered.isPresent();
        firePropertyChange(PROP_DIRTY);
    }

    @Override
    public RecoveryText recoveryText() {
        Optional<String> waiting = recovered;
        return pages.filter(open -> waiting.isEmpty())
                .map(EditorPages::recoveryText)
                .orElse(() -> waiting);
    }

    @Override
    public List<ProblemEntry> problems() {
        return pages.map(EditorPages::problems).orElse(refusal);
    }

    /** A file that is still being loaded, or is too large to edit, is solved straight from disk. */
    @Override
    public Snapshot snapshot() {
        return pages.map(EditorPages::snapshot).orElse(loader.choice()::read);
    }

    @Override
    public boolean isTyping() {
        return pages.filter(open -> open.context().isTyping()).isPresent();
    }

    @Override
    public boolean finishTyping() {
        return pages.map(open -> open.context().finishTyping()).orElse(true);
    }

    @Override
    public Optional<RunConfiguration> configuration() {
        return pages.flatMap(EditorPages::configuration);
    }

    @Override
    public void addChangeListener(Runnable listener) {
        changeListeners.add(listener);
    }

    @Override
    public void removeChangeListener(Runnable listener) {
        changeListeners.remove(listener);
    }

    @Override
    public boolean reveal(Element element) {
        return pages.filter(open -> open.reveal(element)).isPresent();
    }

    @Override
    public void highlight(List<Limit> limits) {
        pages.ifPresent(open -> open.highlight(limits));
    }

    @Override
    public Optional<String> apply(String label, List<Change> changes) {
        return pages.map(open -> open.apply(label, ModelEditor.limitChanges(changes)))
                .orElse(Optional.of("The model is not open for editing."));
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        if (type == IContentOutlinePage.class) {
            return type.cast(new OutlinePage(this, selection));
        }
        if (type == IPropertySheetPage.class) {
            return type.cast(new PropertiesPage(this));
        }
        return super.getAdapter(type);
    }

    /** Null while no model is open. A reload makes a new domain. */
    @Override
    public @Nullable EditingDomain getEditingDomain() {
        return pages.isPresent() ? pages.get().document().domain() : null;
    }

    @Override
    protected void pageChange(int index) {
        super.pageChange(index);
        pages.ifPresent(open -> open.pageChanged(index));
    }

    void turnTo(int page) {
        setActivePage(page);
    }

    /** Empty while no model is open. */
    Optional<EditorPages> pages() {
        return pages;
    }

    void changed(int property) {
        firePropertyChange(property);
    }

    /** Reads the recovered text, or else the file, in the background. */
    private void load() {
        isReloading = recovered.isEmpty();
        loader.start(recovered);
    }

    void open(LoadedDocument loaded) {
        int active = getPageCount() > 1 ? getActivePage() : 0;
        differsFromFile = recovered.isPresent();
        recovered = Optional.empty();
        isReloading = false;
        removePages();
        loaded.document().setFile(file());
        var created = new EditorPages(this, getContainer(), loaded, messageLine.orElseThrow(), selection);
        created.controls().forEach((title, control) -> setPageText(addPage(control), title));
        setPages(Optional.of(created));
        setActivePage(active);
        edited();
    }

    void refuse(Diagnostic error, boolean canRelax) {
        isReloading = false;
        refusal = List.of(ProblemEntry.of(true, error));
        differsFromFile = false;
        showPage(parent -> MessagePage.refusal(parent, this, error, canRelax));
        edited();
        firePropertyChange(PROP_PROBLEMS);
    }

    /** Reads another model of the file. Meanwhile no pages are shown, lest Solve take the old model. */
    void reopen() {
        showOpening();
        reload();
    }

    DocumentLoader loader() {
        return loader;
    }

    private void showOpening() {
        showPage(parent -> new MessagePage(parent, "Opening " + getPartName() + "…"));
    }

    private void showPage(Function<Composite, MessagePage> page) {
        removePages();
        messageLine.orElseThrow().setState("", List.of());
        setPageText(addPage(page.apply(getContainer())), "Overview");
        setActivePage(0);
    }

    private void removePages() {
        setPages(Optional.empty());
        while (getPageCount() > 0) {
            removePage(getPageCount() - 1);
        }
    }

    private void setPages(Optional<EditorPages> value) {
        pages.ifPresent(EditorPages::close);
        pages = value;
        workbookBar.ifPresent(WorkbookBar::refresh);
    }

    void edited() {
        if (isReloading) {
            // The new pages would replace this edit, so the user is asked which version to keep.
            isReloading = false;
            loader.cancel();
            tracker.ifPresent(FileTracker::notReread);
        }
        tracker.ifPresent(FileTracker::edited);
        firePropertyChange(PROP_DIRTY);
        changeListeners.forEach(Runnable::run);
    }
}
