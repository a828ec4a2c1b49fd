package org.centerpath.ui.editor.internal.form;

import org.centerpath.model.edit.sheet.ConstraintSheet;
import org.centerpath.model.edit.sheet.MatrixSheet;
import org.centerpath.model.edit.sheet.Sheet;
import org.centerpath.model.problem.Named;
import org.centerpath.ui.editor.internal.Links;
import org.centerpath.ui.editor.internal.grid.EditorContext;
import org.centerpath.ui.editor.internal.grid.Grid;
import org.centerpath.ui.results.Help;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** A grid under its filter and buttons. */
final class SheetPage extends Composite {
    private static final int FILTER_DELAY_MILLISECONDS = 200;

    private final EditorContext context;
    private final Text filter;
    private final Grid grid;
    private final Runnable filtering = this::applyFilter;

    SheetPage(Composite parent, EditorContext context, Sheet sheet) {
        super(parent, SWT.NONE);
        this.context = context;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        var bar = new Composite(this, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        filter = new Text(bar, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        filter.setMessage("Filter");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);
        grid = new Grid(this, sheet, context);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);

        button(bar, "&Add Row", "Go to the blank row, where typing adds one (Insert)", grid::addRow);
        if (sheet instanceof MatrixSheet) {
            button(bar, "Add &Variable", "Add a column", this::addVariable);
        }
        button(bar, "&Delete Rows", "Delete the selected rows", grid::deleteRows);
        button(
                bar,
                "&Sort",
                "Sort by the cursor's column: up, down, or not at all",
                () -> grid.sort(grid.cursor().column()));
        if (sheet instanceof ConstraintSheet) {
            Help.attach(grid, Links.ALGEBRA);
            Links.toAlgebraSyntax(bar);
        } else if (sheet instanceof MatrixSheet) {
            Links.toTableLayout(bar);
        }
        GridLayoutFactory.fillDefaults()
                .numColumns(bar.getChildren().length)
                .extendedMargins(6, 6, 0, 4)
                .applyTo(bar);
        filter.addListener(SWT.Modify, event -> getDisplay().timerExec(FILTER_DELAY_MILLISECONDS, filtering));
        filter.addListener(SWT.DefaultSelection, event -> {
            applyFilter();
            grid.setFocus();
        });
    }

    Grid grid() {
        return grid;
    }

    void focusFilter() {
        filter.setFocus();
        filter.selectAll();
    }

    /** Moves the cursor to an element, and clears the filter if the filter hides the element. */
    void reveal(Named element) {
        if (grid.sheet().find(element).isEmpty()) {
            filter.setText("");
            applyFilter();
        }
        grid.sheet().find(element).ifPresent(cell -> grid.moveTo(cell, false));
    }

    @Override
    public boolean setFocus() {
        return grid.setFocus();
    }

    private void applyFilter() {
        if (!isDisposed()) {
            getDisplay().timerExec(-1, filtering);
            grid.filter(filter.getText());
        }
    }

    private void addVariable() {
        var dialog = new InputDialog(
                getShell(),
                "Add Variable",
                "Name",
                "",
                name -> context.document().index().variable(name.strip()).isPresent()
                        ? "There is already a variable with this name."
                        : name.isBlank() ? "" : null);
        if (context.finishTyping() && dialog.open() == Window.OK) {
            String name = dialog.getValue().strip();
            context.edit("Add variable", edits -> edits.variable(name));
            context.document().index().variable(name).ifPresent(this::reveal);
        }
    }

    private void button(Composite bar, String label, String tip, Runnable action) {
        var button = new Button(bar, SWT.PUSH);
        button.setText(label);
        button.setToolTipText(tip);
        button.addListener(SWT.Selection, event -> {
            action.run();
            grid.setFocus();
        });
    }
}
