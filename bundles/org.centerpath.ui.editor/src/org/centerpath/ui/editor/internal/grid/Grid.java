package org.centerpath.ui.editor.internal.grid;

import java.util.List;
import java.util.Optional;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.edit.sheet.Block;
import org.centerpath.model.edit.sheet.Cell;
import org.centerpath.model.edit.sheet.Column;
import org.centerpath.model.edit.sheet.Sheet;
import org.centerpath.model.edit.sheet.Tsv;
import org.centerpath.model.problem.Named;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/**
 * Shows a {@link Sheet} with a cursor and a selection. The workbench's clipboard commands call {@link #cut}, {@link
 * #copy}, {@link #paste} and {@link #selectAll} by name on whichever control has the focus.
 */
public final class Grid extends Canvas {
    private final Sheet sheet;
    private final Desk desk;
    private final Viewport viewport;
    private final CellInput input;
    private Cell cursor = new Cell(0, 0);
    private Cell anchor = cursor;

    public Grid(Composite parent, Sheet sheet, Desk desk) {
        super(parent, SWT.V_SCROLL | SWT.H_SCROLL | SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        this.sheet = sheet;
        this.desk = desk;
        // GTK complains about scroll bars that have no room, as they would before the first layout.
        setSize(computeSize(SWT.DEFAULT, SWT.DEFAULT));
        viewport = new Viewport(this, sheet);
        input = new CellInput(this, desk);
        var painter = new Painter(this, sheet, viewport, cell -> desk.marks().of(sheet, cell));
        addPaintListener(event -> painter.paint(event.gc, getClientArea(), selection(), cursor, isFocusControl()));
        addListener(SWT.Resize, event -> viewport.update());
        addListener(SWT.FocusIn, event -> redraw());
        addListener(SWT.FocusOut, event -> redraw());
        getVerticalBar().addListener(SWT.Selection, event -> scroll());
        getHorizontalBar().addListener(SWT.Selection, event -> scroll());
        Gestures.install(this, viewport);
        getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(
                        event -> event.result = sheet.text(new Cell(cursor.row(), 0)) + ", "
                                + sheet.column(cursor.column()).heading() + ": " + sheet.shown(cursor)));
    }

    public Sheet sheet() {
        return sheet;
    }

    public Cell cursor() {
        return cursor;
    }

    public Block selection() {
        return Block.between(anchor, cursor);
    }

    /** Catches up with the model. */
    public void refresh() {
        sheet.refresh();
        cursor = within(cursor);
        anchor = within(anchor);
        viewport.update();
    }

    /** Moves the cursor to the nearest cell, unless the text being typed is faulty, and tells whether it moved. */
    public boolean moveTo(Cell cell, boolean extend) {
        if (!input.finish()) {
            return false;
        }
        cursor = within(cell);
        anchor = extend ? anchor : cursor;
        viewport.reveal(cursor);
        announce();
        getAccessible().selectionChanged();
        return true;
    }

    /** Tells the editor what the cursor is on. */
    public void announce() {
        desk.select(sheet.element(cursor));
    }

    /** Opens the cursor's cell for typing, with its own text or a first character. */
    public void edit(Optional<String> typed) {
        sheet.objection(cursor).ifPresentOrElse(desk::complain, () -> {
            viewport.reveal(cursor);
            input.open(viewport.bounds(cursor.row(), cursor.column()), typed);
        });
    }

    /** Sorts by a column, and keeps the cursor with its element. */
    public void sort(int column) {
        rearrange(() -> sheet.sort(column));
    }

    public void filter(String text) {
        rearrange(() -> sheet.filter(text));
    }

    public void selectAll() {
        anchor = new Cell(sheet.rows() - 1, sheet.columns() - 1);
        moveTo(new Cell(0, 0), true);
    }

    public void copy() {
        copySelection();
    }

    public void cut() {
        if (copySelection()) {
            clear();
        }
    }

    public void paste() {
        var clipboard = new Clipboard(getDisplay());
        Object content = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        if (content instanceof String text && input.finish()) {
            var corner = new Cell(selection().top(), selection().left());
            desk.edit("Paste", edits -> sheet.write(edits, corner, Tsv.split(text)));
        }
    }

    /** What the Delete key does. */
    public void clear() {
        if (input.finish()) {
            Block block = selection();
            anchor = cursor = new Cell(block.top(), block.left());
            desk.edit("Delete", edits -> sheet.clear(edits, block));
        }
    }

    public void deleteRows() {
        if (input.finish()) {
            List<? extends Named> rows = sheet.rowsIn(selection());
            anchor = cursor = new Cell(selection().top(), cursor.column());
            desk.edit("Delete", edits -> edits.delete(rows));
        }
    }

    /** Goes to the blank row, ready for typing. */
    public void addRow() {
        int column = sheet.column(1).content() == Column.Content.ALGEBRA ? 1 : 0;
        if (moveTo(new Cell(sheet.rows() - 1, column), false)) {
            edit(Optional.empty());
        }
    }

    @Override
    public boolean setFocus() {
        return input.takeFocus() || forceFocus();
    }

    private boolean copySelection() {
        try {
            String text = Tsv.copy(sheet, selection());
            if (!text.isEmpty()) {
                var clipboard = new Clipboard(getDisplay());
                clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
                clipboard.dispose();
            }
            return true;
        } catch (InputException e) {
            desk.complain(e.describe());
            return false;
        }
    }

    private void rearrange(Runnable change) {
        if (input.finish()) {
            Optional<Named> element = sheet.element(cursor);
            change.run();
            moveTo(new Cell(element.flatMap(sheet::find).map(Cell::row).orElse(0), cursor.column()), false);
        }
    }

    /** The text field does not scroll, so the cells wait for it. */
    private void scroll() {
        if (input.isOpen()) {
            viewport.update();
        } else {
            viewport.followScrollBars();
        }
    }

    private Cell within(Cell cell) {
        return new Cell(
                Math.max(0, Math.min(cell.row(), sheet.rows() - 1)),
                Math.max(0, Math.min(cell.column(), sheet.columns() - 1)));
    }
}
