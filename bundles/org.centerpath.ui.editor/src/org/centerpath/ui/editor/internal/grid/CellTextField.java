package org.centerpath.ui.editor.internal.grid;

import java.util.List;
import java.util.Optional;
import org.centerpath.model.edit.sheet.CellAddress;
import org.centerpath.model.edit.sheet.Sheet;
import org.centerpath.model.edit.sheet.SheetColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/** The text field that lies over a cell while it is edited. */
final class CellTextField {
    private final Grid grid;
    private final EditorContext context;
    private Optional<BoundTextField> field = Optional.empty();

    CellTextField(Grid grid, EditorContext context) {
        this.grid = grid;
        this.context = context;
    }

    boolean isOpen() {
        return field.isPresent();
    }

    boolean takeFocus() {
        return field.filter(open -> open.text().setFocus()).isPresent();
    }

    void open(Rectangle box, Optional<String> typed) {
        if (!finish()) {
            return;
        }
        Sheet sheet = grid.sheet();
        CellAddress cell = grid.cursor();
        var text = new Text(grid, SWT.SINGLE);
        boolean isAlgebra = sheet.column(cell.column()).content() == SheetColumn.Content.ALGEBRA;
        BoundTextField opened = BoundTextField.bind(
                context,
                text,
                "Edit",
                () -> sheet.text(cell),
                value -> edits -> sheet.write(edits, cell, List.of(List.of(value))),
                isAlgebra);
        field = Optional.of(opened);
        opened.onFinished(this::close);
        int width = isAlgebra ? Math.max(box.width, grid.getClientArea().width - box.x) : box.width;
        text.setBounds(box.x + 1, box.y + 1, width - 3, box.height - 3);
        text.addListener(SWT.Traverse, this::traverse);
        text.addListener(SWT.KeyDown, this::key);
        text.setFocus();
        typed.ifPresent(text::setText);
        text.setSelection(text.getCharCount());
    }

    /** Enters the text and closes the field, unless the text is faulty. */
    boolean finish() {
        return field.map(BoundTextField::commit).orElse(true);
    }

    private void close() {
        field.ifPresent(open -> {
            field = Optional.empty();
            if (open.text().isFocusControl()) {
                grid.forceFocus();
            }
            open.disposeLater();
        });
    }

    private void traverse(Event event) {
        if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
            int step = event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1;
            event.detail = SWT.TRAVERSE_NONE;
            event.doit = true;
            move(0, step);
        }
    }

    private void key(Event event) {
        if (event.doit
                && (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN || event.character == SWT.CR)) {
            event.doit = false;
            move(event.keyCode == SWT.ARROW_UP ? -1 : 1, 0);
        }
    }

    private void move(int down, int right) {
        grid.moveTo(new CellAddress(grid.cursor().row() + down, grid.cursor().column() + right), false);
    }
}
