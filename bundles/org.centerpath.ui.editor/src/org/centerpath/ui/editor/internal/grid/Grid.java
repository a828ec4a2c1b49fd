package org.centerpath.ui.editor.internal.grid;

import java.util.List;
import java.util.Optional;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.edit.sheet.CellAddress;
import org.centerpath.model.edit.sheet.CellRange;
import org.centerpath.model.edit.sheet.ClipboardText;
import org.centerpath.model.edit.sheet.Fills;
import org.centerpath.model.edit.sheet.Sheet;
import org.centerpath.model.edit.sheet.SheetColumn;
import org.centerpath.model.problem.Named;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/**
 * Shows a {@link Sheet} with a cursor and a selection. The workbench's clipboard commands call {@link #cut}, {@link
 * #copy}, {@link #paste} and {@link #selectAll} by name on whichever control has the focus.
 */
public final class Grid extends Canvas {
    private final Sheet sheet;
    private final EditorContext context;
    private final Viewport viewport;
    private final CellTextField input;
    private CellAddress cursor = new CellAddress(0, 0);
    private CellAddress anchor = cursor;

    public Grid(Composite parent, Sheet sheet, EditorContext context) {
        super(parent, SWT.V_SCROLL | SWT.H_SCROLL | SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        this.sheet = sheet;
        this.context = context;
        // GTK complains about scroll bars that have no room, as they would before the first layout.
        setSize(computeSize(SWT.DEFAULT, SWT.DEFAULT));
        viewport = new Viewport(this, sheet);
        input = new CellTextField(this, context);
        var painter = new GridPainter(this, sheet, viewport, context.marks());
        addPaintListener(event -> painter.paint(event.gc, getClientArea(), selection(), cursor, isFocusControl()));
        addListener(SWT.Resize, event -> {
            viewport.update();
            input.place();
        });
        addListener(SWT.FocusIn, event -> redraw());
        addListener(SWT.FocusOut, event -> redraw());
        getVerticalBar().addListener(SWT.Selection, event -> scroll());
        getHorizontalBar().addListener(SWT.Selection, event -> scroll());
        GridInputHandler.install(this, viewport);
        getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(
                        event -> event.result = sheet.text(new CellAddress(cursor.row(), 0)) + ", "
                                + sheet.column(cursor.column()).heading() + ": " + sheet.shown(cursor)));
    }

    public Sheet sheet() {
        return sheet;
    }

    public CellAddress cursor() {
        return cursor;
    }

    public CellRange selection() {
        return CellRange.between(anchor, cursor);
    }

    /** Shows the model as it is now. */
    public void refresh() {
        sheet.refresh();
        input.followCell().filter(cell -> !cell.equals(cursor)).ifPresent(cell -> anchor = cursor = cell);
        cursor = within(cursor);
        anchor = within(anchor);
        viewport.refit();
        input.place();
    }

    /** Where a cell is drawn, or empty if its column is out of view. */
    public Optional<Rectangle> boundsOf(CellAddress cell) {
        return viewport.columns().contains(cell.column())
                ? Optional.of(viewport.bounds(cell.row(), cell.column()))
                : Optional.empty();
    }

    /** Moves the cursor to a cell, or the nearest that exists. Returns false, and stays, if the typed text is faulty. */
    public boolean moveTo(CellAddress cell, boolean extend) {
        if (!input.finish()) {
            return false;
        }
        cursor = within(cell);
        anchor = extend ? anchor : cursor;
        viewport.reveal(cursor);
        publishSelection();
        getAccessible().selectionChanged();
        return true;
    }

    /** Tells the editor which element the cursor is on. */
    public void publishSelection() {
        context.select(sheet.element(cursor));
    }

    /** Opens the cursor's cell for typing. Typed text, if given, replaces the cell's text. */
    public void edit(Optional<String> typed) {
        sheet.whyReadOnly(cursor).ifPresentOrElse(context::showError, () -> input.open(typed));
    }

    /** Sorts by a column, and keeps the cursor with its element. */
    public void sort(int column) {
        rearrange(() -> sheet.sort(column));
    }

    public void filter(String text) {
        rearrange(() -> sheet.filter(text));
    }

    public void selectAll() {
        anchor = new CellAddress(sheet.rows() - 1, sheet.columns() - 1);
        moveTo(new CellAddress(0, 0), true);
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
            context.edit("Paste", edits -> Fills.paste(edits, sheet, selection(), ClipboardText.split(text)));
        }
    }

    public void fillDown() {
        if (input.finish()) {
            context.edit("Fill Down", edits -> Fills.down(edits, sheet, selection()));
        }
    }

    public void fillRight() {
        if (input.finish()) {
            context.edit("Fill Right", edits -> Fills.right(edits, sheet, selection()));
        }
    }

    /** What the Delete key does. */
    public void clear() {
        if (input.finish()) {
            CellRange range = selection();
            anchor = cursor = new CellAddress(range.top(), range.left());
            context.edit("Delete", edits -> sheet.clear(edits, range));
        }
    }

    public void deleteRows() {
        if (input.finish()) {
            List<? extends Named> rows = sheet.rowsIn(selection());
            anchor = cursor = new CellAddress(selection().top(), cursor.column());
            context.edit("Delete", edits -> edits.delete(rows));
        }
    }

    /** Goes to the blank row, ready for typing. */
    public void addRow() {
        int column = sheet.column(1).content() == SheetColumn.Content.ALGEBRA ? 1 : 0;
        if (moveTo(new CellAddress(sheet.rows() - 1, column), false)) {
            edit(Optional.empty());
        }
    }

    @Override
    public boolean setFocus() {
        return input.takeFocus() || forceFocus();
    }

    /** Enters one text in every selected cell, and tells whether it was accepted. */
    boolean fill(String text) {
        return context.edit("Fill", edits -> Fills.paste(edits, sheet, selection(), List.of(List.of(text))));
    }

    /** Scrolls to the cursor, and tells where its cell is drawn. */
    Rectangle revealCursor() {
        viewport.reveal(cursor);
        return viewport.bounds(cursor.row(), cursor.column());
    }

    private boolean copySelection() {
        try {
            String text = ClipboardText.copy(sheet, selection());
            if (!text.isEmpty()) {
                var clipboard = new Clipboard(getDisplay());
                clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
                clipboard.dispose();
            }
            return true;
        } catch (InputException e) {
            context.showError(e.describe());
            return false;
        }
    }

    private void rearrange(Runnable change) {
        if (input.finish()) {
            Optional<Named> element = sheet.element(cursor);
            change.run();
            viewport.refit();
            moveTo(
                    new CellAddress(
                            element.flatMap(sheet::find).map(CellAddress::row).orElse(0), cursor.column()),
                    false);
        }
    }

    /** An open text field does not move with its cell, so scrolling is refused until the field closes. */
    private void scroll() {
        if (input.isOpen()) {
            viewport.update();
        } else {
            viewport.followScrollBars();
        }
    }

    private CellAddress within(CellAddress cell) {
        return new CellAddress(
                Math.max(0, Math.min(cell.row(), sheet.rows() - 1)),
                Math.max(0, Math.min(cell.column(), sheet.columns() - 1)));
    }
}
