package org.centerpath.ui.help.internal;

import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** The text of a page that the user has selected: by dragging, by a double click on a word, or with Ctrl+A. */
final class PageSelection {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_-]+");

    private final PageCanvas canvas;
    private int anchor;
    private int caret;

    PageSelection(PageCanvas canvas) {
        this.canvas = canvas;
        canvas.addListener(SWT.MouseDown, event -> press(event));
        canvas.addListener(SWT.MouseMove, event -> drag(event));
        canvas.addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
                copy();
            } else if (event.stateMask == SWT.MOD1 && event.keyCode == 'a') {
                selectAll();
            }
        });
        var menu = new Menu(canvas);
        addItem(menu, "&Copy", this::copy);
        addItem(menu, "Select &All", this::selectAll);
        canvas.setMenu(menu);
    }

    int from() {
        return Math.min(anchor, caret);
    }

    int to() {
        return Math.max(anchor, caret);
    }

    boolean isEmpty() {
        return anchor == caret;
    }

    void select(int start, int end) {
        anchor = start;
        caret = end;
        canvas.redraw();
    }

    private void selectAll() {
        select(0, canvas.text().length());
    }

    private void press(Event mouse) {
        if (mouse.button != 1) {
            return;
        }
        canvas.setFocus();
        int offset = canvas.offsetAt(mouse);
        select((mouse.stateMask & SWT.SHIFT) == 0 ? offset : anchor, offset);
        if (mouse.count == 2) {
            WORD.matcher(canvas.text())
                    .results()
                    .filter(word -> word.start() <= offset && offset <= word.end())
                    .findFirst()
                    .ifPresent(word -> select(word.start(), word.end()));
        }
    }

    /** Dragging beyond the top or the bottom scrolls the page. */
    private void drag(Event mouse) {
        if ((mouse.stateMask & SWT.BUTTON1) != 0) {
            canvas.scrollBy(Math.min(0, mouse.y) + Math.max(0, mouse.y - canvas.getClientArea().height));
            select(anchor, canvas.offsetAt(mouse));
        }
    }

    private void copy() {
        if (!isEmpty()) {
            var clipboard = new Clipboard(canvas.getDisplay());
            clipboard.setContents(
                    new Object[] {canvas.text().substring(from(), to())}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }

    private static void addItem(Menu menu, String label, Runnable action) {
        var item = new MenuItem(menu, SWT.PUSH);
        item.setText(label);
        item.addListener(SWT.Selection, event -> action.run());
    }
}
