package org.centerpath.ui.editor.internal.grid;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.centerpath.model.edit.sheet.CellAddress;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Makes a grid answer the keys and the mouse as a spreadsheet does. */
final class GridInputHandler {
    private final Grid grid;
    private final Viewport viewport;
    private Optional<Integer> resized = Optional.empty();
    private boolean selecting;

    private GridInputHandler(Grid grid, Viewport viewport) {
        this.grid = grid;
        this.viewport = viewport;
    }

    static void install(Grid grid, Viewport viewport) {
        var handler = new GridInputHandler(grid, viewport);
        grid.addListener(SWT.KeyDown, handler::key);
        grid.addListener(SWT.Traverse, GridInputHandler::traverse);
        grid.addListener(SWT.MouseDown, handler::press);
        grid.addListener(SWT.MouseMove, handler::drag);
        grid.addListener(SWT.MouseUp, event -> handler.release());
        grid.addListener(SWT.MouseDoubleClick, handler::doubleClick);
        grid.setMenu(menu(grid));
    }

    private static Menu menu(Grid grid) {
        var menu = new Menu(grid);
        BiConsumer<String, Runnable> item = (label, action) -> {
            var created = new MenuItem(menu, SWT.PUSH);
            created.setText(label);
            created.addListener(SWT.Selection, event -> action.run());
        };
        item.accept("Cu&t", grid::cut);
        item.accept("&Copy", grid::copy);
        item.accept("&Paste", grid::paste);
        item.accept("&Fill Down\tCtrl+D", grid::fillDown);
        item.accept("Fill &Right\tCtrl+Shift+D", grid::fillRight);
        item.accept("&Edit Cell\tF2", () -> grid.edit(Optional.empty()));
        item.accept("&Add Row\tInsert", grid::addRow);
        item.accept("&Delete Rows", grid::deleteRows);
        item.accept("&Sort by This Column", () -> grid.sort(grid.cursor().column()));
        return menu;
    }

    /** Tab moves between cells. Ctrl+Tab leaves the grid, and Alt with a letter reaches the mnemonics. */
    private static void traverse(Event event) {
        boolean isTab = event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS;
        event.doit = isTab
                ? (event.stateMask & SWT.CTRL) != 0
                : event.detail == SWT.TRAVERSE_MNEMONIC && (event.stateMask & SWT.ALT) != 0;
    }

    private void key(Event event) {
        Optional<CellAddress> target = destination(event);
        int modifiers = event.stateMask & SWT.MODIFIER_MASK;
        event.doit = false;
        if (target.isPresent()) {
            grid.moveTo(target.get(), event.keyCode != SWT.TAB && (event.stateMask & SWT.SHIFT) != 0);
        } else if (event.keyCode == SWT.F2 || event.character == SWT.CR) {
            grid.edit(Optional.empty());
        } else if (event.keyCode == SWT.DEL) {
            grid.clear();
        } else if (event.keyCode == SWT.BS) {
            grid.edit(Optional.of(""));
        } else if (event.keyCode == SWT.INSERT) {
            grid.addRow();
        } else if (event.keyCode == 'd' && modifiers == SWT.MOD1) {
            grid.fillDown();
        } else if (event.keyCode == 'd' && modifiers == (SWT.MOD1 | SWT.SHIFT)) {
            // A spreadsheet's Ctrl+R is Solve here.
            grid.fillRight();
        } else if (isTyping(event)) {
            grid.edit(Optional.of(String.valueOf(event.character)));
        } else {
            event.doit = true;
        }
    }

    /** Windows reports AltGr as Ctrl with Alt. */
    private static boolean isTyping(Event event) {
        int modifiers = event.stateMask & SWT.MODIFIER_MASK & ~SWT.SHIFT;
        return !Character.isISOControl(event.character) && (modifiers == 0 || modifiers == (SWT.CTRL | SWT.ALT));
    }

    private Optional<CellAddress> destination(Event event) {
        int row = grid.cursor().row();
        int column = grid.cursor().column();
        boolean far = (event.stateMask & SWT.MOD1) != 0;
        int down = far ? grid.sheet().rows() : 1;
        int across = far ? grid.sheet().columns() : 1;
        return switch (event.keyCode) {
            case SWT.ARROW_UP -> Optional.of(new CellAddress(row - down, column));
            case SWT.ARROW_DOWN -> Optional.of(new CellAddress(row + down, column));
            case SWT.ARROW_LEFT -> Optional.of(new CellAddress(row, column - across));
            case SWT.ARROW_RIGHT -> Optional.of(new CellAddress(row, column + across));
            case SWT.PAGE_UP -> Optional.of(new CellAddress(row - viewport.page(), column));
            case SWT.PAGE_DOWN -> Optional.of(new CellAddress(row + viewport.page(), column));
            case SWT.HOME -> Optional.of(new CellAddress(far ? 0 : row, 0));
            case SWT.END ->
                Optional.of(new CellAddress(far ? row + down : row, grid.sheet().columns()));
            case SWT.TAB -> Optional.of(new CellAddress(row, column + ((event.stateMask & SWT.SHIFT) == 0 ? 1 : -1)));
            default -> Optional.empty();
        };
    }

    private void press(Event event) {
        CellAddress cell = viewport.cellAt(event.x, event.y);
        if (cell.row() == Viewport.HEADER) {
            resized = viewport.edgeAt(event.x, event.y).filter(column -> event.button == 1);
            if (resized.isEmpty() && event.button == 1) {
                grid.sort(cell.column());
            }
        } else if (event.button == 1 || !grid.selection().contains(cell.row(), cell.column())) {
            selecting = grid.moveTo(cell, (event.stateMask & SWT.SHIFT) != 0) && event.button == 1;
        }
        grid.setFocus();
    }

    private void drag(Event event) {
        if (resized.isPresent()) {
            viewport.moveEdge(resized.get(), event.x);
        } else if (selecting) {
            CellAddress cell = viewport.cellAt(event.x, event.y);
            grid.moveTo(new CellAddress(Math.max(cell.row(), viewport.top() - 1), cell.column()), true);
        } else {
            grid.setCursor(
                    viewport.edgeAt(event.x, event.y).isPresent()
                            ? grid.getDisplay().getSystemCursor(SWT.CURSOR_SIZEWE)
                            : null);
        }
    }

    private void release() {
        resized = Optional.empty();
        selecting = false;
    }

    private void doubleClick(Event event) {
        release();
        viewport.edgeAt(event.x, event.y).ifPresent(viewport::fitColumn);
        if (viewport.cellAt(event.x, event.y).equals(grid.cursor())) {
            grid.edit(Optional.empty());
        }
    }
}
