package org.centerpath.ui.editor.internal.form;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.centerpath.core.Heap;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.RunConfiguration;
import org.centerpath.io.Source;
import org.centerpath.model.ProblemFiles;
import org.centerpath.model.ProblemFormat;
import org.centerpath.model.edit.Opened;
import org.centerpath.model.problem.Named;
import org.centerpath.ui.editor.RecentFiles;
import org.centerpath.ui.editor.internal.Chore;
import org.centerpath.ui.editor.internal.Dialogs;
import org.centerpath.ui.editor.internal.ModelEditor;
import org.centerpath.ui.editor.internal.Relaxation;
import org.centerpath.ui.editor.internal.Remark;
import org.centerpath.ui.editor.internal.Safeguard;
import org.centerpath.ui.editor.internal.grid.Desk;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetPage;

/** Edits a problem on four pages. It opens a file of any format, in the background, and saves it as a problem file. */
public final class ProblemEditor extends MultiPageEditorPart implements ModelEditor {
    public static final String ID = "org.centerpath.ui.editor.form";

    private final Selection selection = new Selection();
    private final Outline.Shared outline = new Outline.Shared(selection, this::show);
    private final List<Runnable> changeListeners = new CopyOnWriteArrayList<>();
    private final List<PropertySheetPage> propertyPages = new ArrayList<>();
    private final Chore loading = new Chore("Opening the model", this::loading);
    private Optional<Safeguard> safeguard = Optional.empty();
    private Optional<Banner> banner = Optional.empty();
    private Optional<Pages> pages = Optional.empty();
    private Optional<String> recovered = Optional.empty();
    private List<Remark> refusal = List.of();
    private boolean relax;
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
    }

    @Override
    @NonNullByDefault({})
    protected Composite createPageContainer(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        banner = Optional.of(new Banner(parent));
        var container = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(container);
        return container;
    }

    @Override
    protected void createPages() {
        safeguard = Optional.of(new Safeguard(this, file()));
        Commands.install(this, getContainer(), () -> pages);
        notice("Opening " + getPartName() + "…", Optional.empty());
        loading.start();
    }

    @Override
    public void dispose() {
        loading.cancel();
        setPages(Optional.empty());
        safeguard.ifPresent(Safeguard::close);
        super.dispose();
    }

    @Override
    public boolean isDirty() {
        return differsFromFile
                || pages.filter(open -> open.document().isDirty() || open.desk().isTyping())
                        .isPresent();
    }

    /** Text that is still faulty cannot be saved. The rest is, and the editor stays open. */
    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        boolean saved = ProblemFiles.isProblem(getPartName())
                ? safeguard.orElseThrow().maySave() && saveAs(file())
                : askAndSave();
        if (monitor != null && (!saved || isDirty())) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public boolean isSaveAsAllowed() {
        return pages.isPresent();
    }

    @Override
    public void doSaveAs() {
        askAndSave();
    }

    /** Saves as a problem file, which the editor is about from then on. A failure is explained to the user. */
    public boolean saveAs(Path target) {
        if (pages.isEmpty()) {
            return false;
        }
        Desk desk = pages.get().desk();
        desk.finishTyping();
        try {
            ProblemFiles.save(desk.document().model(), target);
        } catch (ModelException e) {
            Safeguard.explainFailedSave(getSite().getShell(), e);
            return false;
        }
        desk.document().markSaved();
        differsFromFile = false;
        safeguard.orElseThrow().saved(target);
        if (!target.equals(file())) {
            setInputWithNotify(ModelEditor.inputOf(target));
            setPartName(getEditorInput().getName());
            pages.get().forgetSource();
            RecentFiles.add(target);
        }
        firePropertyChange(PROP_DIRTY);
        return true;
    }

    private boolean askAndSave() {
        Shell shell = getSite().getShell();
        Optional<Path> target =
                Dialogs.target(shell, "Save as Problem File", Dialogs.sibling(file(), ProblemFormat.EXTENSION));
        if (target.isPresent() && !ProblemFiles.isProblem(target.get().toString())) {
            Dialogs.error(
                    shell,
                    "Not Saved",
                    "Only a .problem file holds all of the model. To write another format, use File > Export Model.");
            return false;
        }
        return target.filter(this::saveAs).isPresent();
    }

    @Override
    public void reload() {
        safeguard.ifPresent(Safeguard::rereading);
        recovered = Optional.empty();
        loading.start();
    }

    @Override
    public void restore(String text) {
        recovered = Optional.of(text);
        markUnsaved();
        loading.start();
    }

    @Override
    public void markUnsaved() {
        differsFromFile = pages.isPresent() || recovered.isPresent();
        firePropertyChange(PROP_DIRTY);
    }

    @Override
    public Draft draft() {
        Optional<String> waiting = recovered;
        return pages.filter(open -> waiting.isEmpty()).map(Pages::draft).orElse(() -> waiting);
    }

    @Override
    public List<Remark> remarks() {
        return pages.map(Pages::remarks).orElse(refusal);
    }

    /** A file that is still being opened, or is too large to edit, is solved straight from disk. */
    @Override
    public Snapshot snapshot() {
        Path file = file();
        return pages.map(Pages::snapshot).orElse(options -> ProblemFiles.FORMATS.read(Source.of(file), options));
    }

    @Override
    public Optional<RunConfiguration> configuration() {
        return pages.flatMap(Pages::configuration);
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
        Optional<Named> found = pages.flatMap(open -> open.find(element));
        found.ifPresent(this::show);
        return found.isPresent();
    }

    @Override
    public void highlight(List<Limit> limits) {
        pages.ifPresent(open -> open.highlight(limits));
    }

    @Override
    public Optional<String> apply(String label, List<Change> changes) {
        return pages.map(open -> open.apply(label, ModelEditor.plain(changes)))
                .orElse(Optional.of("The model is not open for editing."));
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        if (type == IContentOutlinePage.class) {
            return type.cast(outline.newPage());
        }
        if (type == IPropertySheetPage.class) {
            var page = new PropertySheetPage();
            page.setPropertySourceProvider(
                    object -> Properties.of(object, pages.map(Pages::desk)).orElse(null));
            propertyPages.add(page);
            return type.cast(page);
        }
        return super.getAdapter(type);
    }

    @Override
    protected void pageChange(int index) {
        super.pageChange(index);
        pages.ifPresent(open -> open.entered(index));
    }

    /** The page for an element, with the element selected. */
    void show(Named element) {
        pages.ifPresent(open -> open.show(element, getActivePage(), this::setActivePage));
    }

    void changed(int property) {
        firePropertyChange(property);
    }

    private Chore.Work loading() {
        isReloading = recovered.isEmpty();
        Path file = file();
        Optional<String> text = recovered;
        boolean relaxed = relax;
        return checkpoint -> {
            try {
                Source source = text.isPresent() ? Source.of("recovered.problem", text.get()) : Source.of(file);
                Opened opened = Opened.of(source, new ReadOptions(relaxed, checkpoint));
                return () -> open(opened);
            } catch (ModelException e) {
                return () -> refuse(e.diagnostic(), Relaxation.isOffered(e));
            } catch (OutOfMemoryError e) {
                return () -> refuse(new Diagnostic("The model does not fit in memory.", Heap.advice()), false);
            }
        };
    }

    private void open(Opened opened) {
        int active = getPageCount() > 1 ? getActivePage() : 0;
        differsFromFile = recovered.isPresent();
        recovered = Optional.empty();
        isReloading = false;
        removePages();
        var created = new Pages(this, getContainer(), opened, banner.orElseThrow(), selection);
        created.controls().forEach((title, control) -> setPageText(addPage(control), title));
        setPages(Optional.of(created));
        opened.document().addListener(this::edited);
        setActivePage(active);
        edited();
    }

    private void refuse(Diagnostic error, boolean canRelax) {
        isReloading = false;
        refusal = List.of(Remark.of(true, error));
        differsFromFile = false;
        notice(
                getPartName() + " is not open for editing.\n\n" + (canRelax ? error.cause() : error.toString()),
                Optional.<Runnable>of(() -> {
                            relax = true;
                            reload();
                        })
                        .filter(action -> canRelax));
        edited();
        firePropertyChange(PROP_REMARKS);
    }

    private void notice(String message, Optional<Runnable> relaxation) {
        removePages();
        banner.orElseThrow().setSummary("");
        setPageText(addPage(new Notice(getContainer(), message, relaxation)), "Overview");
        setActivePage(0);
    }

    private void removePages() {
        setPages(Optional.empty());
        while (getPageCount() > 0) {
            removePage(getPageCount() - 1);
        }
    }

    private void setPages(Optional<Pages> value) {
        pages.ifPresent(Pages::close);
        pages = value;
    }

    private void edited() {
        if (isReloading) {
            // The new pages would replace this edit, so the user is asked which version to keep.
            isReloading = false;
            loading.cancel();
            safeguard.ifPresent(Safeguard::notReread);
        }
        safeguard.ifPresent(Safeguard::edited);
        outline.refresh(pages.map(Pages::document));
        propertyPages.removeIf(
                page -> page.getControl() != null && page.getControl().isDisposed());
        propertyPages.forEach(PropertySheetPage::refresh);
        firePropertyChange(PROP_DIRTY);
        changeListeners.forEach(Runnable::run);
    }
}
