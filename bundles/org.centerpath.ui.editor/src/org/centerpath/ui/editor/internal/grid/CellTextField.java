package org.centerpath.ui.editor.internal.grid;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.centerpath.model.edit.sheet.CellAddress;
import org.centerpath.model.edit.sheet.Sheet;
import org.centerpath.model.edit.sheet.SheetColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/** The text field that lies over a cell while it is edited. */
final class CellTextField {
    private static final int LEAST_WIDTH = 120;

    private final Grid grid;
    private final EditorContext context;
    private Optional<BoundTextField> field = Optional.empty();
    private Supplier<Optional<CellAddress>> cell = Optional::empty;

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

    /** Opens the field over the cursor's cell. The cursor stays there until the field is closed. */
    void open(Optional<String> typed) {
        if (!finish()) {
            return;
        }
        Sheet sheet = grid.sheet();
        cell = sheet.follow(grid.cursor());
        var text = new Text(grid, SWT.SINGLE);
        // On GTK a field with neither a border nor a colour of its own lets the cell's text show through.
        text.setBackground(grid.getBackground());
        text.addListener(SWT.KeyDown, this::fillSelection);
        BoundTextField opened = BoundTextField.bind(
                context,
                text,
                sheet.nameOf(grid.cursor()),
                () -> sheet.text(grid.cursor()),
                value -> edits -> sheet.write(edits, grid.cursor(), List.of(List.of(value))),
                isAlgebra());
        field = Optional.of(opened);
        opened.onFinished(this::close);
        place();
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

    /**
     * Where the open field's cell lies after an edit that was made elsewhere, as one can be while the text is faulty. If
     * the cell is gone, the field closes.
     */
    Optional<CellAddress> followCell() {
        return field.filter(open -> !open.isCommitting()).flatMap(open -> {
            Optional<CellAddress> now = cell.get();
            if (now.isEmpty()) {
                close();
                context.host().typingChanged();
            }
            return now;
        });
    }

    /** Lays the field over the cursor's cell. Algebra gets the rest of the row, and a narrow cell some more room. */
    void place() {
        field.ifPresent(open -> {
            Rectangle box = grid.revealCursor();
            int room = grid.getClientArea().width;
            int width = Math.max(box.width, isAlgebra() ? room - box.x : LEAST_WIDTH);
            open.text().setBounds(Math.max(0, Math.min(box.x, room - width)) + 1, box.y + 1, width - 3, box.height - 3);
        });
    }

    private boolean isAlgebra() {
        return grid.sheet().column(grid.cursor().column()).content() == SheetColumn.Content.ALGEBRA;
    }

    /** Ctrl+Enter enters the text in every selected cell. */
    private void fillSelection(Event event) {
        if (event.character == SWT.CR && (event.stateMask & SWT.MOD1) != 0) {
            event.doit = false;
            field.filter(open -> grid.fill(open.text().getText())).ifPresent(BoundTextField::cancel);
        }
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
