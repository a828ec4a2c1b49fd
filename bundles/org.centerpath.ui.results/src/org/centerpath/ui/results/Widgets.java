package org.centerpath.ui.results;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The rows, labels and buttons that the views are made of. */
public final class Widgets {
    private static final int GAP = 8;
    private static final int LINE_GAP = 3;

    private Widgets() {}

    /** A one-column grid with no gaps. */
    public static Composite column(Composite parent) {
        var column = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
        return column;
    }

    /** Controls side by side with no margin, which take one cell of a row. */
    public static Composite group(Composite row, int cells) {
        var group = new Composite(row, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(cells).applyTo(group);
        return group;
    }

    /** A row with a margin, across a one-column grid. */
    public static Composite row(Composite parent, int cells) {
        Composite row = stretch(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults()
                .numColumns(cells)
                .margins(GAP, LINE_GAP)
                .spacing(GAP, LINE_GAP)
                .applyTo(row);
        return row;
    }

    public static SashForm sash(Composite parent, int direction) {
        var sash = new SashForm(parent, direction);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        return sash;
    }

    /** Gives a control the width that is left in its row. */
    public static <T extends Control> T stretch(T control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    public static Label label(Composite row, String text) {
        var label = new Label(row, SWT.NONE);
        label.setText(text);
        return label;
    }

    public static Label paragraph(Composite row) {
        return stretch(new Label(row, SWT.WRAP));
    }

    public static Button button(Composite row, int style, String text, Runnable action) {
        var button = new Button(row, style);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    /** Adds a button that fills a field with the path that a dialog gives. The dialog starts from the field's text. */
    public static void browse(Text field, Function<String, Optional<Path>> dialog) {
        button(
                field.getParent(),
                SWT.PUSH,
                "Browse...",
                () -> dialog.apply(field.getText()).ifPresent(file -> field.setText(file.toString())));
    }

    /** Shows text that may hold a user's names, and lays out again only if it changes. */
    public static void setText(Label label, String text) {
        String literal = LegacyActionTools.escapeMnemonics(text);
        if (!label.getText().equals(literal)) {
            label.setText(literal);
            label.requestLayout();
        }
    }

    /** Shows a control of a grid, or hides it and gives its place to the others. */
    public static void setShown(Control control, boolean shown) {
        if (control.getVisible() != shown) {
            GridData cell = control.getLayoutData() instanceof GridData data ? data : new GridData();
            cell.exclude = !shown;
            control.setLayoutData(cell);
            control.setVisible(shown);
            control.requestLayout();
        }
    }
}
