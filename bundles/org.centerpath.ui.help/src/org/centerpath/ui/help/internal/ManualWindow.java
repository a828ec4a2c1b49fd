package org.centerpath.ui.help.internal;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.centerpath.ui.help.internal.manual.Manual;
import org.centerpath.ui.help.internal.manual.ManualAddress;
import org.centerpath.ui.help.internal.manual.ManualPage;
import org.centerpath.ui.help.internal.manual.ManualSearch;
import org.centerpath.ui.help.internal.manual.ManualSearch.Hit;
import org.centerpath.ui.results.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;

/** The manual in a window of its own, so that it can stay beside the work that it explains. */
final class ManualWindow {
    private static final int WIDTH = 1060;
    private static final int HEIGHT = 820;
    private static final int SEARCH_WIDTH = 220;
    private static final int CONTENTS_PERCENT = 26;
    private static final int TYPING_PAUSE_MILLISECONDS = 150;
    private static final int MODAL = SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL | SWT.SYSTEM_MODAL;
    private static final int BACK_BUTTON = 4;
    private static final int FORWARD_BUTTON = 5;

    private final Manual manual;
    private final Shell shell;
    private final ToolItem back;
    private final ToolItem forward;
    private final Text query;
    private final Label message;
    private final ContentsTree contents;
    private final PageCanvas canvas;
    private final Deque<Visit> earlier = new ArrayDeque<>();
    private final Deque<Visit> later = new ArrayDeque<>();
    private Optional<ManualAddress> current = Optional.empty();
    private ManualSearch search = ManualSearch.NONE;

    /** A place that the reader has left, and the offset that its page was scrolled to. */
    private record Visit(ManualAddress address, int top) {}

    private ManualWindow(Shell shell, Manual manual) {
        this.shell = shell;
        this.manual = manual;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(shell);
        Composite bar = Widgets.row(shell, 3);
        var arrows = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
        back = arrow(arrows, "Back", "icons/back.svg", () -> retrace(earlier, later));
        forward = arrow(arrows, "Forward", "icons/forward.svg", () -> retrace(later, earlier));
        query = new Text(bar, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        query.setMessage("Search the manual");
        GridDataFactory.swtDefaults().hint(SEARCH_WIDTH, SWT.DEFAULT).applyTo(query);
        message = Widgets.stretch(Widgets.label(bar, ""));
        SashForm sash = Widgets.sash(shell, SWT.HORIZONTAL);
        contents = new ContentsTree(sash, this::go);
        canvas = new PageCanvas(sash, manual, this::go);
        sash.setWeights(CONTENTS_PERCENT, 100 - CONTENTS_PERCENT);
        contents.listAll(manual);

        Runnable afterPause = this::searchAgain;
        query.addListener(SWT.Modify, event -> shell.getDisplay().timerExec(TYPING_PAUSE_MILLISECONDS, afterPause));
        query.addListener(SWT.Dispose, event -> shell.getDisplay().timerExec(-1, afterPause));
        query.addListener(SWT.DefaultSelection, event -> {
            searchAgain();
            search.hits(manual).stream().findFirst().ifPresent(best -> go(best.address()));
        });
        for (Control control : List.<Control>of(query, contents.control(), canvas)) {
            control.addListener(SWT.KeyDown, event -> onKey(event));
            control.addListener(SWT.MouseDown, event -> onButton(event.button));
        }
    }

    /** Brings the window up at an address. */
    static void show(ManualAddress address) throws IOException {
        Display display = Display.getCurrent();
        // A modal dialog blocks every window but its own children.
        Shell dialog = Arrays.stream(display.getShells())
                .filter(each -> each.isVisible() && (each.getStyle() & MODAL) != 0)
                .reduce((first, second) -> second)
                .orElse(null);
        for (Shell each : display.getShells()) {
            if (each.getData() instanceof ManualWindow window && each.getParent() == dialog) {
                window.raise(address);
                return;
            }
        }
        Manual manual = Manual.load();
        Shell shell = dialog == null ? new Shell(display) : new Shell(dialog, SWT.SHELL_TRIM);
        var window = new ManualWindow(shell, manual);
        window.prepareShell();
        window.raise(address);
    }

    private void prepareShell() {
        shell.setData(this);
        shell.setImages(Window.getDefaultImages());
        // The workbench's key bindings would otherwise take Ctrl+C from the page.
        PlatformUI.getWorkbench().getService(IContextService.class).registerShell(shell, IContextService.TYPE_NONE);
        Rectangle screen = PlatformUI.getWorkbench()
                .getModalDialogShellProvider()
                .getShell()
                .getMonitor()
                .getClientArea();
        int width = Math.min(WIDTH, screen.width);
        int height = Math.min(HEIGHT, screen.height);
        shell.setBounds(screen.x + screen.width - width, screen.y + (screen.height - height) / 2, width, height);
        shell.layout();
    }

    private void raise(ManualAddress address) {
        query.setText("");
        searchAgain();
        go(address);
        shell.setMinimized(false);
        shell.open();
        canvas.setFocus();
    }

    private void go(ManualAddress address) {
        if (!current.equals(Optional.of(address))) {
            current.ifPresent(left -> earlier.push(new Visit(left, canvas.top())));
            later.clear();
        }
        display(address);
    }

    private void retrace(Deque<Visit> from, Deque<Visit> to) {
        if (!from.isEmpty()) {
            Visit visit = from.pop();
            current.ifPresent(left -> to.push(new Visit(left, canvas.top())));
            display(visit.address());
            canvas.scrollTo(visit.top());
        }
    }

    /** An address with no page, such as that of another maker's solver, leads to the first page. */
    private void display(ManualAddress address) {
        ManualPage page = manual.page(address).orElse(manual.pages().get(0));
        current = Optional.of(address);
        canvas.show(page, address.anchor(), search);
        contents.select(address);
        shell.setText(page.title() + " – Centerpath Manual");
        back.setEnabled(!earlier.isEmpty());
        forward.setEnabled(!later.isEmpty());
        if (search.isEmpty()) {
            Widgets.setText(
                    message, manual.page(address).isPresent() ? "" : "The manual has no page " + address.path() + ".");
        }
    }

    private void searchAgain() {
        if (query.getText().equals(search.query())) {
            return;
        }
        search = new ManualSearch(query.getText());
        if (search.isEmpty()) {
            contents.listAll(manual);
            int top = canvas.top();
            current.ifPresent(this::display);
            canvas.scrollTo(top);
        } else {
            List<Hit> hits = search.hits(manual);
            contents.list(hits);
            Widgets.setText(
                    message,
                    hits.isEmpty()
                            ? "No section holds all these words."
                            : "Sections found: " + hits.size() + ". Enter shows the best.");
        }
    }

    private void onKey(Event key) {
        if (key.stateMask == SWT.MOD1 && key.keyCode == 'f') {
            query.setFocus();
            query.selectAll();
        } else if (key.stateMask == SWT.MOD1 && key.keyCode == 'w') {
            shell.close();
        } else if (key.stateMask == SWT.ALT && key.keyCode == SWT.ARROW_LEFT) {
            retrace(earlier, later);
        } else if (key.stateMask == SWT.ALT && key.keyCode == SWT.ARROW_RIGHT) {
            retrace(later, earlier);
        } else {
            return;
        }
        key.doit = false;
    }

    private void onButton(int button) {
        if (button == BACK_BUTTON) {
            retrace(earlier, later);
        } else if (button == FORWARD_BUTTON) {
            retrace(later, earlier);
        }
    }

    private static ToolItem arrow(ToolBar bar, String text, String icon, Runnable action) {
        var item = new ToolItem(bar, SWT.PUSH);
        item.setText(text);
        ResourceLocator.imageDescriptorFromBundle(ManualWindow.class, icon)
                .ifPresent(image -> item.setImage(JFaceResources.managerFor(bar).create(image)));
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }
}
