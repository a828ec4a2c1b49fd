package org.centerpath.app.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.centerpath.ui.editor.ExampleFolder;
import org.centerpath.ui.editor.ModelEditors;
import org.centerpath.ui.editor.RecentFiles;
import org.centerpath.ui.results.Help;
import org.centerpath.ui.results.Widgets;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eclipse.ui.part.EditorPart;

/** The first thing that a new user sees: ways to start, the manual, the examples and the recent files. */
public final class WelcomePage extends EditorPart {
    private static final String ID = "org.centerpath.app.welcome";
    private static final int RECENT_FILES_SHOWN = 5;

    private Optional<Composite> recent = Optional.empty();
    private Optional<Control> first = Optional.empty();
    private Runnable layOut = () -> {};

    static void open(IWorkbenchPage page) {
        try {
            page.openEditor(WelcomeInput.INSTANCE, ID);
        } catch (PartInitException e) {
            ILog.of(WelcomePage.class).log(e.getStatus());
        }
    }

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        var scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
        var body = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(20, 10)
                .spacing(32, 6)
                .applyTo(body);
        Label title = Widgets.label(body, "Welcome to Centerpath");
        title.setFont(JFaceResources.getHeaderFont());
        GridDataFactory.swtDefaults().span(2, 1).applyTo(title);
        Composite left = Widgets.column(body);
        GridDataFactory.fillDefaults().applyTo(left);
        addWaysToStart(left);
        Composite files = group(left, "Recent", 1);
        recent = Optional.of(files);
        addExamples(group(body, "Examples: open one and press Solve", 2));

        scroller.setContent(body);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        layOut = () -> {
            body.layout(true, true);
            scroller.setMinSize(body.computeSize(SWT.DEFAULT, SWT.DEFAULT));
        };
        listRecent(files);
    }

    @Override
    public void setFocus() {
        recent.ifPresent(this::listRecent);
        first.ifPresent(Control::setFocus);
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        // Never dirty.
    }

    @Override
    public void doSaveAs() {
        // Never allowed.
    }

    private void addWaysToStart(Composite column) {
        Composite start = group(column, "Start", 1);
        first = Optional.of(link(
                start, "New problem…", () -> NewProblemWizard.open(getSite().getPage())));
        link(start, "Open a file…", () -> OpenHandler.ask(getSite().getWorkbenchWindow()))
                .setToolTipText("MPS, QPS, LP, MathProg, CSV, Excel or .problem");
        Composite learn = group(column, "Learn", 1);
        link(learn, "Tutorial", () -> Help.open("tutorial.md"));
        link(learn, "Manual", () -> Help.open("../README.md#manual"))
                .setToolTipText("F1 opens the page for the view or editor that you are in");
        link(learn, "Syntax of the algebra", () -> Help.open("editing.md#algebra"));
        link(learn, "Layout of a table", () -> Help.open("tables.md"));
    }

    private void addExamples(Composite list) {
        for (Example example : Example.ALL) {
            Path copy = ExampleFolder.path().resolve(example.fileName());
            link(list, example.title(), () -> example.open(getSite().getPage()))
                    .setToolTipText(LegacyActionTools.escapeMnemonics("Opens your own copy, " + copy));
            Widgets.label(list, example.summary());
        }
    }

    private void listRecent(Composite list) {
        List<Path> files = RecentFiles.all().stream().limit(RECENT_FILES_SHOWN).toList();
        if (files.equals(list.getData())) {
            return;
        }
        list.setData(files);
        Arrays.stream(list.getChildren()).forEach(Control::dispose);
        for (Path file : files) {
            link(
                            list,
                            file.getFileName().toString(),
                            () -> ModelEditors.open(getSite().getPage(), file))
                    .setToolTipText(LegacyActionTools.escapeMnemonics(file.toString()));
        }
        list.getParent().setVisible(!files.isEmpty());
        layOut.run();
    }

    private static Composite group(Composite parent, String heading, int columns) {
        var group = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(0, 0, 0, 10)
                .spacing(0, 3)
                .applyTo(group);
        GridDataFactory.fillDefaults().applyTo(group);
        Widgets.label(group, heading).setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        var items = new Composite(group, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(12, 2).applyTo(items);
        return items;
    }

    /** The action runs after the click has been dealt with, since it may dispose of the link. */
    private static Hyperlink link(Composite parent, String text, Runnable action) {
        var link = new Hyperlink(parent, SWT.NONE);
        link.setText(LegacyActionTools.escapeMnemonics(text));
        link.setUnderlined(true);
        link.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(
                event -> parent.getDisplay().asyncExec(action)));
        return link;
    }
}
