package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.centerpath.ui.help.internal.PageCanvas;
import org.centerpath.ui.help.internal.manual.Manual;
import org.centerpath.ui.help.internal.manual.ManualPage;
import org.centerpath.ui.results.Help;
import org.centerpath.ui.results.ResultViews;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

final class HelpWindowTest {
    private static final String F1 = "org.centerpath.ui.help.context";

    @AfterEach
    void closeTheManual() {
        window().ifPresent(Shell::close);
    }

    @Test
    void f1ExplainsTheActiveView() throws CommandException, PartInitException {
        var key = KeySequence.getInstance(KeyStroke.getInstance(SWT.F1));
        assertTrue(Arrays.stream(
                        Workbench.window().getService(IBindingService.class).getBindings())
                .anyMatch(binding -> binding.getTriggerSequence().equals(key)
                        && binding.getParameterizedCommand().getId().equals(F1)));
        Workbench.page().showView(ResultViews.RUNS);

        Workbench.run(F1);

        assertEquals("Runs", topLine());
    }

    @Test
    void aLinkLeadsToItsAnchorAndBackReturnsToThePlace() {
        Help.open("tutorial.md#build-a-model-and-solve-it");
        assertFalse(button("Back").isEnabled());

        int link = page().text().indexOf("a vertex") + 1;
        mouse(SWT.MouseDown, link);
        mouse(SWT.MouseUp, link);
        assertEquals("The option vertex", topLine());
        assertEquals("The option vertex", widget(Tree.class).getSelection()[0].getText());

        button("Back").notifyListeners(SWT.Selection, new Event());
        assertEquals("Build a model and solve it", topLine());
        button("Forward").notifyListeners(SWT.Selection, new Event());
        assertEquals("docs/verification.md", page().page().path());
        assertFalse(button("Forward").isEnabled());
    }

    @Test
    void searchListsTheSectionsAndEnterShowsTheBest() {
        Help.open("tutorial.md");
        int pages = widget(Tree.class).getItemCount();

        widget(Text.class).setText("numbers in CELLS");
        widget(Text.class).notifyListeners(SWT.DefaultSelection, new Event());
        assertEquals("Numbers in cells", topLine());

        widget(Text.class).setText("numbers xyzzy");
        Views.expect(0, widget(Tree.class)::getItemCount);
        widget(Text.class).setText("");
        Views.expect(pages, widget(Tree.class)::getItemCount);
    }

    @Test
    void draggedTextIsCopiedWithTabsBetweenCells() {
        Help.open("../README.md#manual");
        String cells = "Page\tTopic\nTutorial";
        int start = page().text().indexOf(cells);

        mouse(SWT.MouseDown, start);
        mouse(SWT.MouseMove, start + cells.length());
        mouse(SWT.MouseUp, start + cells.length() - 1);
        Views.menu(page(), "Copy");

        var clipboard = new Clipboard(Display.getCurrent());
        assertEquals(cells, clipboard.getContents(TextTransfer.getInstance()));
        clipboard.dispose();
        assertEquals("README.md", page().page().path());
    }

    @Test
    void showsEveryPageToItsEnd() throws IOException {
        for (ManualPage source : Manual.load().pages()) {
            Help.open("../" + source.path());
            List<String> texts = source.blocks().stream()
                    .flatMap(block -> block.texts().stream())
                    .map(text -> text.text())
                    .toList();
            assertEquals(source.title(), topLine());
            assertTrue(page().text().endsWith(texts.get(texts.size() - 1) + "\n"), source.path());
        }
    }

    @Test
    void aMissingPageIsNamed() {
        Help.open("solvers/unknown.md");

        assertEquals("README.md", page().page().path());
        assertTrue(widget(Label.class).getText().contains("no page docs/solvers/unknown.md"));
    }

    @Test
    void aModalDialogDoesNotBlockItsHelp() {
        var dialog = new Shell(Workbench.window().getShell(), SWT.APPLICATION_MODAL);
        try {
            dialog.open();
            Help.link(dialog, "Tables", "tables.md").notifyListeners(SWT.Selection, new Event());

            assertSame(dialog, window().orElseThrow().getParent());
        } finally {
            dialog.dispose();
        }
    }

    private static Optional<Shell> window() {
        return Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell.getText().endsWith("Centerpath Manual"))
                .findFirst();
    }

    private static <T> T widget(Class<T> type) {
        return Views.within(window().orElseThrow(), type).get(0);
    }

    private static PageCanvas page() {
        return widget(PageCanvas.class);
    }

    private static ToolItem button(String text) {
        return Arrays.stream(widget(ToolBar.class).getItems())
                .filter(item -> item.getText().equals(text))
                .findFirst()
                .orElseThrow();
    }

    /** The line that the page was scrolled to, which must be in sight. */
    private static String topLine() {
        PageCanvas page = page();
        assertTrue(page.getClientArea().contains(page.locationOf(page.top())));
        return page.text().substring(page.top()).lines().findFirst().orElseThrow();
    }

    /** Sends an event of the first mouse button, just inside the character at an offset. */
    private static void mouse(int type, int offset) {
        Point corner = page().locationOf(offset);
        var event = new Event();
        event.x = corner.x + 1;
        event.y = corner.y + 8;
        event.button = 1;
        event.stateMask = type == SWT.MouseDown ? 0 : SWT.BUTTON1;
        page().notifyListeners(type, event);
    }
}
